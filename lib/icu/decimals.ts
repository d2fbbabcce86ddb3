// The arithmetic that a message does with a number. None of it goes through a double.
import { decimalString, makeDecimal } from '../../facets/numeric/digits/decimal.js';
import type { Decimal } from '../../facets/numeric/digits/decimal.js';
import { decimalOf } from '../../facets/numeric/text/value.js';
import type { NumberInput } from '../../facets/numeric/text/value.js';
import { describe } from '../../facets/support/excerpt.js';
import { Locale } from '../../locales/locale.js';
import { plainInput } from '../everyday/input.js';
import { formatNumber } from '../everyday/number-format.js';

/** The decimals that `#` shows at most, as any number does by default. */
const SHOWN_PLACES = 3;
const ALL_SHOWN_PLACES = { useGrouping: false, minimumFractionDigits: SHOWN_PLACES } as const;

/** A value as a number, a bigint or a decimal string. */
export function countOf(value: unknown): NumberInput {
  const count: unknown = plainInput(value);
  if (typeof count === 'number' || typeof count === 'bigint' || typeof count === 'string') return count;
  throw new TypeError(`Expected a number, a bigint or a decimal string, not ${describe(value)}`);
}

/** The selector that matches a count exactly, such as `=1` for `'1.0'`. */
export function exactKeyOf(count: NumberInput): string {
  if (typeof count !== 'string') return `=${count}`;
  const { negative, digits, point } = decimalOf(count);
  if (digits === '') return '=0';
  // The parser takes only whole numbers as selectors.
  return digits.length > point ? '' : `=${negative ? '-' : ''}${digits.padEnd(point, '0')}`;
}

/** A count less an offset, as `#` shows it. Its plural category must be that of "1", not that of 1.0004. */
export function shownCount(count: NumberInput, offset: number): NumberInput {
  if (typeof count === 'bigint') return count - BigInt(offset);
  if (typeof count === 'number' && (Number.isSafeInteger(count) || !Number.isFinite(count)))
    return count - offset;
  const thousandths = BigInt(formatNumber(count, Locale.classic, ALL_SHOWN_PLACES).replace('.', ''));
  return decimalText(thousandths - BigInt(offset) * 10n ** BigInt(SHOWN_PLACES), -SHOWN_PLACES);
}

/** A number times a skeleton's scale. */
export function scaled(value: NumberInput, scale: Decimal): NumberInput {
  if (typeof value === 'number' && !Number.isFinite(value)) return scale.negative ? -value : value;
  const decimal = decimalOf(value);
  const exponent = decimal.point - decimal.digits.length + scale.point - scale.digits.length;
  const sign = decimal.negative === scale.negative ? '' : '-';
  return `${sign}${BigInt(decimal.digits) * BigInt(scale.digits)}e${exponent}`;
}

function decimalText(units: bigint, exponent: number): string {
  return decimalString(makeDecimal(units < 0n, `${units < 0n ? -units : units}`, exponent), 0);
}
