import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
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

/** The source of each entry point but the locales, by what a user imports. */
export const SOURCES: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(tsconfig.compilerOptions.paths)
    .filter(([specifier]) => !specifier.endsWith('*'))
    .map(([specifier, [path]]) => [specifier, resolve(path!)]),
);

/** The folder of the sources of `imbue-js/locales/NAME`. */
export const LOCALE_MODULES = 'locales/generated/modules';

/** Each NAME that has a module. */
export const LOCALE_NAMES: readonly string[] = readdirSync(LOCALE_MODULES).map((file) =>
  basename(file, '.ts'),
);
