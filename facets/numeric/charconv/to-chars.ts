// [charconv.to.chars]
import { describe } from '../../support/excerpt.js';
import { MAX_WIDTH } from '../../support/limits.js';
import { isBareInteger, Typed } from '../../value-types.js';
import { BINARY32, BINARY64, isNegative, shortestDecimal, shortestDecimal32 } from '../digits/binary.js';
import type { BinaryFormat } from '../digits/binary.js';
import { joinDigits, spellDecimal } from '../digits/decimal.js';
import { fixedDigits, generalDigits, hexDigits, scientificDigits } from '../digits/float-digits.js';
import { shortestDigits, withExponent } from '../digits/float-digits.js';
import type { FloatDigits } from '../digits/float-digits.js';
import { requireBase, requireFormat } from './arguments.js';
import type { CharsFormat } from './arguments.js';

/** The exponents at which `%g`, with its default precision, writes none. */
const GENERAL_FIXED = { min: -4, max: 5 };

/**
 * `std::to_chars`: an integer in a base from 2 to 36, in no locale.
 *
 * @example
 * toChars(255, 16); // 'ff'
 */
export function toChars(
  value: number | bigint | Typed<'signed' | 'unsigned', number | bigint>,
  base?: number,
): string;
/**
 * `std::to_chars`: a float, in no locale. Without a precision it has the fewest digits that read back. Without
 * a format it is in the shorter of `fixed` and `scientific`, but a bare safe integer counts as an integer.
 *
 * @example
 * toChars(1234.5, 'scientific', 2); // '1.23e+03'
 */
export function toChars(
  value: number | Typed<'float', number>,
  format?: CharsFormat,
  precision?: number,
): string;
export function toChars(value: unknown, form?: number | CharsFormat, precision?: number): string {
  if (typeof value === 'bigint') return integerChars(value, form);
  if (typeof value === 'number') {
    if (typeof form === 'number' && !Number.isSafeInteger(value))
      throw new RangeError(`Only a safe integer or a bigint takes a base, not ${describe(value)}`);
    const isInteger = typeof form === 'number' || (form === undefined && isBareInteger(value));
    if (isInteger && precision === undefined) return integerChars(value, form);
    return floatChars(value, BINARY64, form, precision);
  }
  if (value instanceof Typed) {
    const { kind, bits, value: held } = value as Typed<'float' | 'signed' | 'unsigned', number>;
    if (kind === 'float') return floatChars(held, bits === 32 ? BINARY32 : BINARY64, form, precision);
    if (kind === 'signed' || kind === 'unsigned') return integerChars(held, form);
  }
  throw new TypeError(`toChars takes a number or a bigint, not ${describe(value)}`);
}

function integerChars(value: number | bigint, base: unknown = 10): string {
  return value.toString(requireBase(base));
}

function floatChars(
  value: number,
  binary: BinaryFormat,
  form: unknown,
  precision: number | undefined,
): string {
  const format = form === undefined && precision === undefined ? undefined : requireFormat(form);
  if (precision !== undefined) requirePrecision(precision);
  const sign = isNegative(value) ? '-' : '';
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : `${sign}inf`;
  const digits = floatDigits(Math.abs(value), binary, format, precision);
  return sign + joinDigits(digits) + (digits.exponent ?? '');
}

function floatDigits(
  magnitude: number,
  binary: BinaryFormat,
  format: CharsFormat | undefined,
  precision: number | undefined,
): FloatDigits {
  if (format === undefined) return shortestDigits(magnitude, binary);
  if (format === 'hex') return hexDigits(magnitude, precision, binary);
  if (precision === undefined) return shortestIn(format, magnitude, binary);
  if (format === 'general') return generalDigits(magnitude, precision, false);
  return format === 'fixed' ? fixedDigits(magnitude, precision) : scientificDigits(magnitude, precision);
}

function shortestIn(format: CharsFormat, magnitude: number, binary: BinaryFormat): FloatDigits {
  const value = binary === BINARY32 ? shortestDecimal32(magnitude) : shortestDecimal(magnitude);
  const exponent = magnitude === 0 ? 0 : value.point - 1;
  const isFixed =
    format === 'general'
      ? exponent >= GENERAL_FIXED.min && exponent <= GENERAL_FIXED.max
      : format === 'fixed';
  if (!isFixed) return withExponent({ digits: value.digits || '0', exponent });
  // Among texts of one length the closest wins, so a large integer shows its true digits, not zeros.
  return Number.isInteger(magnitude) ? fixedDigits(magnitude, 0) : spellDecimal(value, 0);
}

function requirePrecision(precision: number): void {
  if (Number.isInteger(precision) && precision >= 0 && precision <= MAX_WIDTH) return;
  throw new RangeError(
    `A precision must be a whole number from 0 to ${MAX_WIDTH}, not ${describe(precision)}`,
  );
}
