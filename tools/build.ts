// Builds dist/: the entry points bundled over shared chunks, which start several times faster than a
// hundred small modules, and the declarations.
// usage: npm run build -- [--if-stale]
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import type { Plugin } from 'esbuild';
import { ENTRY_POINTS } from './entry-points.js';
import { polish } from './polish.js';

const SOURCES = ['facets', 'locales', 'lib', 'tools'];
const SETTINGS = ['package.json', 'tsconfig.json', 'tsconfig.build.json'];
// Written last, so that a build that failed is stale.
const STAMP = 'node_modules/.cache/imbue/built-at';

const pathsIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file));

const startedAt = Date.now();
if (process.argv.includes('--if-stale') && existsSync('dist') && existsSync(STAMP)) {
  const builtAt = Number(readFileSync(STAMP, 'utf8'));
  const inputs = [...SETTINGS, ...SOURCES, ...SOURCES.flatMap(pathsIn)];
  if (inputs.every((path) => statSync(path).mtimeMs < builtAt)) process.exit();
}
rmSync(STAMP, { force: true });

const MODULES = 'locales/generated/modules';
const entryPoints = [
  { in: 'lib/index.ts', out: 'index' },
  ...['chrono', 'field', 'globalize', 'load', 'node', 'table']
    .map((name) => ({ in: `lib/${name}/index.ts`, out: name }))
    .filter((entry) => existsSync(entry.in)),
  { in: 'lib/cli/main.ts', out: 'cli' },
  ...readdirSync(MODULES).map((file) => ({
    in: `${MODULES}/${file}`,
    out: `locales/${basename(file, '.ts')}`,
  })),
];

// esbuild makes a chunk for each set of entry points that share code, and each file costs start-up about a
// millisecond. With every entry point reaching the main one, all of that is one chunk.
const reachMain: Plugin = {
  name: 'reach-main',
  setup(bundler) {
    const entries = new Set(entryPoints.slice(1).map((entry) => resolve(entry.in)));
    const line = `export {} from ${JSON.stringify(resolve('lib/index.ts'))};`;
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) =>
      entries.has(path) ? { contents: `${readFileSync(path, 'utf8')}\n${line}`, loader: 'ts' } : undefined,
    );
  },
};

const { outputFiles } = await build({
  entryPoints,
  outdir: 'dist',
  chunkNames: 'chunks/[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  charset: 'utf8',
  packages: 'external',
  plugins: [reachMain],
  platform: 'neutral',
  logLevel: 'warning',
  write: false,
});

rmSync('dist', { recursive: true, force: true });
for (const { path, text } of outputFiles) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, polish(text), { mode: text.startsWith('#!') ? 0o755 : 0o644 });
}

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });

// tsc declares every module, but users need only those that the entry points' declarations lead to.
const needed = new Set(ENTRY_POINTS.map(({ types }) => resolve(types)).filter(existsSync));
for (const path of needed) {
  for (const [, module] of readFileSync(path, 'utf8').matchAll(
    /(?:from |import ?\(?)['"](\.[^'"]+)\.js['"]/g,
  )) {
    needed.add(resolve(dirname(path), `${module}.d.ts`));
  }
}
for (const path of pathsIn(resolve('dist/types'))) {
  if (path.endsWith('.d.ts') && !needed.has(path)) rmSync(path);
}

mkdirSync(dirname(STAMP), { recursive: true });
writeFileSync(STAMP, String(startedAt));
