// The code in dist/: the entry points over a few shared chunks, which start several times faster than
// hundreds of small modules.
import { basename, resolve } from 'node:path';
import { rollup } from 'rollup';
import type { GetModuleInfo, InputOptions, OutputOptions, Plugin } from 'rollup';
import manifest from '../package.json' with { type: 'json' };
import { FAMILIES, SOURCES } from './entry-points.js';
import type { Family } from './entry-points.js';
import { writeFile } from './files.js';
import { inlinePackages, MODULES_ONLY } from './inline-packages.js';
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

/** The source of each module of some families, by the name of its file in dist/. */
function modulesOf(families: readonly Family[]): Record<string, string> {
  return Object.fromEntries(
    families.flatMap(({ name, folder, members }) =>
      members.map((member) => [`${name}/${member}`, resolve(folder, `${member}.ts`)]),
    ),
  );
}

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

/** Some modules and all that they lead to along one kind of edge. */
function reach(
  starts: readonly string[],
  edges: 'importedIds' | 'importers',
  infoOf: GetModuleInfo,
): Set<string> {
  const found = new Set(starts.map((path) => resolve(path)));
  for (const id of found) for (const next of infoOf(id)?.[edges] ?? []) found.add(next);
  return found;
}

/**
 * The main entry point's code, in layers: each chunk takes what its roots lead to and no earlier one has.
 * Each file costs start-up about a millisecond, so they are few. One would not do, because webpack drops a
 * file that is not used, but keeps many an unused class of a file that is.
 */
const CHUNKS: Readonly<Record<string, readonly string[]>> = {
  numbers: [
    'lib/everyday/number-format.ts',
    'lib/everyday/money-json.ts',
    'locales/cldr/packed-symbols.ts',
    'locales/from-name.ts',
    'locales/match.ts',
  ],
  dates: ['lib/everyday/date-index.ts'],
  core: ['lib/index.ts'],
};

/** What needs the table of all locales stays out of those chunks, so that other entry points do not load it. */
function layeredChunks(): OutputOptions['manualChunks'] {
  let chunks: Map<string, string | undefined> | undefined;
  return (id, { getModuleInfo }) => {
    if (!chunks) {
      chunks = new Map([...reach([TABLE], 'importers', getModuleInfo)].map((module) => [module, undefined]));
      for (const [name, roots] of Object.entries(CHUNKS)) {
        for (const module of reach(roots, 'importedIds', getModuleInfo)) {
          if (!chunks.has(module)) chunks.set(module, name);
        }
      }
    }
    return chunks.get(id);
  };
}

/** Writes the ES modules, which Node and bundlers use for both `import` and `require`. */
export async function bundleModules(): Promise<void> {
  const input = { ...ENTRIES, cli: COMMAND, ...modulesOf(FAMILIES) };
  const bundle = await rollup({ ...INPUT, input, plugins: FROM_TYPESCRIPT.plugins });
  await bundle.write({
    dir: 'dist',
    chunkFileNames: ({ facadeModuleId }) =>
      facadeModuleId?.includes('/generated/languages/') ? 'languages/[name].js' : 'chunks/[name].js',
    manualChunks: layeredChunks(),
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
  const locales = FAMILIES.find(({ name }) => name === 'locales')!;
  const input = { ...ENTRIES, ...modulesOf(FAMILIES.filter((family) => family !== locales)) };
  const bundle = await rollup({
    ...INPUT,
    input,
    external: (specifier) =>
      !MODULES_ONLY.includes(specifier) && !specifier.startsWith('\0') && FROM_TYPESCRIPT.external(specifier),
    plugins: [forCommonJs, inlinePackages(), ...FROM_TYPESCRIPT.plugins],
  });
  await bundle.write({
    dir: 'dist/cjs',
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: 'chunks/[name].cjs',
    manualChunks: layeredChunks(),
    hoistTransitiveImports: false,
    esModule: true,
    exports: 'named',
    // Jest has no import() either.
    dynamicImportInCjs: false,
  });
  for (const name of locales.members) {
    const exported = `exports.default = require('../index.cjs').locale('${name}');`;
    writeFile(`dist/cjs/locales/${name}.cjs`, `exports.__esModule = true;\n${exported}\n`);
  }
}
