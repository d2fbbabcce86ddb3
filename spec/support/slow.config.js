// Runs slow specs from their source: npx ava --config spec/support/slow.config.js FILE
import manifest from '../../package.json' with { type: 'json' };

export default { ...manifest.ava, files: ['spec/**/*.slow.ts'] };
