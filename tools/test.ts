// Compiles the project once, and runs ava on the result. "npx ava FILE" runs a spec from its source instead.
// usage: npm test -- [FILE...] [AVA'S FLAGS]; the same for npm run test:slow
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { compiledPath, compileSpecs } from './compile-specs.js';

const COMPILED = 'build/compiled';

const [kind, ...rest] = process.argv.slice(2);
await compileSpecs(COMPILED);
const args = rest.map((arg) => (/^(\.\/)?spec\//.test(arg) ? compiledPath(COMPILED, arg) : arg));
// No test uses TLS, and each of their hundreds of processes would read these certificates as it starts.
delete process.env.NODE_EXTRA_CA_CERTS;
const { status } = spawnSync('ava', ['--config', 'spec/support/compiled.config.js', ...args], {
  env: { ...process.env, IMBUE_COMPILED: resolve(COMPILED), IMBUE_TESTS: kind },
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
