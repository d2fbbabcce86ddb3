// The conversions of printf and to_chars, for a finite magnitude. Signs, `0x`, case and punctuation are
// the caller's. Each rounds the exact binary value, ties to even.
import { BINARY32, decompose, exactDecimal, shiftRightToEven } from './binary.js';
import { shortestDecimal, shortestDecimal32 } from './binary.js';
import type { BinaryFormat } from './binary.js';
import { spellDecimal, trimZeros } from './decimal.js';
import type { FixedDigits } from './decimal.js';
import { nearestScaled, POWERS_OF_TEN, roundDecimal, spellScaled } from './round.js';

/** A float as ASCII text in three parts. */
export interface FloatDigits extends FixedDigits {
  /** Such as `e+05` or `p-3`. */
  readonly exponent?: string;
}

/** `digits[0].digits[1…]` × 10^`exponent`. */
interface Significant {
  readonly digits: string;
  readonly exponent: number;
}

/** `%f` */
export function fixedDigits(magnitude: number, precision: number): FloatDigits {
  const scaled = nearestScaled(magnitude, precision);
  if (scaled >= 0) return spellScaled(scaled, precision);
  return spellDecimal(roundDecimal(exactDecimal(magnitude), precision, 'halfEven'), precision);
}

/** `%e` */
export function scientificDigits(magnitude: number, precision: number): FloatDigits {
  return withExponent(significant(magnitude, precision + 1));
}

/** `%g`, or `%#g` with `keepZeros`. */
export function generalDigits(magnitude: number, precision: number, keepZeros: boolean): FloatDigits {
  const count = precision || 1;
  const { digits, exponent } = significant(magnitude, count);
  const shown = keepZeros ? digits : trimZeros(digits, 1);
  if (exponent < -4 || exponent >= count) return withExponent({ digits: shown, exponent });
  return spellDecimal({ negative: false, digits: shown, point: exponent + 1 }, 0);
}

/** `to_chars(value)`: the shortest text that reads back, in fixed notation unless that is longer. */
export function shortestDigits(magnitude: number, format: BinaryFormat): FloatDigits {
  const value = format === BINARY32 ? shortestDecimal32(magnitude) : shortestDecimal(magnitude);
  const { digits, point } = value;
  const fixedLength = point >= digits.length ? point : Math.max(point, 1) + 1 + digits.length - point;
  const scientificLength = digits.length + (digits.length > 1 ? 5 : 4);
  if (fixedLength > scientificLength) return withExponent({ digits, exponent: point - 1 });
  // Among texts of one length the closest wins, so a large integer shows its true digits, not zeros.
  return point > digits.length ? fixedDigits(magnitude, 0) : spellDecimal(value, 0);
}

/** `%a`; with every digit where `precision` is `undefined`. */
export function hexDigits(
  magnitude: number,
  precision: number | undefined,
  format: BinaryFormat,
): FloatDigits {
  const { significand, exponent } = decompose(magnitude);
  const shownExponent = magnitude === 0 ? 0 : Math.max(exponent + 52, format.minExponent);
  const places = Math.min(precision ?? 13, 13);
  const rounded = shiftRightToEven(significand, shownExponent - exponent - 4 * places);
  const digits = rounded.toString(16).padStart(places + 1, '0');
  return {
    whole: digits[0]!,
    fraction: precision === undefined ? trimZeros(digits.slice(1)) : digits.slice(1).padEnd(precision, '0'),
    exponent: shownExponent < 0 ? `p${shownExponent}` : `p+${shownExponent}`,
  };
}

function significant(magnitude: number, count: number): Significant {
  if (magnitude === 0) return { digits: '0'.repeat(count), exponent: 0 };
  if (count <= 14) {
    const exponent = Math.floor(Math.log10(magnitude));
    const scaled = nearestScaled(magnitude, count - 1 - exponent);
    // At either end of the range the logarithm may be one off, or rounding may have carried.
    if (scaled > POWERS_OF_TEN[count - 1]! && scaled < POWERS_OF_TEN[count]!) {
      return { digits: `${scaled}`, exponent };
    }
  }
  const exact = exactDecimal(magnitude);
  const { digits, point } = roundDecimal(exact, count - exact.point, 'halfEven');
  return { digits: digits.padEnd(count, '0'), exponent: point - 1 };
}

/** Significant digits in the form of `%e`. */
export function withExponent({ digits, exponent }: Significant): FloatDigits {
  const size = Math.abs(exponent);
  return {
    whole: digits[0]!,
    fraction: digits.slice(1),
    exponent: `e${exponent < 0 ? '-' : '+'}${size < 10 ? '0' : ''}${size}`,
  };
}
