import {
  decimalOfMoney,
  isMoney,
  moneyOfDecimal,
  requireAmount,
  requireCurrencyCode,
} from '../../facets/monetary/money.js';
import type { Money } from '../../facets/monetary/money.js';
import { MoneyText } from '../../facets/monetary/money-text.js';
import { EverydayMoneyStyle } from '../../facets/monetary/text/everyday-style.js';
import { MONEY_OPTIONS } from '../../facets/monetary/text/options.js';
import type { MoneyOptions, ResolvedMoneyOptions } from '../../facets/monetary/text/options.js';
import { amountReaderOf } from '../../facets/monetary/text/read/amount-reader.js';
import type { AmountReader } from '../../facets/monetary/text/read/amount-reader.js';
import { decimalString } from '../../facets/numeric/digits/decimal.js';
import type { StyleReader } from '../../facets/numeric/text/base-style.js';
import type { NumberPart } from '../../facets/numeric/text/parts.js';
import type { NumberInput } from '../../facets/numeric/text/value.js';
import { valueOrThrow } from '../../facets/parse-error.js';
import type { ParseResult } from '../../facets/parse-error.js';
import { pluralsOf } from '../../facets/plurals/plurals.js';
import { requireKnownOptions } from '../../facets/support/known-options.js';
import { readsAsBuiltIn, writesAsBuiltIn } from '../../facets/support/overrides.js';
import { withExample } from '../../facets/text/example.js';
import { createFormat } from '../../facets/text/format.js';
import type { Format } from '../../facets/text/format.js';
import { Locale } from '../../locales/locale.js';
import { copyOptions, plainInput } from './input.js';
import type { DecimalObject } from './input.js';
import { reusing } from './options.js';
import { ORIGIN } from './origin.js';
import type { FormatOrigin } from './origin.js';
import { contextOf } from './locale-context.js';

/** What the money functions take as options: their own, or `Intl`'s as they are. */
export type AnyMoneyOptions = MoneyOptions | Intl.NumberFormatOptions;

/** Writes a value in major units, or a {@link Money}, as `Intl.NumberFormat` does, and reads amounts of one currency. */
export interface MoneyFormat extends Format<Money, NumberInput | DecimalObject | Money, NumberPart> {
  /** Reads the whole text into a decimal string in major units, with as many decimals as `format` may write. */
  readonly parseExact: (text: string) => string;
  /** Like `parseExact`, but gives a refusal in place of throwing it. */
  readonly tryParseExact: (text: string) => ParseResult<string>;
  /** The options with their defaults filled in. */
  readonly resolvedOptions: () => ResolvedMoneyOptions;
  /** @internal */
  readonly [ORIGIN]: FormatOrigin<MoneyFormat, AnyMoneyOptions>;
}

const hasBuiltInReading = /* @__PURE__ */ readsAsBuiltIn(MoneyText);
const hasBuiltInWriting = /* @__PURE__ */ writesAsBuiltIn(MoneyText);

function givenOptions(options: AnyMoneyOptions): MoneyOptions {
  requireKnownOptions(options, MONEY_OPTIONS);
  return copyOptions(options as MoneyOptions, MONEY_OPTIONS);
}

function moneyStyle(
  locale: Locale,
  options: AnyMoneyOptions = {},
  reader?: StyleReader<EverydayMoneyStyle, Money>,
): EverydayMoneyStyle {
  return new EverydayMoneyStyle(
    contextOf(locale, 'monetary'),
    locale.use(MoneyText),
    givenOptions(options),
    reader,
  );
}

/** A `Money` is written in its own currency, unless another was asked for. */
function styleFor(value: NumberInput | Money, style: EverydayMoneyStyle): EverydayMoneyStyle {
  if (!isMoney(value)) return style;
  requireAmount(value);
  if (value.currency === style.options.currency) return style;
  const currency = requireCurrencyCode(value.currency);
  if (style.given.currency !== undefined || currency === style.options.currency) return style;
  return reusedStyle(style.locale as Locale, { ...style.given, currency });
}

function writerOf(style: EverydayMoneyStyle): MoneyFormat['format'] {
  const { facet } = style;
  return (given) => {
    if (typeof given === 'number' && hasBuiltInWriting(facet)) return style.write(given);
    const value = plainInput(given);
    const own = styleFor(value, style);
    return hasBuiltInWriting(facet) ? own.write(value) : facet.format(value, own);
  };
}

/** A format's `format` alone, so that a program that only writes bundles no reader. */
export function moneyWriter(locale: Locale, options: AnyMoneyOptions = {}): MoneyFormat['format'] {
  return writerOf(moneyStyle(locale, options));
}

/** Reads for `parseExact`, in which an amount keeps the decimals that it was written with. */
function readAsWritten(style: EverydayMoneyStyle, text: string): ParseResult<Money> {
  const result = amountReaderOf(style).readExact(text);
  return result.ok ? { ok: true, value: moneyOfDecimal(result.value, style.options.currency) } : result;
}

/**
 * Resolves a locale and options once, to write and read many amounts.
 *
 * @example
 * const euros = moneyFormat(locale('de'), { currency: 'EUR' });
 * euros.parse('-1.234,56 €'); // { minorUnits: -123456n, currency: 'EUR', fractionDigits: 2 }
 */
export function moneyFormat(locale: Locale = Locale.global(), options: AnyMoneyOptions = {}): MoneyFormat {
  const style = moneyStyle(locale, options, (each, text) => amountReaderOf(each).read(text));
  const { facet } = style;
  let reader: AmountReader | undefined;
  let exactStyle: EverydayMoneyStyle | undefined;

  const example = (): string => facet.format(1234.5, style);
  const tryParse = withExample(
    (text) =>
      hasBuiltInReading(facet) ? (reader ??= amountReaderOf(style)).read(text) : facet.parse(text, style),
    example,
  );
  const tryParseExact = withExample((text: string): ParseResult<string> => {
    if (hasBuiltInReading(facet)) return (reader ??= amountReaderOf(style)).readExact(text);
    const result = facet.parse(text, (exactStyle ??= moneyStyle(locale, style.given, readAsWritten)));
    if (!result.ok) return result;
    requireAmount(result.value);
    return { ok: true, value: decimalString(decimalOfMoney(result.value), result.value.fractionDigits) };
  }, example);
  const formatToParts: MoneyFormat['formatToParts'] = (given) => {
    const value = plainInput(given);
    return facet.formatToParts(value, styleFor(value, style));
  };
  return {
    ...createFormat({ format: writerOf(style), formatToParts, tryParse }),
    parseExact: (text) => valueOrThrow(tryParseExact(text)),
    tryParseExact,
    resolvedOptions: () => ({ ...style.options }),
    [ORIGIN]: { kind: 'money', locale, options: style.given, create: moneyFormat, tryParse, pluralsOf },
  };
}

const reusedStyle = /* @__PURE__ */ reusing(moneyStyle);
const reusedWriter = /* @__PURE__ */ reusing(moneyWriter);
const reusedFormat = /* @__PURE__ */ reusing(moneyFormat);

/**
 * Writes a value in major units, or a {@link Money} in its own currency, as `Intl.NumberFormat` does.
 *
 * @example
 * formatMoney(1234.5, locale('en-US'), { currency: 'EUR' }); // '€1,234.50'
 */
export function formatMoney(
  value: NumberInput | DecimalObject | Money,
  locale?: Locale,
  options?: AnyMoneyOptions,
): string {
  const amount = plainInput(value);
  if (!isMoney(amount) || options?.currency !== undefined) return reusedWriter(locale, options)(amount);
  // So that a Money needs no currency from the locale, which may have none.
  requireAmount(amount);
  const currency = requireCurrencyCode(amount.currency);
  return reusedWriter(locale, options ? { ...givenOptions(options), currency } : { currency })(amount);
}

/**
 * Reads an amount as people write it in a locale, or throws a `ParseError` that says why not.
 *
 * @example
 * parseMoney('($47.10)', locale('en-US')).minorUnits; // -4710n
 */
export function parseMoney(text: string, locale?: Locale, options?: AnyMoneyOptions): Money {
  return reusedFormat(locale, options).parse(text);
}
