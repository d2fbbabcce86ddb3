// The runs of digits that NumGet and MoneyGet read. Each stops at the length limit, for its caller to fail.
import { lookingAt, peekCodePoint, unitsOf } from '../cursor.js';
import type { Cursor } from '../cursor.js';
import { MAX_TEXT_LENGTH } from '../support/limits.js';
import type { DigitSet } from './digit-set.js';
import type { DigitBuffer } from './digits/digit-buffer.js';
import { findBadGroup } from './grouping.js';
import type { Numerals } from './numerals.js';

function digitValue(code: number, radix: number, digits: DigitSet): number {
  const letter = code | 0x20;
  if (radix === 16 && letter >= 0x61 && letter <= 0x66) return letter - 0x57;
  const value = digits.valueOf(code);
  return value < radix ? value : -1;
}

/** Reads digits into `buffer`, up to `most` of them, and gives their number. */
export function scanDigits(
  input: Cursor,
  digits: DigitSet,
  radix: number,
  buffer: DigitBuffer,
  most = MAX_TEXT_LENGTH,
): number {
  let count = 0;
  for (; count < most && buffer.count <= MAX_TEXT_LENGTH; count++) {
    const code = peekCodePoint(input);
    const digit = digitValue(code, radix, digits);
    if (digit < 0) break;
    buffer.push(digit, radix);
    input.skip(unitsOf(code));
  }
  return count;
}

/**
 * Reads digits and separators into `buffer`, and tells whether the separators stood where they belong.
 * `num_get` consumes even a separator that follows no digit. `money_get`, which passes its `symbolSpace`,
 * stops there, and also leaves a last separator that is that space, as in `1 234 XOF`.
 */
export function scanGroups(
  input: Cursor,
  numerals: Numerals,
  radix: number,
  buffer: DigitBuffer,
  symbolSpace?: string,
): boolean {
  const { digits, separator } = numerals;
  const first = scanDigits(input, digits, radix, buffer);
  if (!numerals.grouped || !lookingAt(input, separator)) return true;
  const sizes = [first];
  while (sizes.length <= MAX_TEXT_LENGTH && lookingAt(input, separator)) {
    if (symbolSpace !== undefined && sizes[sizes.length - 1] === 0) break;
    if (separator === symbolSpace && digits.valueOf(peekCodePoint(input, separator.length)) < 0) break;
    input.skip(separator.length);
    sizes.push(scanDigits(input, digits, radix, buffer));
  }
  return sizes.length === 1 || findBadGroup(sizes, numerals.grouping) < 0;
}

/** Whether a field had digits, and no more of them than the limit. */
export function hasReadableLength(buffer: DigitBuffer): boolean {
  return buffer.count > 0 && buffer.count < MAX_TEXT_LENGTH;
}
