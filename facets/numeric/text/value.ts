import { describe } from '../../support/excerpt.js';
import { MAX_TEXT_LENGTH } from '../../support/limits.js';
import { shortestDecimal } from '../digits/binary.js';
import { parseDecimal } from '../digits/decimal.js';
import type { Decimal } from '../digits/decimal.js';
import { POWERS_OF_TEN } from '../digits/round.js';
import { MAX_EXACT_DIGITS } from '../plain-number.js';

/** A number, a bigint, or a decimal string such as `'1234.50'`, which loses no digit. */
export type NumberInput = number | bigint | string;

/** The exact value of an input. A number stands for its shortest decimal. */
export function decimalOf(value: NumberInput): Decimal {
  if (typeof value === 'bigint') return parseDecimal(`${value}`)!;
  if (typeof value === 'number' && Number.isFinite(value)) return shortestDecimal(value);
  const decimal =
    typeof value === 'string' && value.length <= MAX_TEXT_LENGTH ? parseDecimal(value) : undefined;
  if (decimal && decimal.point <= MAX_TEXT_LENGTH) return decimal;
  const expected = `a finite number, a bigint or a decimal string of at most ${MAX_TEXT_LENGTH} digits`;
  const Kind = typeof value === 'string' || typeof value === 'number' ? RangeError : TypeError;
  throw new Kind(`Expected ${expected}, not ${describe(value)}`);
}

/**
 * The number whose shortest decimal is the input divided by 10^`places`, or NaN if that is not certain.
 * It is for up to 15 digits, which a double always gives back.
 */
export function shortNumberOf(value: NumberInput, places = 0): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') {
    return value.length <= MAX_EXACT_DIGITS && /^-?\d+(?:\.\d+)?$/.test(value) ? Number(value) : NaN;
  }
  const integer = typeof value === 'bigint' ? Number(value) : NaN;
  return Math.abs(integer) < POWERS_OF_TEN[MAX_EXACT_DIGITS]! ? integer / POWERS_OF_TEN[places]! : NaN;
}
