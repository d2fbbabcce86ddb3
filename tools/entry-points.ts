import manifest from '../package.json' with { type: 'json' };

/** One of the package's `exports`. */
export interface EntryPoint {
  /** What a user imports. One locale stands for all. */
  readonly specifier: string;
  /** The path of its built declarations. */
  readonly types: string;
}

/** Every entry point, as package.json lists them. */
export const ENTRY_POINTS: readonly EntryPoint[] = Object.entries(manifest.exports).flatMap(
  ([path, target]) =>
    typeof target === 'string'
      ? []
      : { specifier: manifest.name + path.slice(1).replace('*', 'de'), types: target.types },
);
