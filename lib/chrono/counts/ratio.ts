import { describe } from '../../../facets/support/excerpt.js';
import { gcd, reduced } from './fraction.js';

/** `std::ratio`: a positive fraction in lowest terms. As a period, it is the seconds in one tick. */
export interface Ratio {
  /** The numerator. */
  readonly num: bigint;
  /** The denominator. */
  readonly den: bigint;
}

/**
 * Makes a fraction of two positive integers.
 *
 * @example
 * ratio(2, 48); // { num: 1n, den: 24n }
 */
export function ratio(num: number | bigint, den: number | bigint = 1n): Ratio {
  const [top, bottom] = reduced(positiveInteger(num), positiveInteger(den));
  // JSON has no bigints. The method is not enumerable, so that a ratio deep-equals its two terms.
  return Object.freeze(Object.defineProperty({ num: top, den: bottom }, 'toJSON', { value: ratioText }));
}

function ratioText(this: Ratio): string {
  return `${this.num}/${this.den}`;
}

/** Whether `period` is a whole number of `ticks`. */
export function isMultiple(period: Ratio, tick: Ratio): boolean {
  return period === tick || (period.num * tick.den) % (period.den * tick.num) === 0n;
}

/** The longest period of which both are multiples. */
export function commonPeriod(a: Ratio, b: Ratio): Ratio {
  if (isMultiple(b, a)) return a;
  if (isMultiple(a, b)) return b;
  return ratio(gcd(a.num * b.den, b.num * a.den), a.den * b.den);
}

function positiveInteger(value: number | bigint): bigint {
  if ((typeof value === 'bigint' || Number.isSafeInteger(value)) && value > 0) return BigInt(value);
  throw new RangeError(`The terms of a ratio must be positive integers, not ${describe(value)}`);
}
