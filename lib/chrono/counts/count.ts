// Arithmetic on bare counts: range checks, and conversion from one period to another.

import { wrongType } from '../checks.js';
import { reduced } from './fraction.js';
import { commonPeriod } from './ratio.js';
import type { Ratio } from './ratio.js';
import type { Rep } from './unit-types.js';

/** A unit at run time. */
export interface Scale {
  readonly rep: Rep;
  readonly period: Ratio;
}

/** A count in any representation. */
export type AnyCount = number | bigint;

/** A count with its unit: what the layers below `Duration` need of one. */
export interface Ticks extends Scale {
  count(): AnyCount;
}

/** Where a conversion takes a count that lies between two ticks. `round` takes ties to even. */
export type Rounding = 'trunc' | 'floor' | 'ceil' | 'round';

/** The least and the greatest count. */
export function limitsOf(rep: Rep): readonly [AnyCount, AnyCount] {
  if (rep === 'bigint') return [-(2n ** 63n), 2n ** 63n - 1n];
  const max = rep === 'float' ? Number.MAX_VALUE : Number.MAX_SAFE_INTEGER;
  return [-max, max];
}

/** The same value as `rep` holds it. Throws unless it can hold it exactly. */
export function toRep(rep: Rep, count: AnyCount): AnyCount {
  if (typeof count === 'number') {
    // Adding zero turns -0 into 0.
    if (Number.isSafeInteger(count)) return rep === 'bigint' ? BigInt(count) : count + 0;
    if (rep === 'float' && Number.isFinite(count)) return count;
    throw new RangeError(`Expected a ${rep === 'float' ? 'finite number' : 'safe integer'}, not ${count}`);
  }
  if (typeof count !== 'bigint') throw wrongType('a number or a bigint', count);
  if (rep === 'bigint' && BigInt.asIntN(64, count) === count) return count;
  if (rep !== 'bigint' && Number.isSafeInteger(Number(count))) return Number(count);
  throw new RangeError(`The count overflows a ${rep === 'bigint' ? '64-bit' : 'safe'} integer`);
}

/** The coarsest unit that holds both exactly. */
export function commonScale(a: Scale, b: Scale): Scale {
  if (a.period === b.period && a.rep === b.rep) return a;
  const rep = a.rep === 'float' || b.rep === 'integer' ? a.rep : b.rep;
  return { rep, period: commonPeriod(a.period, b.period) };
}

/** Converts a count. The result is not yet checked against the range of `to`, and may be of either type. */
export function rescale(count: AnyCount, from: Scale, to: Scale, rounding: Rounding = 'trunc'): AnyCount {
  if (from.period === to.period && from.rep === to.rep) return count;
  const num = from.period.num * to.period.den;
  const den = from.period.den * to.period.num;
  if (from.rep !== 'float' && to.rep !== 'float') return divide(BigInt(count) * num, den, rounding);

  // The order of operations is that of C++, so that the last bit agrees.
  const [multiplier, divisor] = reduced(num, den);
  const scaled = (Number(count) * Number(multiplier)) / Number(divisor);
  if (!Number.isFinite(scaled)) throw new RangeError('The count overflows a finite number');
  if (to.rep === 'float') return scaled;
  return BigInt(rounding === 'round' ? roundHalfEven(scaled) : Math[rounding](scaled));
}

function roundHalfEven(value: number): number {
  const nearest = Math.round(value);
  return nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

/** Divides by a positive integer. */
export function divide(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const truncated = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n || rounding === 'trunc') return truncated;
  const below = remainder < 0n ? truncated - 1n : truncated;
  if (rounding === 'floor') return below;
  if (rounding === 'ceil') return below + 1n;
  const pastHalf = 2n * (dividend - below * divisor) - divisor;
  return pastHalf > 0n || (pastHalf === 0n && below % 2n !== 0n) ? below + 1n : below;
}

/** An operator on two counts. Integer division truncates, as in C++. */
export type Operator = '+' | '-' | '*' | '/' | '%';

/** Applies an operator: exactly, unless `rep` is `float`. The result is not yet checked for range. */
export function calculate(rep: Rep, a: AnyCount, operator: Operator, b: AnyCount): AnyCount {
  if ((operator === '/' || operator === '%') && Number(b) === 0) throw new RangeError('Division by zero');
  if (rep === 'float') return onNumbers(Number(a), operator, Number(b));
  if (typeof a === 'number' && typeof b === 'number' && operator !== '/') {
    const result = onNumbers(a, operator, b);
    if (Number.isSafeInteger(result)) return result;
  }
  // JavaScript's operators are the same for both types, which TypeScript cannot express.
  return onNumbers(BigInt(a) as never, operator, BigInt(b) as never);
}

function onNumbers(a: number, operator: Operator, b: number): number {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '%':
      return a % b;
  }
}
