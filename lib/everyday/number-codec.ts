import { spellDecimal } from '../../facets/numeric/digits/decimal.js';
import type { Decimal } from '../../facets/numeric/digits/decimal.js';
import { MAX_TEXT_LENGTH } from '../../facets/support/limits.js';
import type { NumberScan } from './number-scan.js';
import type { NumberWriter } from './number-writer.js';
import { refusal } from './parse-error.js';

/** A value as it was written: 1.50 has two places. */
export interface Written {
  readonly value: Decimal;
  readonly places: number;
}

/** The two halves of a resolved number or money format. */
export interface NumberCodec {
  readonly writer: NumberWriter;
  /** Reads text without rounding. */
  readonly readExact: (text: string) => Written;
}

/** The exact value of a scan, divided by 10^`scale`. */
export function writtenValue(scan: NumberScan, scale: number, text: string): Written {
  const value = scan.digits.toDecimal(scan.negative, scan.exponent - scale);
  const places = Math.max(0, scale - scan.exponent);
  if (scan.infinite || value.point > MAX_TEXT_LENGTH || places > MAX_TEXT_LENGTH) {
    throw refusal('out-of-range', `Expected a value of at most ${MAX_TEXT_LENGTH} digits`, text, scan.start);
  }
  return { value, places };
}

/** A plain decimal string, such as `-1234.50`. */
export function decimalString({ value, places }: Written): string {
  const { whole, fraction } = spellDecimal(value, places);
  return `${value.negative ? '-' : ''}${whole}${fraction && '.'}${fraction}`;
}
