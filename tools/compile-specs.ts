// Compiles the project for its tests, once. The result mirrors the repository, so every import stays as written.
import { readFileSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import manifest from '../package.json' with { type: 'json' };
import tsconfig from '../tsconfig.json' with { type: 'json' };
import { pathsIn, writeFile } from './files.js';
import { FROM_TYPESCRIPT, STRIP_TYPES } from './rollup-typescript.js';

const LIBRARY = ['lib', 'locales', 'facets'];
const AROUND_IT = ['spec', 'examples', 'tools', 'bench'];
const MAIN = resolve('lib/index.ts');

const isCode = (path: string): boolean => /\.(ts|m?js)$/.test(path) && !path.endsWith('.d.ts');
const isEntryPoint = (path: string): boolean => /^lib(\/\w+)?\/index\.ts$/.test(path);
const isLocaleModule = (path: string): boolean => path.includes(join('generated/modules'));

/** The path of a file's compiled form. */
export function compiledPath(folder: string, path: string): string {
  return join(folder, path.replace(/\.ts$/, '.js'));
}

/** Hundreds of modules load slowly, so they are joined in one file, from which each then re-exports its part. */
async function bundleLibrary(folder: string, paths: string[]): Promise<void> {
  const entries = paths.map((path) => [path.replace(/\.ts$/, ''), resolve(path)]);
  const bundle = await rollup({
    ...FROM_TYPESCRIPT,
    input: { 'lib/index': MAIN, ...Object.fromEntries(entries) },
    preserveEntrySignatures: 'strict',
    treeshake: false,
    logLevel: 'silent',
  });
  await bundle.write({
    dir: folder,
    hoistTransitiveImports: false,
    manualChunks: { library: paths.filter(isEntryPoint).map((path) => resolve(path)) },
  });
}

/** `import.meta` still tells of the source, since that is where a spec's data files are. */
async function compileFile(folder: string, path: string): Promise<void> {
  const source = resolve(path);
  const { code } = await transform(readFileSync(source, 'utf8'), {
    ...STRIP_TYPES,
    target: 'esnext',
    supported: { using: false },
    sourcefile: source,
    sourcemap: 'inline',
    sourcesContent: false,
    define: {
      'import.meta.url': JSON.stringify(pathToFileURL(source)),
      'import.meta.dirname': JSON.stringify(dirname(source)),
      'import.meta.filename': JSON.stringify(source),
    },
  });
  writeFile(compiledPath(folder, path), code);
}

/** Makes `imbue-js` mean the compiled source, as tsconfig.json makes it mean the source. */
function writeManifest(folder: string): void {
  const exports = Object.entries(tsconfig.compilerOptions.paths).map(([specifier, [path]]) => [
    specifier.replace(manifest.name, '.'),
    path!.replace(/\.ts$/, '.js'),
  ]);
  exports.push(['./package.json', './package.json']);
  writeFile(
    join(folder, 'package.json'),
    JSON.stringify({ ...manifest, exports: Object.fromEntries(exports) }),
  );
}

/** Replaces `folder` with the compiled project. */
export async function compileSpecs(folder: string): Promise<void> {
  rmSync(folder, { recursive: true, force: true });
  const library = LIBRARY.flatMap(pathsIn).filter(isCode);
  const others = [...AROUND_IT.flatMap(pathsIn).filter(isCode), ...library.filter(isLocaleModule)];
  const bundled = library.filter((path) => !isLocaleModule(path));
  await Promise.all([bundleLibrary(folder, bundled), ...others.map((path) => compileFile(folder, path))]);
  writeManifest(folder);
}
