import { shortestDecimal } from '../../facets/numeric/digits/binary.js';
import { spellDecimal } from '../../facets/numeric/digits/decimal.js';
import { roundDecimal } from '../../facets/numeric/digits/round.js';
import { affixesOf } from '../../facets/numeric/layout.js';
import { NumPunct } from '../../facets/numeric/num-punct.js';
import { requireKnownOptions } from '../../facets/support/known-options.js';
import { Locale, requireLocale } from '../../locales/locale.js';
import { decimalString, writtenValue } from './number-codec.js';
import type { NumberCodec } from './number-codec.js';
import { affix, grammarOf } from './number-grammar.js';
import { NumberScan } from './number-scan.js';
import { DIGIT_OPTIONS, NumberWriter } from './number-writer.js';
import type { DigitOptions, NumberInput } from './number-writer.js';
import { oneOf, reusing } from './options.js';
import { attempt, refusal } from './parse-error.js';
import type { ParseResult } from './parse-error.js';

/** The options of {@link numberFormat}. Any other is an error. */
export interface NumberOptions extends DigitOptions {
  /** Default `decimal`. With `percent`, 0.5 is 50%. */
  readonly style?: 'decimal' | 'percent';
}

/** Writes and reads numbers in one locale and style. Its members work unbound. */
export interface NumberFormat {
  /** Writes a value as `Intl.NumberFormat` does. */
  readonly format: (value: NumberInput) => string;
  /** Reads the whole text, or throws a `ParseError`. Decimals round to the nearest double; whole digits never do. */
  readonly parse: (text: string) => number;
  /** Reads the whole text into a decimal string such as `1234.50`, with nothing rounded. */
  readonly parseExact: (text: string) => string;
  /** Like `parse`, but never throws. */
  readonly tryParse: (text: string) => ParseResult<number>;
}

/** Resolves a locale and options, for {@link numberFormat} and the command. */
export function numberCodec(
  locale: Locale,
  options: NumberOptions,
): NumberCodec & Pick<NumberFormat, 'format' | 'parse'> {
  requireKnownOptions(options, [...DIGIT_OPTIONS, 'style']);
  const punct = requireLocale(locale).use(NumPunct);
  const isPercent = oneOf('style', options.style, ['decimal', 'percent']) === 'percent';
  const layout = isPercent ? punct.percentLayout() : { positive: '#' };
  const scale = isPercent ? 2 : 0;
  const signs = { none: '', minus: punct.minusSign(), plus: punct.plusSign() };
  const [infinity, nan] = [punct.infinity(), punct.nan()];
  const writer = new NumberWriter(
    {
      punct,
      changes: { grouping: layout.grouping },
      places: [0, isPercent ? 0 : 3],
      scale,
      affixes: (shown) => affixesOf(layout, shown, signs[shown], punct.percentSign()),
    },
    options,
  );

  const signFollows = /#.*-/.test(layout.negative ?? '');
  const grammar = grammarOf(writer.readNumerals, {
    noun: 'a number',
    affixes: [
      ...[signs.minus, '-'].map((sign) => affix(sign, 'minus', signFollows)),
      ...[signs.plus, '+'].map((sign) => affix(sign, 'plus', signFollows)),
      ...(isPercent ? [punct.percentSign(), '%'] : []).map((sign) => affix(sign, 'unit')),
    ],
    exponentSigns: [punct.exponentSign(), 'e', 'E'],
    infinities: [infinity, '∞'],
    otherGrouping: isPercent ? punct.grouping() : undefined,
  });

  const scan = new NumberScan(grammar);

  return {
    writer,
    format(value) {
      if (typeof value !== 'number' || Number.isFinite(value)) return writer.write(value);
      return Number.isNaN(value)
        ? writer.surround(nan, false, true)
        : writer.surround(infinity, value < 0, false);
    },
    parse(text) {
      scan.read(text);
      const magnitude = scan.infinite ? Infinity : scan.digits.toFloat64(scan.exponent - scale);
      if (magnitude === 0 || magnitude > Number.MAX_SAFE_INTEGER)
        requireFaithful(magnitude, scan, scale, text);
      return scan.negative ? -magnitude : magnitude;
    },
    readExact: (text) => writtenValue(scan.read(text), scale, text),
  };
}

/** Refuses a double that is zero, infinite or another integer than the text says. */
function requireFaithful(magnitude: number, scan: NumberScan, scale: number, text: string): void {
  const written = scan.digits.toDecimal(false, scan.exponent - scale);
  if (written.digits === '') return;
  if (magnitude === 0 || magnitude === Infinity) {
    throw refusal('out-of-range', 'Expected a size from 5e-324 to 1.8e308', text, scan.start);
  }
  // A double this large stands for its shortest digits, and for its exact ones.
  const { whole } = spellDecimal(roundDecimal(written, 0, 'halfEven'), 0);
  if (whole === spellDecimal(shortestDecimal(magnitude), 0).whole || whole === `${BigInt(magnitude)}`) return;
  throw refusal(
    'too-precise',
    'Expected no more digits than a number holds (parseExact keeps all)',
    text,
    scan.start,
  );
}

/**
 * Resolves a locale and options once, to write and read many numbers.
 *
 * @example
 * const amount = numberFormat(locale('de'), { minimumFractionDigits: 2 });
 * amount.format(5); // '5,00'
 * amount.parse('1.234,5'); // 1234.5
 */
export function numberFormat(locale: Locale = Locale.global(), options: NumberOptions = {}): NumberFormat {
  const { format, parse, readExact } = numberCodec(locale, options);
  return {
    format,
    parse,
    parseExact: (text) => decimalString(readExact(text)),
    tryParse: (text) => attempt(parse, text),
  };
}

const reusedFormat = /* @__PURE__ */ reusing(numberFormat);

/**
 * Writes a number, a bigint or a decimal string as `Intl.NumberFormat` does.
 *
 * @example
 * formatNumber(1234567.891, locale('de'), { maximumFractionDigits: 2 }); // '1.234.567,89'
 */
export function formatNumber(value: NumberInput, locale?: Locale, options?: NumberOptions): string {
  return reusedFormat(locale, options).format(value);
}

/**
 * Reads a number as people write it in a locale, or throws a `ParseError` that says why not.
 *
 * @example
 * parseNumber('1.234,5', locale('de')); // 1234.5
 */
export function parseNumber(text: string, locale?: Locale, options?: NumberOptions): number {
  return reusedFormat(locale, options).parse(text);
}
