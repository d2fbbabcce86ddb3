import { StandardFacetId } from '../facet.js';
import type { FacetId, FacetSource } from '../facet.js';
import type { PluralForms } from '../numeric/layout.js';
import type { NumberPart } from '../numeric/text/parts.js';
import { runtimeNames } from '../numeric/text/runtime-names.js';
import type { NumberInput } from '../numeric/text/value.js';
import type { ParseResult } from '../parse-error.js';
import { TextFacet } from '../text/text-facet.js';
import type { Money } from './money.js';
import type { MoneyOptions, ResolvedMoneyOptions } from './text/options.js';

/** What a caller of {@link MoneyText} resolved once. Hand it on to `super`. */
export interface MoneyStyle {
  /** The locale's other facets. */
  readonly locale: FacetSource;
  /** The caller's options, among them the `currency`. */
  readonly options: ResolvedMoneyOptions;
  /** This style with some options changed, and the others as the caller gave them. `undefined` takes one back. */
  with(options: MoneyOptions): MoneyStyle;
  /** An amount's one plain spelling in major units, before any rounding: `'0'` for `0`, `'0.00'` and a `Money` of zero. */
  decimalOf(value: NumberInput | Money): string;
  /** @internal */
  write(value: NumberInput | Money): string;
  /** @internal */
  parts(value: NumberInput | Money): NumberPart[];
  /** @internal */
  read(text: string): ParseResult<Money>;
}

/**
 * Writes and reads the whole text of an amount, for `formatMoney`, `parseMoney` and `asMoney`. A value is in major
 * units, or a `Money` in the style's currency.
 *
 * @example
 * class Free extends MoneyText {
 *   protected override doFormat(value: NumberInput | Money, style: MoneyStyle): string {
 *     return style.decimalOf(value) === '0' ? 'free' : super.doFormat(value, style);
 *   }
 * }
 */
export class MoneyText extends TextFacet<NumberInput | Money, MoneyStyle, NumberPart> {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'MoneyText',
    'monetary',
    () => new MoneyText(),
  );

  /** Reads a whole text. */
  parse(text: string, style: MoneyStyle): ParseResult<Money> {
    return this.doParse(text, style);
  }
  /** The forms of a currency's name, such as `{ one: '# euro', other: '# euros' }`. */
  currencyNames(currency: string, language: string | undefined): PluralForms {
    return this.doCurrencyNames(currency, language);
  }

  protected doParse(text: string, style: MoneyStyle): ParseResult<Money> {
    return style.read(text);
  }
  /** By the runtime's `Intl`. */
  protected doCurrencyNames(currency: string, language: string | undefined): PluralForms {
    const options = { style: 'currency', currency, currencyDisplay: 'name' } as const;
    return runtimeNames(language, options, 'MoneyText.doCurrencyNames');
  }
}
