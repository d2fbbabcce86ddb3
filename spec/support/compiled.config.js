// ava's settings for what tools/test.ts has compiled.
import manifest from '../../package.json' with { type: 'json' };

const kind = process.env.IMBUE_TESTS;
const FILES = { spec: ['*.spec.js', '!*.fuzz.spec.js'], slow: ['*.slow.js', '*.fuzz.spec.js'] };

export default {
  ...manifest.ava,
  files: FILES[kind].map((name) => name.replace('*', 'build/compiled/spec/**/*')),
  extensions: ['js'],
  // A quick spec ends before the optimizing compiler has paid for itself.
  nodeArguments: kind === 'spec' ? ['--no-opt'] : [],
};
