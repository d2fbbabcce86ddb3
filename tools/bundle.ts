// The code in dist/: the entry points over a few shared chunks, which start several times faster than
// hundreds of small modules.
import { basename, resolve } from 'node:path';
import { rollup } from 'rollup';
import type { GetModuleInfo, InputOptions, OutputOptions, Plugin } from 'rollup';
import manifest from '../package.json' with { type: 'json' };
import { LOCALE_MODULES, LOCALE_NAMES, SOURCES } from './entry-points.js';
import { writeFile } from './files.js';
import { inlineEnums } from './inline-enums.js';
import { FROM_TYPESCRIPT } from './rollup-typescript.js';

const TABLE = resolve('locales/generated/table.ts');

/** The source of each entry point, by the name of its file in dist/. */
const ENTRIES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(SOURCES).map(([specifier, path]) => [
    specifier === manifest.name ? 'index' : basename(specifier),
    path,
  ]),
);

const COMMAND = resolve('lib/cli/main.ts');
const PLUGINS = [inlineEnums([...Object.values(ENTRIES), COMMAND]), ...FROM_TYPESCRIPT.plugins];

const INPUT: InputOptions = {
  external: FROM_TYPESCRIPT.external,
  // As package.json promises.
  treeshake: { moduleSideEffects: false },
  preserveEntrySignatures: 'strict',
  onwarn(warning, show) {
    // Imports of types are gone by now, so they may form a circle.
    if (warning.code === 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
    show(warning);
  },
};

/** A module and all that it leads to along one kind of edge. */
function reach(start: string, edges: 'importedIds' | 'importers', infoOf: GetModuleInfo): Set<string> {
  const found = new Set([start]);
  for (const id of found) for (const next of infoOf(id)?.[edges] ?? []) found.add(next);
  return found;
}

/**
 * Each file costs start-up about a millisecond, so the main entry point's code is one chunk. Only what needs
 * the table of all locales stays out of it, so that the other entry points do not load that.
 */
function coreChunk(): OutputOptions['manualChunks'] {
  let core: Set<string> | undefined;
  return (id, { getModuleInfo }) => {
    if (!core) {
      core = reach(ENTRIES.index!, 'importedIds', getModuleInfo).add(
        resolve('locales/cldr/packed-symbols.ts'),
      );
      for (const module of reach(TABLE, 'importers', getModuleInfo)) core.delete(module);
    }
    return core.has(id) ? 'core' : undefined;
  };
}

/** Writes the ES modules, which Node and bundlers use for both `import` and `require`. */
export async function bundleModules(): Promise<void> {
  const locales = LOCALE_NAMES.map((name) => [`locales/${name}`, resolve(LOCALE_MODULES, `${name}.ts`)]);
  const input = { ...ENTRIES, cli: COMMAND, ...Object.fromEntries(locales) };
  const bundle = await rollup({ ...INPUT, input, plugins: PLUGINS });
  await bundle.write({
    dir: 'dist',
    chunkFileNames: ({ facadeModuleId }) =>
      facadeModuleId?.includes('/generated/languages/') ? 'languages/[name].js' : 'chunks/[name].js',
    manualChunks: coreChunk(),
    hoistTransitiveImports: false,
  });
}

const forCommonJs: Plugin = {
  name: 'for-commonjs',
  resolveId: (specifier) => (specifier === './language-table.js' ? resolve('lib/load/whole-table.ts') : null),
  // All that the source does with it is to pass it to createRequire, which takes a path too.
  resolveImportMeta: (property) => (property === 'url' ? '__filename' : null),
};

/** Writes CommonJS for a loader that cannot `require` an ES module, as Jest's cannot. It is kept small. */
export async function bundleCommonJs(): Promise<void> {
  const bundle = await rollup({ ...INPUT, input: ENTRIES, plugins: [forCommonJs, ...PLUGINS] });
  await bundle.write({
    dir: 'dist/cjs',
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: 'chunks/[name].cjs',
    manualChunks: coreChunk(),
    hoistTransitiveImports: false,
    esModule: true,
  });
  for (const name of LOCALE_NAMES) {
    const exported = `exports.default = require('../index.cjs').locale('${name}');`;
    writeFile(`dist/cjs/locales/${name}.cjs`, `exports.__esModule = true;\n${exported}\n`);
  }
}
