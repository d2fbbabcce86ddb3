import type { ParseResult } from '../../../facets/parse-error.js';
import type { Locale } from '../../../locales/locale.js';

/** A value as its format gives it, and in an `Exact` form that keeps every digit of the text. */
export interface Parsed<Exact = unknown> {
  readonly value: unknown;
  readonly exact: Exact;
}

/** A least or a greatest value. */
export interface Bound<Exact = unknown> {
  readonly side: 'min' | 'max';
  readonly exact: Exact;
}

/** How a format writes the digits of a number. */
export interface NumberSymbols {
  readonly decimalMark: string;
  /** Empty if the format does not group. */
  readonly separator: string;
  /** The sizes of the groups, from the left, in a whole number of so many digits. */
  groupSizes(digitCount: number): readonly number[];
}

/** How to read, write and compare the values of one format without losing anything. */
export interface ValueModel<Exact = unknown> {
  /** What the values count, such as a currency. Models of one quantity can exchange their exact values. */
  readonly quantity: string;
  /** Unknown for a format that a user wrote. */
  readonly locale: Locale | undefined;
  /** A sample of what to type, or `''`. */
  readonly example: string;
  /** Only for numbers and amounts. */
  readonly symbols?: NumberSymbols | undefined;
  parse(text: string): ParseResult<Parsed<Exact>>;
  /** What else a text could mean within the bounds, as a two-digit year could in another century. */
  otherReadings?(text: string, bounds: readonly Bound<Exact>[]): Parsed<Exact>[];
  /** The exact form of anything that the format writes. */
  exactOf(input: unknown): Exact;
  /** The same for `min` or `max`, which may be more precise than the format. */
  boundOf(input: unknown): Exact;
  /** The part of a bound that is worth showing. By default, all of it. */
  shownBound?(bound: Exact): Exact;
  /** A whole value at a bound that is only part of one, such as a year. By default, the bound. */
  valueAt?(bound: Exact): Exact;
  /** Ways to write a value, the best first. Any of them may lose something, or throw. */
  readonly writers: readonly ((exact: Exact) => string)[];
  /** The same text for equal values, and only for those. */
  keyOf(exact: Exact): string;
  /** Negative, zero or positive, as a value is below, at or above a bound. */
  compare(exact: Exact, bound: Exact): number;
  /** Whether more typing could bring a value within the bound that it is beyond. */
  canReach(exact: Exact, side: Bound['side']): boolean;
  /** The most that it takes to type a valid value. */
  keysNeeded(bounds: readonly Bound<Exact>[]): 'digits' | 'minus' | 'letters';
}

/** What a writer gives, or nothing if it has no form for the value, as a date style has none for a time alone. */
export function tryWrite<T>(write: (value: T) => string, value: T): string | undefined {
  try {
    return write(value);
  } catch (error) {
    if (error instanceof RangeError || error instanceof TypeError) return undefined;
    throw error;
  }
}
