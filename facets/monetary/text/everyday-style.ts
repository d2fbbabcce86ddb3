import type { FacetSource } from '../../facet.js';
import type { Layout, ShownSign } from '../../numeric/layout.js';
import { NumText } from '../../numeric/num-text.js';
import type { PunctOptions } from '../../numeric/punct.js';
import type { Surroundings } from '../../numeric/text/write/affixes.js';
import { numPunctFor } from '../../numeric/text/everyday-style.js';
import type { LocaleContext } from '../../locale-context.js';
import { marksOf } from '../../numeric/text/read/grammar.js';
import { notationOf } from '../../numeric/text/write/notation.js';
import { DIGIT_OPTIONS, resolveDigitOptions } from '../../numeric/text/options.js';
import { joinParts, tidyParts } from '../../numeric/text/parts.js';
import type { NumberPart } from '../../numeric/text/parts.js';
import { runtimeSystem } from '../../numeric/text/runtime-system.js';
import { groupedNumerals, readerOf } from '../../numeric/text/spelling.js';
import { decimalOf, shortNumberOf } from '../../numeric/text/value.js';
import type { NumberInput } from '../../numeric/text/value.js';
import { NumberWriter } from '../../numeric/text/write/writer.js';
import type { Spelling } from '../../numeric/text/write/writer.js';
import type { ParseResult } from '../../parse-error.js';
import { requireKnownOptions } from '../../support/known-options.js';
import { oneOf } from '../../support/option-values.js';
import { decimalOfMoney, fractionDigitsOf, moneyOfDecimal, requireCurrencyCode } from '../money.js';
import type { Money } from '../money.js';
import { MoneyPunct } from '../money-punct.js';
import type { MoneyStyle, MoneyText } from '../money-text.js';
import { requirePattern, splitSign, templateFields } from '../pattern.js';
import { AmountReader } from './read/amount-reader.js';
import { currencyIn, defaultCurrency } from './currency.js';
import type { Currency } from './currency.js';
import { MONEY_OPTIONS } from './options.js';
import type { MoneyOptions, ResolvedMoneyOptions } from './options.js';
import { moneyVocabulary } from './read/vocabulary.js';

/** The currencies that receipts close with a dash, and the languages of those receipts. */
const CLOSED_BY_A_DASH: Readonly<Record<string, RegExp>> = { JPY: /^ja\b/, KRW: /^ko\b/ };

/** A locale's `MoneyPunct` for a numbering system. */
function moneyPunctFor({ locale, language }: LocaleContext, system: string | undefined): MoneyPunct {
  const punct = locale.use(MoneyPunct);
  if (system === undefined || system === punct.numberingSystem()) return punct;
  const { numeric, layouts } = runtimeSystem(language, system);
  const { digits, decimalPoint, thousandsSep, plusSign, minusSign } = numeric;
  const others = punct.otherSystems();
  const { latn = {} } = others;
  const changes = others[system] ?? {
    ...latn,
    decimalPoint: decimalPoint ?? latn.decimalPoint,
    thousandsSep: thousandsSep ?? latn.thousandsSep,
    plusSign: plusSign ?? latn.plusSign,
    negativeSign: minusSign ?? latn.negativeSign,
    currencies: { '*': { ...latn.currencies?.['*'], ...layouts } },
  };
  return MoneyPunct.from(locale, { digits, ...changes, numberingSystem: system });
}

/** The symbol, signs and layouts of an amount. Without a `layout`, the facet's C++ patterns give one. */
function surroundingsOf(
  punct: MoneyPunct,
  layout: Layout | undefined,
  symbol: string,
  spacing: string,
): Surroundings {
  const signs = { none: punct.positiveSign(), minus: punct.negativeSign(), plus: punct.plusSign() };
  return {
    symbol: { type: 'currency', value: symbol },
    spacing,
    sign: (shown) => splitSign(signs[shown]),
    layout(shown: ShownSign): Layout {
      // A sign such as "()" belongs where the C++ pattern puts it, since it may stand in for a layout's own.
      if (layout && splitSign(signs[shown])[1] === '') return layout;
      const pattern = requirePattern(shown === 'minus' ? punct.negFormat() : punct.posFormat());
      const template = templateFields(pattern, punct.symbolSpace()).join('');
      return { positive: template, negative: template };
    },
  };
}

/** How the everyday API writes and reads amounts of one currency under one set of options. */
export class EverydayMoneyStyle implements MoneyStyle {
  readonly locale: FacetSource;
  readonly options: ResolvedMoneyOptions;
  readonly writer: NumberWriter;
  readonly #context: LocaleContext;
  readonly #punct: MoneyPunct;
  readonly #currency: Currency;
  readonly #marks: PunctOptions;
  readonly #spelling: Spelling;
  #reader: AmountReader | undefined;

  constructor(context: LocaleContext, facet: MoneyText, given: MoneyOptions) {
    const { locale, language } = context;
    requireKnownOptions(given, [...DIGIT_OPTIONS, ...MONEY_OPTIONS]);
    const style = oneOf('style', given.style, ['currency']);
    const named = given.currency ?? defaultCurrency(locale);
    if (named === undefined) throw new RangeError('The locale has no currency: give the currency option');
    const code = requireCurrencyCode(named);
    const punct = moneyPunctFor(context, given.numberingSystem);
    const currency = currencyIn(locale, code, punct);
    const { currencyDigits } = given;
    const fractionDigits = fractionDigitsOf(code, currencyDigits, currency.fractionDigits);
    const display = oneOf('currencyDisplay', given.currencyDisplay, [
      'symbol',
      'narrowSymbol',
      'code',
      'name',
      'never',
    ]);
    const options = {
      ...resolveDigitOptions(given, [fractionDigits, fractionDigits], context.name, punct.numberingSystem()),
      style,
      currency: code,
      currencyDisplay: display,
      currencySign: oneOf('currencySign', given.currencySign, ['standard', 'accounting']),
      ...(currencyDigits !== undefined && { currencyDigits }),
    };

    // A name, and the words and signs of a notation, go with a plain number.
    const numbers = numPunctFor(context, given.numberingSystem);
    const isNamed = display === 'name';
    const notation = notationOf(options.notation, () => {
      const steps = numbers.compactSteps();
      return (isNamed ? steps[options.compactDisplay!] : currency.compactSteps) ?? steps.short;
    });
    // As in Intl, an amount that never shows a sign has no accounting form.
    const layout = currency[options.signDisplay === 'never' ? 'standard' : options.currencySign];
    const symbol = { ...currency, name: '', never: '' }[display] ?? currency.symbol;
    const usualSpacing = punct.currencySpacing() || (currency.isOwn && symbol !== code ? '' : ' ');
    // Chinese numerals are letters themselves, and take no space.
    const spacing = /^\p{Nd}/u.test(punct.digits()) ? usualSpacing : '';
    let around = surroundingsOf(punct, isNamed ? { positive: '#' } : layout, symbol, spacing);
    if (isNamed) {
      around = {
        ...around,
        symbol: undefined,
        name: { type: 'currency', forms: facet.currencyNames(code, language) },
      };
    }

    const { decimalPoint, thousandsSep } = currency;
    this.#marks = { decimalPoint, thousandsSep, grouping: isNamed ? numbers.grouping() : layout?.grouping };
    this.locale = locale;
    this.options = Object.freeze(options);
    this.#context = context;
    this.#punct = punct;
    this.#currency = { ...currency, fractionDigits };
    this.#spelling = {
      options,
      numerals: groupedNumerals(punct, this.#marks, options.useGrouping),
      scale: 0,
      notation,
      around,
      exponentSign: numbers.exponentSign(),
      minusSign: numbers.minusSign(),
      pluralOf: (number) => locale.use(NumText).pluralCategory(number, language),
    };
    this.writer = new NumberWriter(this.#spelling);
  }

  write(value: NumberInput | Money): string {
    return Number.isFinite(value) ? this.writer.writeNumber(value as number) : this.#writeOther(value);
  }

  #writeOther(value: NumberInput | Money): string {
    const number = isMoney(value)
      ? shortNumberOf(value.minorUnits, value.fractionDigits)
      : shortNumberOf(value);
    return Number.isFinite(number) ? this.writer.writeNumber(number) : joinParts(this.#rawParts(value));
  }

  parts(value: NumberInput | Money): NumberPart[] {
    return tidyParts(this.#rawParts(value));
  }

  #rawParts(value: NumberInput | Money): NumberPart[] {
    return this.writer.parts(isMoney(value) ? decimalOfMoney(value) : decimalOf(value));
  }

  read(text: string): ParseResult<Money> {
    return (this.#reader ??= this.#createReader()).read(text);
  }

  /** Reads a decimal string in major units, with as many decimals as may be written. */
  readExact(text: string): ParseResult<string> {
    return (this.#reader ??= this.#createReader()).readExact(text);
  }

  /** This style for `parseExact`, in which an amount keeps the decimals that it was written with. */
  exact(): MoneyStyle {
    return {
      locale: this.locale,
      options: this.options,
      write: (value) => this.write(value),
      parts: (value) => this.parts(value),
      read: (text) => {
        const result = this.readExact(text);
        return result.ok ? { ok: true, value: moneyOfDecimal(result.value, this.options.currency) } : result;
      },
    };
  }

  #createReader(): AmountReader {
    const { locale, options } = this;
    const punct = this.#punct;
    const currency = this.#currency;
    const { around, notation, exponentSign } = this.#spelling;
    const exponentSigns = notation.showsExponent ? [exponentSign, 'e', 'E'] : [];
    const vocabulary = moneyVocabulary(locale, punct, currency, around.symbol?.value ?? '', exponentSigns);
    const numerals = groupedNumerals(punct, this.#marks, options.useGrouping || 'auto');
    const otherGrouping =
      (this.#marks.grouping ? undefined : currency.accounting?.grouping) ?? punct.grouping();
    const usual = locale.use(MoneyPunct);
    const reader = readerOf(this.#spelling, this.writer, { ...vocabulary, numerals, otherGrouping, usual });
    const receiptLanguage = CLOSED_BY_A_DASH[currency.code];
    const isAtHome = defaultCurrency(locale) === currency.code;
    return new AmountReader(reader, {
      options,
      fractionDigits: currency.fractionDigits,
      vocabulary,
      otherMarks: currency.otherMarks && marksOf(...currency.otherMarks, [numerals.grouping]),
      dashCloses:
        receiptLanguage !== undefined && (isAtHome || receiptLanguage.test(this.#context.language ?? '')),
    });
  }
}

/** Tells a {@link Money}, well formed or not, from an amount in major units. */
export function isMoney(value: NumberInput | Money): value is Money {
  return typeof value === 'object' && value !== null;
}
