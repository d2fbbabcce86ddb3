import { readdirSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import manifest from '../package.json' with { type: 'json' };
import tsconfig from '../tsconfig.json' with { type: 'json' };

/** One of the package's `exports`. */
export interface EntryPoint {
  /** What a user imports. One locale stands for all. */
  readonly specifier: string;
  /** The path of its built declarations. */
  readonly types: string;
  /** The path of those for `require`, which only pass them on. */
  readonly commonJsTypes: string;
}

/** Every entry point, as package.json lists them. */
export const ENTRY_POINTS: readonly EntryPoint[] = Object.entries(manifest.exports).flatMap(
  ([path, target]) =>
    typeof target === 'string'
      ? []
      : {
          specifier: manifest.name + path.slice(1).replace('*', 'de'),
          types: target.types.default.replace('*', 'de'),
          commonJsTypes: target.types.require.replace('*', 'de'),
        },
);

const PATHS = Object.entries(tsconfig.compilerOptions.paths);

/** The source of each entry point but the families, by what a user imports. */
export const SOURCES: Readonly<Record<string, string>> = Object.fromEntries(
  PATHS.filter(([specifier]) => !specifier.endsWith('*')).map(([specifier, [path]]) => [
    specifier,
    resolve(path!),
  ]),
);

/** Entry points with one module for each locale or language, such as `imbue-js/locales/NAME`. */
export interface Family {
  /** The part of the specifier before NAME, and the folder in dist/. */
  readonly name: string;
  /** The folder of the modules' sources. */
  readonly folder: string;
  /** The source, without its extension, that declares what each module exports. */
  readonly declaration: string;
  /** Each NAME that has a module. */
  readonly members: readonly string[];
}

/** Every family, as tsconfig.json lists them. */
export const FAMILIES: readonly Family[] = PATHS.filter(([specifier]) => specifier.endsWith('*')).map(
  ([specifier, [path]]) => {
    const name = basename(dirname(specifier));
    const folder = resolve(dirname(path!));
    const declaration = name === 'locales' ? 'locales/module' : `lib/${name}/module`;
    return { name, folder, declaration, members: readdirSync(folder).map((file) => basename(file, '.ts')) };
  },
);
