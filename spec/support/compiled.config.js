// ava's settings for what tools/test.ts has compiled.
import manifest from '../../package.json' with { type: 'json' };

const SUFFIXES = { spec: ['spec'], slow: ['slow', 'fuzz.spec'] };

export default {
  ...manifest.ava,
  files: SUFFIXES[process.env.IMBUE_TESTS].map((suffix) => `build/compiled/spec/**/*.${suffix}.js`),
  extensions: ['js'],
  nodeArguments: [],
};
