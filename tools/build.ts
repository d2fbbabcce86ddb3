// Builds dist/: the entry points bundled over shared chunks, which start several times faster than a
// hundred small modules, and the declarations.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { build } from 'esbuild';

const MODULES = 'locales/generated/modules';
const entryPoints = [
  { in: 'lib/index.ts', out: 'index' },
  ...['chrono', 'globalize', 'node'].map((name) => ({ in: `lib/${name}/index.ts`, out: name })),
  { in: 'lib/cli/main.ts', out: 'cli' },
  ...readdirSync(MODULES).map((file) => ({
    in: `${MODULES}/${file}`,
    out: `locales/${basename(file, '.ts')}`,
  })),
].filter((entry) => existsSync(entry.in));

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints,
  outdir: 'dist',
  chunkNames: 'chunks/[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  charset: 'utf8',
  packages: 'external',
  platform: 'neutral',
  logLevel: 'warning',
});
if (existsSync('dist/cli.js')) chmodSync('dist/cli.js', 0o755);

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
