import type { MoneyOptions } from '../../facets/monetary/text/options.js';
import { NumText } from '../../facets/numeric/num-text.js';
import type { StyleReader } from '../../facets/numeric/text/base-style.js';
import { EverydayNumberStyle } from '../../facets/numeric/text/everyday-style.js';
import { NUMBER_OPTIONS } from '../../facets/numeric/text/options.js';
import type { NumberOptions, ResolvedNumberOptions } from '../../facets/numeric/text/options.js';
import type { NumberPart } from '../../facets/numeric/text/parts.js';
import { numberReaderOf } from '../../facets/numeric/text/read/number-reader.js';
import type { NumberReader } from '../../facets/numeric/text/read/number-reader.js';
import { notFinite } from '../../facets/numeric/text/read/scanner.js';
import { isInfinity, requireDecimal, toNumber } from '../../facets/numeric/text/read/to-number.js';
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
import { contextOf } from './locale-context.js';
import { moneyFormat, moneyWriter } from './money-format.js';
import { reusing } from './options.js';
import { ORIGIN } from './origin.js';
import type { FormatOrigin } from './origin.js';

/** What the number functions take as options: their own, or `Intl`'s as they are. */
export type AnyNumberOptions = NumberOptions | Intl.NumberFormatOptions;

/** Writes numbers as `Intl.NumberFormat` does, and reads them, in one locale and style. */
export interface NumberFormat extends Format<number, NumberInput | DecimalObject, NumberPart> {
  /** Reads the whole text, or throws a `ParseError`. Decimals round to the nearest double; whole digits never do. */
  readonly parse: (text: string) => number;
  /** Reads the whole text into a decimal string such as `1234.50`, with nothing rounded. */
  readonly parseExact: (text: string) => string;
  /** Like `parseExact`, but gives a refusal in place of throwing it. */
  readonly tryParseExact: (text: string) => ParseResult<string>;
  /** The options with their defaults filled in. */
  readonly resolvedOptions: () => ResolvedNumberOptions;
  /** @internal */
  readonly [ORIGIN]: FormatOrigin<NumberFormat, AnyNumberOptions>;
}

const hasBuiltInReading = /* @__PURE__ */ readsAsBuiltIn(NumText);
const hasBuiltInWriting = /* @__PURE__ */ writesAsBuiltIn(NumText);

function numberStyle(
  locale: Locale,
  options: AnyNumberOptions,
  reader?: StyleReader<EverydayNumberStyle, string>,
): EverydayNumberStyle {
  if ((options as MoneyOptions | null)?.currency !== undefined) {
    throw new RangeError('The option "currency" is not supported without style: "currency"');
  }
  const context = contextOf(locale, 'numeric');
  requireKnownOptions(options, NUMBER_OPTIONS);
  const given = copyOptions(options as NumberOptions, NUMBER_OPTIONS);
  return new EverydayNumberStyle(context, locale.use(NumText), given, reader);
}

function writerOf(style: EverydayNumberStyle): NumberFormat['format'] {
  const { facet } = style;
  return (value) =>
    hasBuiltInWriting(facet) ? style.write(plainInput(value)) : facet.format(plainInput(value), style);
}

/** A format's `format` alone, so that a program that only writes bundles no reader. */
function numberWriter(locale: Locale, options: AnyNumberOptions = {}): NumberFormat['format'] {
  if (options?.style === 'currency') return moneyWriter(locale, options);
  return writerOf(numberStyle(locale, options));
}

/**
 * Resolves a locale and options once, to write and read many numbers.
 *
 * @example
 * const amount = numberFormat(locale('de'), { minimumFractionDigits: 2 });
 * amount.format(5); // '5,00'
 * amount.parse('1.234,5'); // 1234.5
 */
export function numberFormat(locale: Locale = Locale.global(), options: AnyNumberOptions = {}): NumberFormat {
  if (options?.style === 'currency') return amountFormat(locale, options as MoneyOptions);
  const style = numberStyle(locale, options, (each, text) => numberReaderOf(each).readExact(text));
  const { facet } = style;
  let reader: NumberReader | undefined;

  const example = (): string => facet.format(style.options.style === 'percent' ? 0.125 : 1234.5, style);
  const tryParse = withExample(
    (text) =>
      hasBuiltInReading(facet)
        ? (reader ??= numberReaderOf(style)).readNumber(text)
        : toNumber(facet.parse(text, style), text),
    example,
  );
  const tryParseExact = withExample((text: string): ParseResult<string> => {
    const result = facet.parse(text, style);
    if (!result.ok) return result;
    if (isInfinity(result.value)) return notFinite(text, Math.max(text.indexOf('∞'), 0));
    if (!hasBuiltInReading(facet)) requireDecimal(result.value);
    return result;
  }, example);
  const formatToParts: NumberFormat['formatToParts'] = (value) =>
    facet.formatToParts(plainInput(value), style);
  return {
    ...createFormat({ format: writerOf(style), formatToParts, tryParse }),
    parseExact: (text) => valueOrThrow(tryParseExact(text)),
    tryParseExact,
    resolvedOptions: () => ({ ...style.options }),
    [ORIGIN]: originOf(locale, style.given, tryParse),
  };
}

/** `Intl`'s currency style: money that is read as a number. */
function amountFormat(locale: Locale, options: MoneyOptions): NumberFormat {
  const money = moneyFormat(locale, options);
  const tryParse = withExample(
    (text) => toNumber(money.tryParseExact(text), text),
    () => money.format(1234.5),
  );
  return {
    ...money,
    ...createFormat({ ...money, tryParse }),
    [ORIGIN]: originOf(locale, money[ORIGIN].options, tryParse),
  };
}

function originOf(locale: Locale, options: object, tryParse: unknown): NumberFormat[typeof ORIGIN] {
  return { kind: 'number', locale, options, create: numberFormat, tryParse, pluralsOf };
}

const reusedWriter = /* @__PURE__ */ reusing(numberWriter);
const reusedFormat = /* @__PURE__ */ reusing(numberFormat);

/**
 * Writes a number, a bigint or a decimal string as `Intl.NumberFormat` does.
 *
 * @example
 * formatNumber(1234567.891, locale('de'), { maximumFractionDigits: 2 }); // '1.234.567,89'
 */
export function formatNumber(
  value: NumberInput | DecimalObject,
  locale?: Locale,
  options?: AnyNumberOptions,
): string {
  return reusedWriter(locale, options)(value);
}

/**
 * Reads a number as people write it in a locale, or throws a `ParseError` that says why not.
 *
 * @example
 * parseNumber('1.234,5', locale('de')); // 1234.5
 */
export function parseNumber(text: string, locale?: Locale, options?: AnyNumberOptions): number {
  return reusedFormat(locale, options).parse(text);
}
