// The runs of digits that every number reader takes. Each stops at the length limit, for its caller to fail.
import { lookingAt, peekCodePoint, unitsOf } from '../cursor.js';
import type { Cursor } from '../cursor.js';
import { MAX_TEXT_LENGTH } from '../support/limits.js';
import { DigitBuffer } from './digits/digit-buffer.js';
import { findBadGroup } from './grouping.js';
import type { Numerals } from './numerals.js';

/** What knows the digits of a reader. */
export interface DigitValues {
  /** The value of a digit, or -1. */
  valueOf(codePoint: number): number;
}

/** A facet's numerals, as far as reading needs them. */
export interface ReadNumerals extends Pick<Numerals, 'point' | 'separator' | 'grouping' | 'grouped'> {
  readonly digits: DigitValues;
}

/** Far past any double and any text's length, yet exact in sums. */
const LARGEST_EXPONENT = 1e9;

/** Reads digits into `buffer`, up to `most` of them, and gives their number. */
export function scanDigits(
  input: Cursor,
  digits: DigitValues,
  radix: number,
  buffer: DigitBuffer,
  most = MAX_TEXT_LENGTH,
): number {
  let count = 0;
  for (; count < most && buffer.count <= MAX_TEXT_LENGTH; count++) {
    const code = peekCodePoint(input);
    const digit = digits.valueOf(code);
    if (digit < 0 || digit >= radix) break;
    buffer.push(digit, radix);
    input.skip(unitsOf(code));
  }
  return count;
}

/**
 * Reads digits and separators into `buffer`, and gives the size of each group. It leaves a separator for
 * which `endsNumber` holds, and any other it consumes, even one that follows no digit, as `num_get` does.
 */
export function scanGroupSizes(
  input: Cursor,
  digits: DigitValues,
  separator: string,
  radix: number,
  buffer: DigitBuffer,
  endsNumber: (lastSize: number) => boolean,
): number[] {
  const sizes = [scanDigits(input, digits, radix, buffer)];
  while (sizes.length <= MAX_TEXT_LENGTH && separator !== '' && lookingAt(input, separator)) {
    if (endsNumber(sizes[sizes.length - 1]!)) break;
    input.skip(separator.length);
    sizes.push(scanDigits(input, digits, radix, buffer));
  }
  return sizes;
}

/**
 * Reads a whole part by a facet's separators, and tells whether they stood where they belong. `money_get`
 * passes its `symbolSpace`: it leaves a separator that follows no digit, or that is this space, as in `1 234 XOF`.
 */
export function scanGroups(
  input: Cursor,
  { grouped, separator, grouping, digits }: ReadNumerals,
  radix: number,
  buffer: DigitBuffer,
  symbolSpace?: string,
): boolean {
  const endsNumber = (lastSize: number): boolean =>
    symbolSpace !== undefined &&
    (lastSize === 0 ||
      (separator === symbolSpace && digits.valueOf(peekCodePoint(input, separator.length)) < 0));
  const sizes = scanGroupSizes(input, digits, grouped ? separator : '', radix, buffer, endsNumber);
  return sizes.length === 1 || findBadGroup(sizes, grouping) < 0;
}

/** Reads the digits of an exponent whose sign has been read, or gives NaN if there are none. */
export function scanExponent(input: Cursor, digits: DigitValues, negative: boolean): number {
  const buffer = new DigitBuffer();
  scanDigits(input, digits, 10, buffer);
  if (!hasReadableLength(buffer)) return NaN;
  const size = Math.min(buffer.toFloat64(0), LARGEST_EXPONENT);
  return negative ? -size : size;
}

/** Whether a field had digits, and no more of them than the limit. */
export function hasReadableLength(buffer: DigitBuffer): boolean {
  return buffer.count > 0 && buffer.count < MAX_TEXT_LENGTH;
}
