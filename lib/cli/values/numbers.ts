import { defaultCurrency } from '../../../facets/monetary/text/currency.js';
import type { MoneyOptions } from '../../../facets/monetary/text/options.js';
import type { NumberOptions } from '../../../facets/numeric/text/options.js';
import { Locale } from '../../../locales/locale.js';
import { moneyFormat } from '../../everyday/money-format.js';
import type { MoneyFormat } from '../../everyday/money-format.js';
import { numberFormat } from '../../everyday/number-format.js';
import type { NumberFormat } from '../../everyday/number-format.js';
import { unroundedWriter } from './unrounded.js';
import { usageFailure } from '../failure.js';
import type { Kind } from '../flags.js';
import type { Rewrite } from '../value-command.js';

type NumericKind = Exclude<Kind, 'date'>;

/** The everyday options of numbers, percents and money. A `unit` implies the unit style. */
export type NumericOptions = Omit<MoneyOptions, 'style'> & Omit<NumberOptions, 'style'>;

/** From a plain decimal to the locale's text, rounded as the options say. */
export function numberFormatter(kind: NumericKind, locale: Locale, options: NumericOptions): Rewrite {
  const { parseExact } = numberFormat(Locale.classic);
  const { format } = formatOf(kind, locale, options);
  return (text) => format(parseExact(text));
}

/** From the locale's text to a plain decimal with every digit. */
export function numberParser(kind: NumericKind, locale: Locale, options: NumericOptions): Rewrite {
  const { parseExact, tryParseExact } = formatOf(kind, locale, options);
  if (kind !== 'money' || locale !== Locale.classic) return parseExact;
  // A person's 1.500 may be fifteen hundred, but a machine value has no groups.
  const withThirdDecimal = formatOf(kind, locale, { ...options, maximumFractionDigits: 3 }).parseExact;
  return (text) => {
    const result = tryParseExact(text);
    if (result.ok) return result.value;
    if (result.error.details.reason !== 'ambiguous') throw result.error;
    return withThirdDecimal(text);
  };
}

/** From one locale's text to another's, with every digit. The classic locale has plain decimals. */
export function numberConverter(
  kind: NumericKind,
  from: Locale,
  to: Locale,
  options: NumericOptions,
): Rewrite {
  const { lenient, maximumFractionDigits, notation, compactDisplay, ...forOutput } = options;
  const { signDisplay, useGrouping, ...forBoth } = forOutput;
  const isPlain = from === Locale.classic;
  if (isPlain && notation !== undefined)
    throw usageFailure('--notation is that of the input. To write one, use imbue format');
  if (to === Locale.classic && (signDisplay !== undefined || useGrouping))
    throw usageFailure('--to C writes plain decimals, without --sign-display or --use-grouping');

  const currency =
    kind === 'money' ? (options.currency ?? defaultCurrency(from) ?? defaultCurrency(to)) : undefined;
  const shared = isPlain ? { currencyDigits: options.currencyDigits } : forBoth;
  const input = { ...shared, currency, lenient, maximumFractionDigits, notation, compactDisplay };
  // A percent is a plain fraction in the classic locale, so that 0.5 comes back as the 50% that it was.
  const parseExact = numberParser(isPlain && kind === 'percent' ? 'number' : kind, from, input);
  if (to === Locale.classic) return parseExact;
  const write = unroundedWriter(
    to,
    kind === 'money' ? { ...forOutput, currency, style: 'currency' } : withStyle(kind, forOutput),
  );
  return (text) => write(parseExact(text));
}

function withStyle(kind: NumericKind, options: NumericOptions): NumberOptions {
  return { ...options, style: kind === 'percent' ? kind : options.unit === undefined ? 'decimal' : 'unit' };
}

/** The format for a kind of number. */
export function formatOf(
  kind: NumericKind,
  locale: Locale,
  options: NumericOptions,
): NumberFormat | MoneyFormat {
  if (kind !== 'money') return numberFormat(locale, withStyle(kind, options));
  if ((options.currency ?? defaultCurrency(locale)) === undefined)
    throw usageFailure('The locale has no currency of its own: give one, as in --currency EUR');
  return moneyFormat(locale, options);
}
