// Turns the cells of an amount's columns into one Money.
import { fractionDigitsOf } from '../../../facets/monetary/money.js';
import type { Money } from '../../../facets/monetary/money.js';
import { defaultCurrency } from '../../../facets/monetary/text/currency.js';
import {
  currencyOfUnit,
  frameOf,
  mayStandFor,
  unitsIn,
} from '../../../facets/monetary/text/read/currency-of-unit.js';
import { errorIn } from '../../../facets/parse-error.js';
import type { ParseError } from '../../../facets/parse-error.js';
import type { Settings } from '../columns/settings.js';
import type { Row } from '../table.js';

/** The amount in a cell that has a value, or why it is none in the `wanted` currency. */
export function moneyIn(
  row: Row,
  index: number,
  wanted: string | undefined,
  { locale, isHint }: Settings,
): Money | ParseError {
  const text = row.cells[index]!;
  const named = row.currencies[index];
  const currency = wanted ?? named ?? (isHint ? defaultCurrency(locale) : undefined);
  if (currency === undefined) {
    return errorIn(text, 0, 'wrong-currency', "Expected a currency (the field's currency settles it)", {
      reason: 'unknown-unit',
      option: 'currency',
    });
  }
  if (named !== currency && (named !== undefined || /[\p{L}\p{Sc}]/u.test(text))) {
    const units = unitsIn(frameOf(text)).filter((unit) => currencyOfUnit(unit, locale, isHint) !== undefined);
    const other = units.length === 0 ? named : units.find((unit) => !mayStandFor(unit, currency));
    const details = { reason: 'wrong-currency', expected: currency, found: named ?? other };
    if (other !== undefined)
      return errorIn(text, 0, 'wrong-currency', `Expected ${currency}, found ${details.found}`, details);
  }
  const fractionDigits = fractionDigitsOf(currency);
  const [whole, fraction = ''] = row.values[index]!.split('.');
  if (/[1-9]/.test(fraction.slice(fractionDigits))) {
    const details = { reason: 'too-many-decimals', field: 'fraction', max: fractionDigits };
    return errorIn(
      text,
      0,
      'too-precise',
      `Expected at most ${fractionDigits} decimals for ${currency}`,
      details,
    );
  }
  return {
    minorUnits: BigInt(whole + fraction.slice(0, fractionDigits).padEnd(fractionDigits, '0')),
    currency,
    fractionDigits,
  };
}

/**
 * The sign with which a column writes most of its debits, or 0 if the rows do not show it.
 * An amount with the other sign undoes a debit.
 */
export function usualSignIn(rows: readonly Row[], index: number): number {
  return Math.sign(rows.reduce((sum, { values }) => sum + Math.sign(Number(values[index])), 0));
}
