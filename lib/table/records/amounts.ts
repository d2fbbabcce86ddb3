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

function wrongCurrency(text: string, expected: string, found: string): ParseError {
  const details = { reason: 'wrong-currency', expected, found };
  return errorIn(text, 0, 'wrong-currency', `Expected ${expected}, found ${found}`, details);
}

/**
 * The amount in a cell that has a value, or why it is none in the `wanted` currency.
 * `statedUnit` is what the header or the row says of its currency, if anything.
 */
export function moneyIn(
  row: Row,
  index: number,
  wanted: string | undefined,
  statedUnit: string,
  { locale, isHint }: Settings,
): Money | ParseError {
  const text = row.cells[index]!;
  const named = row.currencies[index];
  const stated = statedUnit === '' ? undefined : currencyOfUnit(statedUnit, locale, isHint);
  // A cell's own currency says more than a symbol that several share, and the locale's says less than any unit.
  const own = named !== undefined && mayStandFor(statedUnit, named) ? named : (stated ?? named);
  const currency = wanted ?? own ?? (isHint && statedUnit === '' ? defaultCurrency(locale) : undefined);
  if (currency === undefined) {
    return errorIn(text, 0, 'wrong-currency', "Expected a currency (the field's currency settles it)", {
      reason: 'unknown-unit',
      option: 'currency',
    });
  }
  const isUnit = stated !== undefined || /^[A-Z]{3,4}$/.test(statedUnit);
  if (isUnit && (stated ?? statedUnit) !== currency && !mayStandFor(statedUnit, currency))
    return wrongCurrency(text, currency, stated ?? statedUnit);
  if (named !== currency && (named !== undefined || /[\p{L}\p{Sc}]/u.test(text))) {
    const units = unitsIn(frameOf(text)).filter((unit) => currencyOfUnit(unit, locale, isHint) !== undefined);
    const other = units.length === 0 ? named : units.find((unit) => !mayStandFor(unit, currency));
    if (other !== undefined) return wrongCurrency(text, currency, named ?? other);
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
