import { describe } from '../../support/excerpt.js';
import { MAX_TEXT_LENGTH } from '../../support/limits.js';
import { shortestDecimal } from '../digits/binary.js';
import { decimalString, parseDecimal } from '../digits/decimal.js';
import type { Decimal } from '../digits/decimal.js';
import { POWERS_OF_TEN } from '../digits/round.js';
import { MAX_EXACT_DIGITS, PlainNumber } from '../plain-number.js';

/** A number, a bigint, or a decimal string such as `'1234.50'`, which loses no digit. */
export type NumberInput = number | bigint | string;

let plainDecimals: PlainNumber | undefined;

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

/** A decimal's one plain spelling: no exponent, no needless zeros, and no sign on zero. */
export function canonicalText(value: Decimal): string {
  if (value.point < -MAX_TEXT_LENGTH) throw new RangeError(`Expected at most ${MAX_TEXT_LENGTH} decimals`);
  return value.digits === '' ? '0' : decimalString(value, 0);
}

/** The same for any input. Infinity and NaN are spelled as `String` spells them. */
export function canonicalNumber(value: NumberInput): string {
  return typeof value === 'number' && !Number.isFinite(value) ? `${value}` : canonicalText(decimalOf(value));
}

/**
 * The number whose shortest decimal is the input divided by 10^`places`, or NaN if that is not certain.
 * It is for up to 15 digits, which a double always gives back.
 */
export function shortNumberOf(value: NumberInput, places = 0): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return shortDecimal(value);
  const integer = typeof value === 'bigint' ? Number(value) : NaN;
  return Math.abs(integer) < POWERS_OF_TEN[MAX_EXACT_DIGITS]! ? integer / POWERS_OF_TEN[places]! : NaN;
}

/** Reads `-1234.50` and the like. A pattern and `Number` would take longer than all the rest of writing it. */
function shortDecimal(text: string): number {
  const start = text.startsWith('-') ? 1 : 0;
  const plain = (plainDecimals ??= new PlainNumber({
    point: '.',
    separator: '',
    grouping: [],
    grouped: false,
  }));
  const end = plain.scan(text, start);
  if (end === 0 || end < text.length) return NaN;
  return ((start === 0 ? 1 : -1) * plain.digits) / POWERS_OF_TEN[plain.places]!;
}
