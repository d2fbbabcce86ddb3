import { makeDecimal } from '../../facets/numeric/digits/decimal.js';
import type { Decimal } from '../../facets/numeric/digits/decimal.js';
import { describe } from '../../facets/support/excerpt.js';
import { Locale } from '../../locales/locale.js';
import { requireCurrencyCode } from './currency.js';
import { copyOptions, moneyCodec } from './money-codec.js';
import type { Money, MoneyOptions } from './money-codec.js';
import { decimalString } from './number-codec.js';
import type { NumberInput } from './number-writer.js';
import { reusing, wholeNumber } from './options.js';
import { attempt } from './parse-error.js';
import type { ParseResult } from './parse-error.js';

/** Writes and reads amounts of one currency in one locale. Its members work unbound. */
export interface MoneyFormat {
  /** Writes a value in major units, or a {@link Money}, as `Intl.NumberFormat` does. */
  readonly format: (value: NumberInput | Money) => string;
  /** Reads the whole text, or throws a `ParseError`. */
  readonly parse: (text: string) => Money;
  /** Reads the whole text into a decimal string in major units, with as many decimals as `format` may write. */
  readonly parseExact: (text: string) => string;
  /** Like `parse`, but never throws. */
  readonly tryParse: (text: string) => ParseResult<Money>;
}

function isMoney(value: NumberInput | Money): value is Money {
  return typeof value === 'object' && typeof value?.minorUnits === 'bigint';
}

function decimalOf({ minorUnits, fractionDigits }: Money): Decimal {
  const places = wholeNumber('fractionDigits', fractionDigits ?? NaN, 100)!;
  return makeDecimal(minorUnits < 0, `${minorUnits < 0 ? -minorUnits : minorUnits}`, -places);
}

/**
 * Resolves a locale and options once, to write and read many amounts.
 *
 * @example
 * const euros = moneyFormat(locale('de'), { currency: 'EUR' });
 * euros.parse('-1.234,56 €'); // { minorUnits: -123456n, currency: 'EUR', fractionDigits: 2 }
 */
export function moneyFormat(locale: Locale = Locale.global(), options: MoneyOptions = {}): MoneyFormat {
  const { code, writer, parse, readExact } = moneyCodec(locale, options);
  const settings = copyOptions(options);
  return {
    format(value) {
      if (!isMoney(value)) return writer.write(value);
      const currency = requireCurrencyCode(value.currency ?? null);
      if (currency === code) return writer.writeDecimal(decimalOf(value));
      if (settings.currency === undefined)
        return reusedFormat(locale, { ...settings, currency }).format(value);
      throw new RangeError(`Expected an amount in ${code}, not in ${describe(currency)}`);
    },
    parse,
    parseExact: (text) => decimalString(readExact(text)),
    tryParse: (text) => attempt(parse, text),
  };
}

const reusedFormat = /* @__PURE__ */ reusing(moneyFormat);

/**
 * Writes a value in major units, or a {@link Money} in its own currency, as `Intl.NumberFormat` does.
 *
 * @example
 * formatMoney(1234.5, locale('en-US'), { currency: 'EUR' }); // '€1,234.50'
 */
export function formatMoney(value: NumberInput | Money, locale?: Locale, options?: MoneyOptions): string {
  // So that a Money needs no currency from the locale, which may have none.
  const settings =
    isMoney(value) && options?.currency === undefined
      ? { ...copyOptions(options), currency: value.currency }
      : options;
  return reusedFormat(locale, settings).format(value);
}

/**
 * Reads an amount as people write it in a locale, or throws a `ParseError` that says why not.
 *
 * @example
 * parseMoney('($47.10)', locale('en-US')).minorUnits; // -4710n
 */
export function parseMoney(text: string, locale?: Locale, options?: MoneyOptions): Money {
  return reusedFormat(locale, options).parse(text);
}
