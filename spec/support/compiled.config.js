// ava's settings for what tools/test.ts has compiled: the *.spec files, or the *.slow files.
import manifest from '../../package.json' with { type: 'json' };

export default {
  ...manifest.ava,
  files: [`build/compiled/spec/**/*.${process.env.IMBUE_TESTS}.js`],
  extensions: ['js'],
  nodeArguments: [],
};
