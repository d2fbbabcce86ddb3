// Builds dist/: the code and its declarations.
// usage: npm run build -- [--if-stale]
import { execFile } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, posix, resolve } from 'node:path';
import { promisify } from 'node:util';
import manifest from '../package.json' with { type: 'json' };
import { ENTRY_POINTS, FAMILIES, SOURCES as ENTRY_SOURCES } from './entry-points.js';
import type { Family } from './entry-points.js';
import { pathsIn, writeFile } from './files.js';

const SOURCES = ['facets', 'locales', 'lib', 'tools'];
const SETTINGS = ['package.json', 'tsconfig.json', 'tsconfig.build.json'];
// Written last, so that a build that failed is stale.
const STAMP = 'build/built-at';

function isFresh(): boolean {
  if (!existsSync('dist') || !existsSync(STAMP)) return false;
  const builtAt = Number(readFileSync(STAMP, 'utf8'));
  const inputs = [...SETTINGS, ...SOURCES, ...SOURCES.flatMap(pathsIn)];
  return inputs.every((path) => statSync(path).mtimeMs < builtAt);
}

/** tsc declares every module, but users need only those that the entry points' declarations lead to. */
function pruneDeclarations(): void {
  const needed = new Set(ENTRY_POINTS.map(({ types }) => resolve(types)).filter(existsSync));
  for (const path of needed) {
    const imports = readFileSync(path, 'utf8').matchAll(/(?:from |import ?\(?)['"](\.[^'"]+)\.js['"]/g);
    for (const [, module] of imports) needed.add(resolve(dirname(path), `${module}.d.ts`));
  }
  for (const path of pathsIn(resolve('dist/types'))) {
    if (path.endsWith('.d.ts') && !needed.has(path)) rmSync(path);
  }
}

/** One file for each module, so that importing a locale that has none is a type error. */
function declareFamily({ name, declaration, members }: Family): void {
  const hasDefault = readFileSync(`${declaration}.ts`, 'utf8').includes('export default');
  const passOn = (up: string): string =>
    `export ${hasDefault ? '{ default }' : '*'} from '${up}/types/${declaration}.js';\n`;
  for (const member of members) {
    writeFile(`dist/${name}/${member}.d.ts`, passOn('..'));
    writeFile(`dist/cjs/${name}/${member}.d.cts`, passOn('../..'));
  }
}

async function declare(): Promise<void> {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const compiling = promisify(execFile)(process.execPath, [tsc, '-p', 'tsconfig.build.json']);
  compiling.child.stdout!.pipe(process.stdout);
  await compiling;
  for (const { specifier, types, commonJsTypes } of ENTRY_POINTS) {
    if (!(specifier in ENTRY_SOURCES)) continue;
    const module = posix.relative(dirname(commonJsTypes), types).replace('.d.ts', '.js');
    writeFile(commonJsTypes, `export * from '${module}';\n`);
  }
  FAMILIES.forEach(declareFamily);
  pruneDeclarations();
}

async function bundle(): Promise<void> {
  // Imported here, since it takes seconds to load and a fresh build has no need of it.
  const { bundleCommonJs, bundleModules } = await import('./bundle.js');
  await bundleModules();
  await bundleCommonJs();
}

if (!process.argv.includes('--if-stale') || !isFresh()) {
  const startedAt = Date.now();
  for (const path of [STAMP, 'dist']) rmSync(path, { recursive: true, force: true });
  await Promise.all([declare(), bundle()]);
  chmodSync(manifest.bin.imbue, 0o755);
  writeFile(STAMP, String(startedAt));
}
