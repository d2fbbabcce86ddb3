import type { Money } from '../../facets/monetary/money.js';
import type { NumberInput } from '../../facets/numeric/text/value.js';
import { memoize } from '../../facets/support/memoize.js';
import type { Format } from '../../facets/text/format.js';
import type { DateFields } from '../../facets/time/text/fields.js';
import type { Locale } from '../../locales/locale.js';
import { extractFormat } from '../stream/extract-format.js';
import type { Extractor } from '../stream/protocols.js';
import { dateFormat, formatDate } from './date-format.js';
import type { AnyDateOptions } from './date-format.js';
import type { DateInput } from './date-input.js';
import type { DecimalObject } from './input.js';
import { localized } from './localized.js';
import type { Localized } from './localized.js';
import { formatMoney, moneyFormat } from './money-format.js';
import type { AnyMoneyOptions } from './money-format.js';
import { formatNumber, numberFormat } from './number-format.js';
import type { AnyNumberOptions } from './number-format.js';

/** A kind of value that streams, `format` and `scan` write and read in their own locale. */
export interface LocalizedType<Value, Input, Options> extends Extractor<Value> {
  /** Wraps a value for `insert` or `format`. */
  (value: Input, options?: Options): Localized;
  /** The format by which this kind is read in a locale. */
  formatIn(locale: Locale): Format<Value, Input>;
}

function localizedType<Value, Input, Options>(
  write: (value: Input, locale: Locale, options?: Options) => string,
  createFormat: (locale: Locale) => Format<Value, Input>,
  align: '<' | '>',
): LocalizedType<Value, Input, Options> {
  const formatIn = memoize(createFormat);
  const wrap = (value: Input, options?: Options): Localized =>
    localized((locale) => write(value, locale, options), align);
  const extractor: Extractor<Value> = {
    extractFrom: (stream) => extractFormat(stream, formatIn(stream.getloc())),
  };
  return Object.assign(wrap, extractor, { formatIn });
}

/**
 * A number in the locale of a stream, `format` or `scan`. Called on a value, it is written as {@link formatNumber}
 * does, in their width. By itself, it is read as `parseNumber` does.
 *
 * @example
 * format(de, '{:>6}', asNumber(0.25, { style: 'percent' })); // '  25 %'
 * input.extract(asNumber);
 */
export const asNumber: LocalizedType<number, NumberInput | DecimalObject, AnyNumberOptions> =
  /* @__PURE__ */ localizedType(formatNumber, numberFormat, '>');

/**
 * An amount in the locale of a stream, `format` or `scan`. Called on a value, it is written as {@link formatMoney}
 * does, in their width. By itself, it is read as `parseMoney` does.
 *
 * @example
 * out.insert(setw(12), asMoney(price));
 * input.extract(asMoney);
 */
export const asMoney: LocalizedType<Money, NumberInput | DecimalObject | Money, AnyMoneyOptions> =
  /* @__PURE__ */ localizedType(formatMoney, moneyFormat, '>');

/**
 * A date in the locale of a stream, `format` or `scan`. Called on a value, it is written as {@link formatDate}
 * does, in their width. By itself, it is read as `parseDate` does.
 *
 * @example
 * out.insert(setw(20), asDate(day, { dateStyle: 'long' }));
 * input.extract(asDate);
 */
export const asDate: LocalizedType<DateFields, DateInput | string, AnyDateOptions> =
  /* @__PURE__ */ localizedType(formatDate, dateFormat, '<');
