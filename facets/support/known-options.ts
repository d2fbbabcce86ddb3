import { describe } from './excerpt.js';

const MOST_LISTED = 12;

/** Refuses options that a function does not have, so that none is ever ignored. */
export function requireKnownOptions(options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`Expected an options object, not ${describe(options)}`);
  }
  for (const name in options) {
    if (!known.includes(name) && (options as Record<string, unknown>)[name] !== undefined) {
      throw new RangeError(`The option ${describe(name)} is not supported${adviceFor(name, known)}`);
    }
  }
}

/** Lists the options or, where they are many, those that start like the mistaken one. */
function adviceFor(name: string, known: readonly string[]): string {
  const listed =
    known.length > MOST_LISTED ? known.filter((each) => each.startsWith(name.slice(0, 3))) : known;
  return listed.length > 0 ? `: use ${listed.join(', ')}` : '';
}
