import { describe } from '../../facets/support/excerpt.js';

/** What durations, time points, calendar values and zoned times have in common. All are immutable. */
export abstract class ChronoValue {
  /** Converts only to a string, so that `a < b` and `a + b` cannot silently work on text. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'string') return this.toString();
    throw new TypeError('A chrono value has no operators: use plus, minus, equals or compare');
  }
}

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
