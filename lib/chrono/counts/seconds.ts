// Exact conversion between a count of ticks and decimal seconds.
import { decompose } from '../../../facets/numeric/digits/binary.js';
import { divide, rescale, toRep } from './count.js';
import type { AnyCount, Rounding, Scale, Ticks } from './count.js';
import type { Fraction } from './fraction.js';
import { ratio } from './ratio.js';

const MAX_FRACTIONAL_WIDTH = 18;
const INEXACT_FRACTIONAL_WIDTH = 6;
/** Digits enough to round a quotient to the nearest double. */
const QUOTIENT_DIGITS = 80;

/** A number of seconds: `whole`, which is rounded down, and then the digits of what is left. */
export interface DecimalSeconds {
  readonly whole: bigint;
  readonly fraction: string;
}

/** The fewest decimals of a second that show every tick exactly, or 6 if 18 do not. */
export function fractionalWidthOf({ period }: Pick<Scale, 'period'>): number {
  for (let width = 0, power = 1n; width <= MAX_FRACTIONAL_WIDTH; width++, power *= 10n) {
    if (power % period.den === 0n) return width;
  }
  return INEXACT_FRACTIONAL_WIDTH;
}

/**
 * Splits a duration, or with `sign` -1 its opposite. An integer count is cut off after the last decimal.
 * A floating one is rounded, but never into the next second, which other fields would not show.
 */
export function splitSeconds(duration: Ticks, sign: 1n | -1n, decimals?: number): DecimalSeconds {
  const [num, den] = exactSeconds(duration);
  const rounding = duration.rep === 'float' ? 'round' : 'floor';
  return splitFraction([sign * num, den], decimals ?? fractionalWidthOf(duration), rounding);
}

/** Splits a number of seconds, with `width` decimals. */
export function splitFraction([num, den]: Fraction, width: number, rounding: Rounding): DecimalSeconds {
  const whole = divide(num, den, 'floor');
  if (width === 0) return { whole, fraction: '' };
  const one = 10n ** BigInt(width);
  const digits = divide((num - whole * den) * one, den, rounding);
  return { whole, fraction: String(digits < one ? digits : one - 1n).padStart(width, '0') };
}

function exactSeconds(duration: Ticks): Fraction {
  const { rep, period } = duration;
  if (rep !== 'float') return [BigInt(duration.count()) * period.num, period.den];
  // As in C++, the step to a decimal unit rounds, so that 0.7 minutes are 42 seconds and not 41.99….
  const perSecond = 10n ** BigInt(fractionalWidthOf(duration));
  const ticks = Number(rescale(duration.count(), duration, { rep, period: ratio(1n, perSecond) }));
  const { significand, exponent } = decompose(ticks);
  const signed = ticks < 0 ? -significand : significand;
  return exponent < 0 ? [signed, perSecond << BigInt(-exponent)] : [signed << BigInt(exponent), perSecond];
}

/** The count that is `num`/`den` seconds, or `undefined` if the unit has no such count. */
export function countOfSeconds(num: bigint, den: bigint, { rep, period }: Scale): AnyCount | undefined {
  const [top, bottom] = [num * period.den, den * period.num];
  if (rep !== 'float' && top % bottom !== 0n) return undefined;
  const places = QUOTIENT_DIGITS + String(bottom).length;
  const count =
    rep === 'float' ? Number(`${(top * 10n ** BigInt(places)) / bottom}e-${places}`) : top / bottom;
  try {
    return toRep(rep, count);
  } catch {
    return undefined;
  }
}

/** The inverse of {@link splitSeconds}. A tick that has no exact decimals is known by its first six. */
export function joinSeconds(
  { whole, fraction }: DecimalSeconds,
  sign: 1n | -1n,
  scale: Scale,
): AnyCount | undefined {
  const den = 10n ** BigInt(fraction.length);
  const num = sign * (whole * den + BigInt(fraction));
  const { period } = scale;
  const precision = 10n ** BigInt(fractionalWidthOf(scale));
  if (scale.rep === 'float' || precision % period.den === 0n) return countOfSeconds(num, den, scale);
  const nearest = divide(num * period.den, den * period.num, 'round') * period.num;
  const error = nearest * den - num * period.den;
  const isClose = (error < 0n ? -error : error) * precision < den * period.den;
  return isClose ? countOfSeconds(nearest, period.den, scale) : undefined;
}
