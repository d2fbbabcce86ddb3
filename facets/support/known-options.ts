import { describe } from './excerpt.js';

/** Refuses options that a function does not have, so that none is ever ignored. */
export function requireKnownOptions(options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`Expected an options object, not ${describe(options)}`);
  }
  for (const name in options) {
    if (!known.includes(name) && (options as Record<string, unknown>)[name] !== undefined) {
      throw new RangeError(`The option ${describe(name)} is not supported: use ${known.join(', ')}`);
    }
  }
}
