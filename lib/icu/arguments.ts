// Writes a message's values by the everyday API, and so through the locale's facets.
import type { Money } from '../../facets/monetary/money.js';
import { describe } from '../../facets/support/excerpt.js';
import type { DateOptions } from '../../facets/time/text/options.js';
import type { Locale } from '../../locales/locale.js';
import { formatDate } from '../everyday/date-format.js';
import type { DateInput } from '../everyday/date-input.js';
import { plainInput } from '../everyday/input.js';
import { formatMoney } from '../everyday/money-format.js';
import { formatNumber } from '../everyday/number-format.js';
import { findFormatter } from '../format/protocol.js';
import { render } from '../format/render.js';
import { countOf, scaled } from './decimals.js';
import type { NumberArgumentStyle } from './number-styles.js';

type Writer = (value: unknown, call: { readonly locale: Locale }) => string;

/** A number without a type may be a year or an id, so it is neither grouped nor rounded. */
const ALL_DIGITS = { useGrouping: false, maximumFractionDigits: 100 } as const;
const DATE_AND_TIME = { dateStyle: 'short', timeStyle: 'short' } as const;

function isMoney(value: unknown): value is Money {
  return typeof value === 'object' && value !== null && 'minorUnits' in value;
}

/** Writes an argument that has no type, such as `{name}`. */
export const writePlain: Writer = (given, { locale }) => {
  if (typeof given === 'string' || typeof given === 'boolean') return String(given);
  const value = plainInput(given);
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'string') {
    return formatNumber(value, locale, ALL_DIGITS);
  }
  if (isMoney(value)) return formatMoney(value, locale);
  if (value instanceof Date) return formatDate(value, locale, DATE_AND_TIME);
  if (typeof value === 'object' && value && findFormatter(value)) return render(locale, '{}', [value]);
  throw new TypeError(
    `Cannot write ${describe(value)}: give the argument a type, or wrap it in asFormatted()`,
  );
};

/** Writes `{n, number}`. A `Money` is written as one, whatever the style. */
export function numberWriter({ number, money, scale }: NumberArgumentStyle): Writer {
  return (value, { locale }) => {
    if (isMoney(value)) {
      if (money && !scale) return formatMoney(value, locale, money);
      throw new TypeError('A Money takes no percent, unit or scale');
    }
    const amount = scale ? scaled(countOf(value), scale) : countOf(value);
    return number ? formatNumber(amount, locale, number) : formatMoney(amount, locale, money);
  };
}

/** Writes `{d, date}` or `{t, time}`. */
export function dateWriter(options: DateOptions): Writer {
  return (value, { locale }) => formatDate(value as DateInput, locale, options);
}
