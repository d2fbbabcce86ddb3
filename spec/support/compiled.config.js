// ava's settings for what tools/test.ts has compiled.
import manifest from '../../package.json' with { type: 'json' };

const FILES = { spec: ['*.spec.js', '!*.fuzz.spec.js'], slow: ['*.slow.js', '*.fuzz.spec.js'] };

export default {
  ...manifest.ava,
  files: FILES[process.env.IMBUE_TESTS].map((name) => name.replace('*', 'build/compiled/spec/**/*')),
  extensions: ['js'],
  nodeArguments: [],
};
