import { characterAt, errorIn, found, refuse } from '../../facets/parse-error.js';
import type { Refusal } from '../../facets/parse-error.js';
import { excerpt } from '../../facets/support/excerpt.js';

/** Something else stands at `index` than `what`, such as "an integer". `expected` is the text itself, if it is fixed. */
export function mismatch(
  text: string,
  index: number,
  what: string,
  reason: string,
  expected?: string,
): Refusal {
  return refuse(() => {
    const details = { reason, ...(expected !== undefined && { expected }), found: characterAt(text, index) };
    const code = text.trim() === '' ? 'empty' : 'unexpected-character';
    return errorIn(
      text,
      index,
      code,
      `Expected ${what}, ${found(text, index)}`,
      details,
      index >= text.length,
    );
  });
}

/** The number from `start` to `end` does not fit its type. */
export function outOfRange(text: string, start: number, end: number, type: string): Refusal {
  return refuse(() => {
    const number = text.slice(start, end);
    const details = { reason: 'out-of-range', found: number };
    return errorIn(text, start, 'out-of-range', `${excerpt(number)} does not fit ${type}`, details);
  });
}

/** The first of the refusals that got furthest into the text. */
export function furthest(refusals: readonly Refusal[]): Refusal {
  return refuse(() =>
    refusals.map(({ error }) => error).reduce((best, next) => (next.index > best.index ? next : best)),
  );
}
