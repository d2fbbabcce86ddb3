import { describe } from '../../facets/support/excerpt.js';

/** The result of `compare`: negative if the receiver comes first. */
export type Ordering = -1 | 0 | 1;

/** Orders two numbers, or two strings. */
export function order<T extends number | bigint | string>(a: T, b: T): Ordering {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The error for an argument of the wrong type. */
export function wrongType(expected: string, value: unknown): TypeError {
  return new TypeError(`Expected ${expected}, not ${describe(value)}`);
}

/** The error for a conversion that needs a cast. */
export function couldTruncate(): TypeError {
  return new TypeError('This conversion could truncate: use durationCast, floor, ceil or round');
}
