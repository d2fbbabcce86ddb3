import type { LocaleContext } from '../../locale-context.js';
import { leadingMinus } from '../../numeric/layout.js';
import type { Layout, ShownSign } from '../../numeric/layout.js';
import { numeralsOf } from '../../numeric/numerals.js';
import { isOverridden, unlessOverridden } from '../../numeric/overridden.js';
import type { PunctOptions } from '../../numeric/punct-options.js';
import { BaseStyle } from '../../numeric/text/base-style.js';
import type { StyleReader } from '../../numeric/text/base-style.js';
import { numPunctFor, pluralSelector } from '../../numeric/text/everyday-style.js';
import { resolveDigitOptions } from '../../numeric/text/options.js';
import type { NumberPart } from '../../numeric/text/parts.js';
import { runtimeSystem } from '../../numeric/text/runtime-system.js';
import { canonicalText, decimalOf, shortNumberOf } from '../../numeric/text/value.js';
import type { NumberInput } from '../../numeric/text/value.js';
import type { Surroundings } from '../../numeric/text/write/affixes.js';
import { notationOf } from '../../numeric/text/write/notation.js';
import { NumberWriter } from '../../numeric/text/write/writer.js';
import { describe } from '../../support/excerpt.js';
import { oneOf } from '../../support/option-values.js';
import { decimalOfMoney, fractionDigitsOf, isMoney, requireCurrencyCode } from '../money.js';
import type { Money } from '../money.js';
import { MoneyPunct } from '../money-punct.js';
import type { MoneyStyle, MoneyText } from '../money-text.js';
import { requirePattern, splitSign, templateFields } from '../pattern.js';
import { currencyIn, defaultCurrency } from './currency.js';
import type { Currency } from './currency.js';
import { MONEY_OPTIONS } from './options.js';
import type { MoneyOptions, ResolvedMoneyOptions } from './options.js';

/** The members whose override sets a numbering system's layouts aside. */
const LAYOUT_MEMBERS = ['posFormat', 'negFormat', 'symbolSpace', 'grouping', 'currencyStyle'];

/** A locale's `MoneyPunct` for a numbering system. */
function moneyPunctFor({ locale, language }: LocaleContext, system: string | undefined): MoneyPunct {
  const punct = locale.use(MoneyPunct);
  if (system === undefined || system === punct.numberingSystem()) return punct;
  const { numeric, layouts } = runtimeSystem(language, system);
  const { digits, decimalPoint, thousandsSep, plusSign, minusSign } = numeric;
  const others = punct.otherSystems();
  const { latn = {} } = others;
  const ofSystem = others[system] ?? {
    ...latn,
    decimalPoint: decimalPoint ?? latn.decimalPoint,
    thousandsSep: thousandsSep ?? latn.thousandsSep,
    plusSign: plusSign ?? latn.plusSign,
    negativeSign: minusSign ?? latn.negativeSign,
    currencies: { '*': { ...latn.currencies?.['*'], ...layouts } },
  };
  const changes = { ...unlessOverridden(punct, MoneyPunct, ofSystem) };
  // No system has a sign of two parts, so it is a user's even in a facet that was built from plain values.
  if (splitSign(punct.negativeSign())[1] !== '') delete changes.negativeSign;
  if (LAYOUT_MEMBERS.some((member) => isOverridden(punct, MoneyPunct, member))) delete changes.currencies;
  return MoneyPunct.from(locale, { digits, ...changes, numberingSystem: system });
}

/** The layout of an amount. Without one of CLDR's, the facet's C++ patterns give it. */
function layoutOf(punct: MoneyPunct, shown: ShownSign, own: Layout | undefined): Layout {
  // A sign such as "()" belongs where the C++ pattern puts it, since it may stand in for a layout's own.
  if (own && signOf(punct, shown)[1] === '') return own;
  const pattern = requirePattern(shown === 'minus' ? punct.negFormat() : punct.posFormat());
  const template = templateFields(pattern, punct.symbolSpace()).join('');
  return { positive: template, negative: template };
}

/** The layout of an amount with a name. Of a user's pattern, only the side of the sign applies. */
function namedLayoutOf(punct: MoneyPunct, shown: ShownSign, own: Layout | undefined): Layout {
  const template = !own && /#.*-/.test(layoutOf(punct, shown, own).positive) ? '#-' : '-#';
  return { positive: template, negative: template };
}

function signOf(punct: MoneyPunct, shown: ShownSign): [head: string, tail: string] {
  return splitSign(
    shown === 'none' ? punct.positiveSign() : shown === 'minus' ? punct.negativeSign() : punct.plusSign(),
  );
}

/** How the everyday API writes amounts of one currency under one set of options. */
export class EverydayMoneyStyle
  extends BaseStyle<EverydayMoneyStyle, MoneyOptions, NumberInput | Money, Money>
  implements MoneyStyle
{
  readonly options: ResolvedMoneyOptions;
  readonly punct: MoneyPunct;
  readonly currency: Currency;
  /** Where the currency or the layout departs from the marks of `punct`. */
  readonly marks: PunctOptions;
  readonly writer: NumberWriter;

  constructor(
    context: LocaleContext,
    readonly facet: MoneyText,
    given: MoneyOptions,
    reader?: StyleReader<EverydayMoneyStyle, Money>,
  ) {
    super(context, given, MONEY_OPTIONS, reader);
    const { locale, language } = context;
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
    const around: Surroundings = {
      sign: (shown) => signOf(punct, shown),
      layout: (shown) => (isNamed ? namedLayoutOf : layoutOf)(punct, shown, layout),
      ...(isNamed
        ? { name: { type: 'currency', forms: facet.currencyNames(code, language) } }
        : { symbol: { type: 'currency', value: symbol }, spacing }),
    };

    const { decimalPoint, thousandsSep } = currency;
    const followsNumbers = isNamed && !isOverridden(locale.use(MoneyPunct), MoneyPunct, 'grouping');
    const grouping = followsNumbers ? numbers.grouping() : layout?.grouping;
    this.marks = { decimalPoint, thousandsSep, grouping };
    this.options = Object.freeze(options);
    this.punct = punct;
    this.currency = { ...currency, fractionDigits };
    this.writer = new NumberWriter({
      options,
      numerals: numeralsOf(punct, this.marks, options.useGrouping),
      scale: 0,
      notation,
      around,
      exponentSign: numbers.exponentSign(),
      minusSign: leadingMinus(numbers.minusSign()),
      pluralOf: pluralSelector(context),
    });
  }

  decimalOf(value: NumberInput | Money): string {
    return canonicalText(isMoney(value) ? decimalOfMoney(value) : decimalOf(value));
  }

  protected shortNumberOf(value: NumberInput | Money): number {
    if (!isMoney(value)) return shortNumberOf(value);
    return shortNumberOf(this.#requireOwn(value).minorUnits, value.fractionDigits);
  }

  protected untidyParts(value: NumberInput | Money): NumberPart[] {
    return this.writer.parts(isMoney(value) ? decimalOfMoney(this.#requireOwn(value)) : decimalOf(value));
  }

  /** An amount is never written with another currency's symbol. */
  #requireOwn(money: Money): Money {
    const code = this.options.currency;
    if (money.currency === code || requireCurrencyCode(money.currency) === code) return money;
    throw new RangeError(`Expected an amount in ${code}, not in ${describe(money.currency.toUpperCase())}`);
  }

  protected create(options: MoneyOptions): EverydayMoneyStyle {
    return new EverydayMoneyStyle(this.context, this.facet, options, this.reader);
  }
}
