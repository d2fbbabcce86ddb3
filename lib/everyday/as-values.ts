import type { Money } from '../../facets/monetary/money.js';
import type { NumberInput } from '../../facets/numeric/text/value.js';
import type { DecimalObject } from './input.js';
import { localized } from './localized.js';
import type { Localized } from './localized.js';
import { formatMoney } from './money-format.js';
import type { AnyMoneyOptions } from './money-format.js';
import { formatNumber } from './number-format.js';
import type { AnyNumberOptions } from './number-format.js';

/**
 * A number that `insert` and `format` write as {@link formatNumber} does, in their locale and width.
 *
 * @example
 * format(de, '{:>6}', asNumber(0.25, { style: 'percent' })); // '  25 %'
 */
export function asNumber(value: NumberInput | DecimalObject, options?: AnyNumberOptions): Localized {
  return localized((locale) => formatNumber(value, locale, options), '>');
}

/**
 * An amount that `insert` and `format` write as {@link formatMoney} does, in their locale and width.
 *
 * @example
 * out.insert(setw(12), asMoney(price));
 */
export function asMoney(value: NumberInput | DecimalObject | Money, options?: AnyMoneyOptions): Localized {
  return localized((locale) => formatMoney(value, locale, options), '>');
}
