import { describe } from '../../../facets/support/excerpt.js';
import { wrongType } from '../checks.js';
import { reduced } from '../counts/fraction.js';
import type { Fraction } from '../counts/fraction.js';

/**
 * A type of your own for a duration's count, such as a decimal or a wider integer. Arithmetic is exact, and
 * its result goes through `fromFraction`, which may round, saturate or throw. A count is written by `String`.
 *
 * @example
 * const decimal: CountType<Decimal> = {
 *   treatAsFloatingPoint: true,
 *   fromFraction: (num, den) => new Decimal(String(num)).dividedBy(String(den)),
 *   toFraction: (count) => count.toFraction().map((term) => BigInt(term.toFixed())),
 * };
 */
export interface CountType<T> {
  /** `treat_as_floating_point`: whether a count may lie between two integers. By default it may not. */
  readonly treatAsFloatingPoint?: boolean;
  /** The count for a fraction in lowest terms. `den` is positive, and is 1 unless counts are floating. */
  fromFraction(num: bigint, den: bigint): T;
  /** The numerator and the denominator of a count. */
  toFraction(count: T): readonly bigint[];
  /** `duration_values::min`: the most negative count, if there is one. */
  readonly min?: T;
  /** `duration_values::max`: the greatest count, if there is one. */
  readonly max?: T;
}

/** Whether a value has the two methods of a {@link CountType}. */
export function isCountType<T>(value: CountType<T> | string): value is CountType<T> {
  const type = value as Partial<CountType<T>> | null | undefined;
  return typeof type?.fromFraction === 'function' && typeof type.toFraction === 'function';
}

/** The exact value of a count, after checking what its type says of it. */
export function valueOfCount<T>(type: CountType<T>, count: T): Fraction {
  const terms = type.toFraction(count);
  const [num, den] = terms ?? [];
  if (typeof num !== 'bigint' || typeof den !== 'bigint')
    throw wrongType('two bigints from toFraction', terms);
  const value = reduced(num, den);
  if (value[1] === 1n || type.treatAsFloatingPoint) return value;
  throw new RangeError(`Expected a whole count without treatAsFloatingPoint, not ${describe(String(count))}`);
}
