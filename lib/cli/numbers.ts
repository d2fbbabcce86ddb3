import { Locale } from '../../locales/locale.js';
import { defaultCurrency } from '../everyday/currency.js';
import { moneyCodec } from '../everyday/money-codec.js';
import type { MoneyOptions } from '../everyday/money-codec.js';
import { decimalString } from '../everyday/number-codec.js';
import type { NumberCodec } from '../everyday/number-codec.js';
import { numberCodec } from '../everyday/number-format.js';
import { usageFailure } from './failure.js';
import type { Kind } from './flags.js';
import type { Rewrite } from './value-command.js';

type NumericKind = Exclude<Kind, 'date'>;

/** The everyday options of numbers, percents and money. */
export type NumericOptions = Omit<MoneyOptions, 'style'>;

/** From a plain decimal to the locale's text, rounded as the options say. */
export function numberFormatter(kind: NumericKind, locale: Locale, options: NumericOptions): Rewrite {
  const { readExact } = numberCodec(Locale.classic, {});
  const { writer } = codecOf(kind, locale, options);
  return (text) => writer.writeDecimal(readExact(text).value);
}

/** From the locale's text to a plain decimal with every digit. */
export function numberParser(kind: NumericKind, locale: Locale, options: NumericOptions): Rewrite {
  const { readExact } = codecOf(kind, locale, options);
  return (text) => decimalString(readExact(text));
}

/** From one locale's text to another's, with every digit. The classic locale has plain decimals. */
export function numberConverter(
  kind: NumericKind,
  from: Locale,
  to: Locale,
  options: NumericOptions,
): Rewrite {
  const { currency: code, maximumFractionDigits } = options;
  const currency = kind === 'money' ? (code ?? defaultCurrency(from) ?? defaultCurrency(to)) : undefined;
  // A percent is a plain fraction in the classic locale, so that 0.5 comes back as the 50% that it was.
  const isFraction = kind === 'percent' && from === Locale.classic;
  const { readExact } = codecOf(isFraction ? 'number' : kind, from, { currency, maximumFractionDigits });
  if (to === Locale.classic) return (text) => decimalString(readExact(text));
  const { writer } = codecOf(kind, to, { currency });
  return (text) => {
    const { value, places } = readExact(text);
    return writer.writeUnrounded(value, places);
  };
}

function codecOf(kind: NumericKind, locale: Locale, options: NumericOptions): NumberCodec {
  if (kind !== 'money')
    return numberCodec(locale, { ...options, style: kind === 'percent' ? kind : 'decimal' });
  if ((options.currency ?? defaultCurrency(locale)) === undefined)
    throw usageFailure('The locale has no currency of its own: give one, as in --currency EUR');
  return moneyCodec(locale, options);
}
