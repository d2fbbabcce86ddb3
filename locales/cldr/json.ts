import { LocaleError } from '../../facets/errors.js';

/** Gives one CLDR JSON file by a path such as `main/de/numbers`, as the `cldr-data` package does. */
export type CldrLoader = (path: string) => unknown;

/** A place in a CLDR file. Asking for what is not there throws an error that gives the path. */
export class Json {
  constructor(
    readonly value: unknown,
    readonly path: string,
  ) {}

  /** Loads a file. Where the loader finds none and throws, the error is kept as the cause of later ones. */
  static load(load: CldrLoader, path: string): Json {
    try {
      return new Json(load(path), path);
    } catch (error) {
      const missing = new Json(error instanceof Error ? error : undefined, path);
      // Taking a damaged file for an absent one would quietly give the parent locale's separators.
      if (error instanceof SyntaxError) throw missing.problem('is not valid JSON');
      return missing;
    }
  }

  get exists(): boolean {
    return this.value !== undefined && this.value !== null && !(this.value instanceof Error);
  }

  at(...keys: string[]): Json {
    return keys.reduce<Json>((parent, key) => {
      if (!parent.exists) return parent;
      const object = Object(parent.value) as Record<string, unknown>;
      return new Json(Object.hasOwn(object, key) ? object[key] : undefined, `${parent.path}/${key}`);
    }, this);
  }

  keys(): string[] {
    if (!this.exists || typeof this.value !== 'object') throw this.problem('is missing');
    return Object.keys(this.value!);
  }

  text(...keys: string[]): string {
    const place = this.at(...keys);
    if (typeof place.value !== 'string') throw place.problem('is missing');
    return place.value;
  }

  optionalText(...keys: string[]): string | undefined {
    return this.at(...keys).exists ? this.text(...keys) : undefined;
  }

  problem(what: string): LocaleError {
    const options = this.value instanceof Error ? { cause: this.value } : undefined;
    return new LocaleError('bad-data', `The CLDR data at ${this.path} ${what}`, options);
  }
}
