import { makeDecimal } from '../numeric/digits/decimal.js';
import type { Decimal } from '../numeric/digits/decimal.js';
import type { NumberInput } from '../numeric/text/value.js';
import { describe } from '../support/excerpt.js';
import { wholeNumber } from '../support/option-values.js';
import { currencyDigits, isoCurrencyDigits } from './currency-digits.js';

/** An exact amount: `minorUnits` / 10^`fractionDigits` of `currency`. */
export interface Money {
  /** Such as cents. */
  readonly minorUnits: bigint;
  /** The ISO code. */
  readonly currency: string;
  /** How many decimals the currency has. */
  readonly fractionDigits: number;
}

/** Whose count of a currency's decimals to use, or the count itself. */
export type CurrencyDigits = 'cldr' | 'iso' | number;

/** The most decimals of a {@link Money}. */
export const MAX_FRACTION_DIGITS = 100;

/** Tells a {@link Money}, well formed or not, from an amount in major units. */
export function isMoney(value: NumberInput | Money): value is Money {
  return typeof value === 'object' && value !== null;
}

/** Checks an ISO code, and gives it in upper case. */
export function requireCurrencyCode(code: unknown): string {
  if (typeof code === 'string' && /^[a-z]{3}$/i.test(code)) return code.toUpperCase();
  throw new RangeError(`currency must be an ISO code such as "EUR", not ${describe(code)}`);
}

/** Checks a {@link Money}'s numbers, and names the one that is wrong. */
export function requireAmount({ minorUnits, fractionDigits }: Money): void {
  if (typeof minorUnits !== 'bigint') {
    throw new TypeError(`minorUnits must be a bigint such as 1250n, not ${describe(minorUnits)}`);
  }
  wholeNumber('fractionDigits', fractionDigits ?? NaN, MAX_FRACTION_DIGITS);
}

/** The amount in major units. */
export function decimalOfMoney({ minorUnits, fractionDigits }: Money): Decimal {
  return makeDecimal(minorUnits < 0, `${minorUnits < 0 ? -minorUnits : minorUnits}`, -fractionDigits);
}

/** The amount of a plain decimal string, with its decimals as `fractionDigits`. */
export function moneyOfDecimal(amount: string, currency: string): Money {
  const [whole = '', fraction = ''] = amount.split('.');
  return { minorUnits: BigInt(whole + fraction), currency, fractionDigits: fraction.length };
}

/** The decimals of a currency under the option `currencyDigits`. `usual` are those that the locale gives it. */
export function fractionDigitsOf(
  code: string,
  digits: CurrencyDigits = 'cldr',
  usual = currencyDigits(code),
): number {
  if (digits === 'cldr') return usual;
  if (digits === 'iso') return isoCurrencyDigits(code);
  return wholeNumber('currencyDigits, if not cldr or iso,', digits, MAX_FRACTION_DIGITS)!;
}
