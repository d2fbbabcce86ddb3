import {
  decimalOfMoney,
  fractionDigitsOf,
  MAX_FRACTION_DIGITS,
  moneyOfDecimal,
  requireAmount,
  requireCurrencyCode,
} from '../../facets/monetary/money.js';
import type { CurrencyDigits, Money } from '../../facets/monetary/money.js';
import { decimalString } from '../../facets/numeric/digits/decimal.js';
import { describe } from '../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../facets/support/known-options.js';
import { MAX_TEXT_LENGTH } from '../../facets/support/limits.js';

/** A {@link Money} as JSON holds it. Every later release opens this form. */
export interface MoneyJSON {
  /** In major units, with exactly `fractionDigits` decimals, such as `1234.50`. */
  readonly amount: string;
  /** The ISO code. */
  readonly currency: string;
}

function requireObject(value: unknown, expected: string): void {
  if (typeof value !== 'object' || value === null)
    throw new TypeError(`Expected ${expected}, not ${describe(value)}`);
}

/**
 * The form of a {@link Money} for JSON, or for a decimal column. It loses nothing.
 *
 * @example
 * moneyToJSON(parseMoney('1.234,5 €', de)); // { amount: '1234.50', currency: 'EUR' }
 */
export function moneyToJSON(money: Money): MoneyJSON {
  requireObject(money, 'a Money');
  requireAmount(money);
  const amount = decimalString(decimalOfMoney(money), money.fractionDigits);
  return { amount, currency: requireCurrencyCode(money.currency) };
}

/**
 * Undoes {@link moneyToJSON}. The decimals of `amount` become `fractionDigits`, whatever the currency.
 *
 * @example
 * moneyFromJSON({ amount: '1234.50', currency: 'EUR' }); // { minorUnits: 123450n, currency: 'EUR', fractionDigits: 2 }
 */
export function moneyFromJSON(json: MoneyJSON): Money {
  requireObject(json, '{ amount, currency }');
  const { amount } = json;
  if (typeof amount !== 'string') {
    throw new TypeError(`amount must be a string such as "12.50", not ${describe(amount)}`);
  }
  const isDecimal = amount.length <= MAX_TEXT_LENGTH && /^-?\d+(?:\.\d+)?$/.test(amount);
  const money = isDecimal ? moneyOfDecimal(amount, requireCurrencyCode(json.currency)) : undefined;
  if (money && money.fractionDigits <= MAX_FRACTION_DIGITS) return money;
  const expected = `a decimal such as "12.50", with at most ${MAX_FRACTION_DIGITS} decimals`;
  throw new RangeError(`amount must be ${expected}, not ${describe(amount)}`);
}

/**
 * Makes a {@link Money} of cents and the like, given as a bigint, a safe integer or its digits. Payment
 * systems mostly count by ISO 4217: give them `currencyDigits: 'iso'`.
 *
 * @example
 * moneyFromMinorUnits(1250, 'EUR'); // { minorUnits: 1250n, currency: 'EUR', fractionDigits: 2 }
 */
export function moneyFromMinorUnits(
  minorUnits: bigint | number | string,
  currency: string,
  options: { readonly currencyDigits?: CurrencyDigits } = {},
): Money {
  requireKnownOptions(options, ['currencyDigits']);
  const isDigits =
    typeof minorUnits === 'string' && minorUnits.length <= MAX_TEXT_LENGTH && /^-?\d+$/.test(minorUnits);
  if (!isDigits && typeof minorUnits !== 'bigint' && !Number.isSafeInteger(minorUnits)) {
    throw new RangeError(
      `minorUnits must be a bigint, a safe integer or its digits, not ${describe(minorUnits)}`,
    );
  }
  const code = requireCurrencyCode(currency);
  return {
    minorUnits: BigInt(minorUnits),
    currency: code,
    fractionDigits: fractionDigitsOf(code, options.currencyDigits),
  };
}
