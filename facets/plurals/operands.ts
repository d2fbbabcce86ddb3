import { decimalOf } from '../numeric/text/value.js';
import type { NumberInput } from '../numeric/text/value.js';

/** What LDML's plural rules ask about a number as it is shown. Its sign does not count. */
export interface PluralOperands {
  /** The number, or NaN if it is not whole, since rules compare it only with whole numbers. */
  readonly n: number;
  /** Its whole digits. */
  readonly i: number;
  /** How many decimals it shows. */
  readonly v: number;
  /** Those decimals. */
  readonly f: number;
  /** Those decimals without trailing zeros. */
  readonly t: number;
  /** The exponent of compact notation. */
  readonly e: number;
}

/** No rule tells apart two longer numbers that end in the same twelve digits. */
const SIGNIFICANT_DIGITS = 12;

function lastDigits(digits: string): number {
  const isLong = /[1-9]/.test(digits.slice(0, -SIGNIFICANT_DIGITS));
  return Number(digits.slice(-SIGNIFICANT_DIGITS)) + (isLong ? 10 ** SIGNIFICANT_DIGITS : 0);
}

/** The operands of a value. A string keeps its zeros, as in `1.50`, and `1.2c6` is compact notation's 1.2 million. */
export function operandsOf(value: NumberInput): PluralOperands {
  if (Number.isSafeInteger(value)) {
    const i = Math.abs(value as number);
    return { n: i, i, v: 0, f: 0, t: 0, e: 0 };
  }
  const compact = typeof value === 'string' ? /c(\d+)$/.exec(value) : null;
  const { digits, point } = decimalOf(compact ? (value as string).replace('c', 'e') : value);
  const [, decimals = '', exponent = 0] = /(?:\.(\d*))?(?:[ec]([-+]?\d+))?$/i.exec(`${value}`)!;
  const v = Math.max(decimals.length - Number(exponent), 0);
  const i = lastDigits(digits.slice(0, Math.max(point, 0)).padEnd(point, '0'));
  const fraction = digits.slice(Math.max(point, 0));
  const t = lastDigits(fraction);
  const zeros = t === 0 ? 0 : Math.min(v - (digits.length - point), SIGNIFICANT_DIGITS);
  return {
    n: t === 0 ? i : NaN,
    i,
    v,
    f: lastDigits(fraction + '0'.repeat(zeros)),
    t,
    e: Number(compact?.[1] ?? 0),
  };
}
