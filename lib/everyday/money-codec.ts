import { MoneyPunct } from '../../facets/monetary/money-punct.js';
import { patternText, requirePattern } from '../../facets/monetary/pattern.js';
import { spaceCurrency } from '../../facets/monetary/spacing.js';
import { affixesOf } from '../../facets/numeric/layout.js';
import type { Affixes, Layout, ShownSign } from '../../facets/numeric/layout.js';
import { foldText } from '../../facets/support/fold.js';
import { requireKnownOptions } from '../../facets/support/known-options.js';
import { skipCodePoints } from '../../facets/support/text.js';
import { requireLocale } from '../../locales/locale.js';
import type { Locale } from '../../locales/locale.js';
import { currencyIn, defaultCurrency, foreignSymbols, requireCurrencyCode } from './currency.js';
import type { Currency } from './currency.js';
import { writtenValue } from './number-codec.js';
import type { NumberCodec } from './number-codec.js';
import { affix, enclosingSign, grammarOf } from './number-grammar.js';
import type { Vocabulary } from './number-grammar.js';
import { NumberScan } from './number-scan.js';
import { DIGIT_OPTIONS, NumberWriter } from './number-writer.js';
import type { DigitOptions } from './number-writer.js';
import { oneOf } from './options.js';
import { refusal } from './parse-error.js';
import type { ParseError } from './parse-error.js';

/** An exact amount: `minorUnits` / 10^`fractionDigits` of `currency`. */
export interface Money {
  /** Such as cents. */
  readonly minorUnits: bigint;
  /** The ISO code. */
  readonly currency: string;
  /** How many decimals the currency has. */
  readonly fractionDigits: number;
}

/** The options of {@link moneyFormat}. Any other is an error. */
export interface MoneyOptions extends DigitOptions {
  /** An ISO code. Default: that of the locale's region. */
  readonly currency?: string;
  /** Default `symbol`. */
  readonly currencyDisplay?: 'symbol' | 'narrowSymbol' | 'code';
  /** Default `standard`. */
  readonly currencySign?: 'standard' | 'accounting';
  /** Implied; allowed so that `Intl`'s options can be passed as they are. */
  readonly style?: 'currency';
}

function moneyOptionNames(): string[] {
  return [...DIGIT_OPTIONS, 'style', 'currency', 'currencyDisplay', 'currencySign'];
}

/** Copies options, with those that spreading would lose because a class or a prototype holds them. */
export function copyOptions(options: MoneyOptions = {}): MoneyOptions {
  const known = moneyOptionNames().map((name) => [name, options[name as keyof MoneyOptions]] as const);
  return { ...options, ...Object.fromEntries(known) };
}

function moneyAffixes(
  punct: MoneyPunct,
  layout: Layout | undefined,
  shown: ShownSign,
  symbol: string,
  space: string,
): Affixes {
  const signs = { none: punct.positiveSign(), minus: punct.negativeSign(), plus: punct.plusSign() };
  const sign = signs[shown];
  // Only a C++ pattern has a place for the second half of a sign such as "()".
  if (layout && enclosingSign(sign, 'minus', true).closer === '') {
    return spaceCurrency(affixesOf(layout, shown, sign, symbol), symbol, symbol, space);
  }
  const pattern = requirePattern(shown === 'minus' ? punct.negFormat() : punct.posFormat());
  return spaceCurrency(patternText(pattern, sign, symbol, punct.symbolSpace()), symbol, symbol, space);
}

/** People leave out the dot of a symbol such as "kr.". */
function withoutDot(symbol: string): string {
  return symbol.replace(/\.$/, '');
}

function moneyVocabulary(locale: Locale, currency: Currency, shownSymbol: string): Vocabulary {
  const punct = locale.use(MoneyPunct);
  const { code, symbol, narrowSymbol = symbol } = currency;
  const foreign = foreignSymbols(locale, code).map(withoutDot);
  const isForeign = (name: string): boolean => foreign.includes(withoutDot(foldText(name)));
  // "$" is no name for Canadian dollars where it means American ones, but "CA$" is.
  const nicknames = [
    withoutDot(foldText(symbol)),
    narrowSymbol,
    code.slice(0, 2) + narrowSymbol,
    ...(currency.nicknames ?? []),
  ].filter((name) => !isForeign(name));
  const units = [symbol, shownSymbol, code, code.toLowerCase(), ...nicknames].map((name) =>
    affix(name, 'unit'),
  );
  const [negative, positive] = [punct.negativeSign(), punct.positiveSign()];
  return {
    noun: 'an amount',
    affixes: [
      ...units,
      ...[negative, '-'].map((sign) => affix(sign, 'minus')),
      ...[positive, punct.plusSign(), '+'].map((sign) => affix(sign, 'plus')),
      enclosingSign(negative, 'minus', true),
      enclosingSign(positive, 'plus', true),
      enclosingSign('()', 'minus', false),
    ],
    otherGrouping: currency.accounting?.grouping,
    checkCurrency(word) {
      const name = foldText(word);
      const isCurrency = /\p{Sc}|^[A-Z]{3}$/u.test(name) || isForeign(name);
      return isCurrency && !units.some(({ text }) => text === name) ? `an amount in ${code}` : undefined;
    },
  };
}

/** Resolves a locale and options, for {@link moneyFormat} and the command. */
export function moneyCodec(
  locale: Locale,
  options: MoneyOptions,
): NumberCodec & { code: string; parse: (text: string) => Money } {
  requireKnownOptions(options, moneyOptionNames());
  oneOf('style', options.style, ['currency']);
  const punct = requireLocale(locale).use(MoneyPunct);
  const currency = currencyIn(locale, requireCurrencyCode(options.currency ?? defaultCurrency(locale)));
  const { code, fractionDigits, decimalPoint, thousandsSep } = currency;
  const display = oneOf('currencyDisplay', options.currencyDisplay, ['symbol', 'narrowSymbol', 'code']);
  const symbol = (display === 'code' ? code : currency[display]) ?? currency.symbol;
  const sign = oneOf('currencySign', options.currencySign, ['standard', 'accounting']);
  // As in Intl, an amount that never shows a sign has no accounting form.
  const layout = currency[options.signDisplay === 'never' ? 'standard' : sign];
  const space = punct.currencySpacing() || (currency.isOwn && symbol !== code ? '' : ' ');
  const writer = new NumberWriter(
    {
      punct,
      changes: { decimalPoint, thousandsSep, grouping: layout?.grouping },
      places: [fractionDigits, fractionDigits],
      scale: 0,
      affixes: (shown) => moneyAffixes(punct, layout, shown, symbol, space),
    },
    options,
  );
  const vocabulary = moneyVocabulary(locale, currency, symbol);
  const grammar = grammarOf(
    writer.readNumerals,
    layout?.grouping ? { ...vocabulary, otherGrouping: punct.grouping() } : vocabulary,
  );
  const scan = new NumberScan(grammar);
  const tooPrecise = (text: string, places: number): ParseError => {
    const index = skipCodePoints(text, scan.fractionStart, places);
    return refusal(
      'too-precise',
      `Expected ${places ? `at most ${places}` : 'no'} decimals for ${code}`,
      text,
      index,
    );
  };

  return {
    code,
    writer,
    parse(text) {
      scan.read(text);
      const units = scan.digits.toScaledInteger(scan.exponent + fractionDigits);
      if (units === undefined) throw tooPrecise(text, fractionDigits);
      return { minorUnits: scan.negative ? -units : units, currency: code, fractionDigits };
    },
    readExact(text) {
      scan.read(text);
      const places = Math.max(fractionDigits, writer.maximumPlaces);
      if (scan.digits.toScaledInteger(scan.exponent + places) === undefined) throw tooPrecise(text, places);
      return writtenValue(scan, 0, text);
    },
  };
}
