import { Facet, StandardFacetId } from '../facet.js';
import type { FacetId, FacetSource } from '../facet.js';
import type { PluralForms } from '../numeric/layout.js';
import { partsOfText } from '../numeric/text/parts.js';
import type { NumberPart } from '../numeric/text/parts.js';
import { runtimeNames } from '../numeric/text/runtime-names.js';
import type { NumberInput } from '../numeric/text/value.js';
import type { ParseResult } from '../parse-error.js';
import type { Money } from './money.js';
import type { ResolvedMoneyOptions } from './text/options.js';

/** What a caller of {@link MoneyText} resolved once. Hand it on to `super`. */
export interface MoneyStyle {
  /** The locale's other facets. */
  readonly locale: FacetSource;
  /** The caller's options, among them the `currency`. */
  readonly options: ResolvedMoneyOptions;
  /** @internal */
  write(value: NumberInput | Money): string;
  /** @internal */
  parts(value: NumberInput | Money): NumberPart[];
  /** @internal */
  read(text: string): ParseResult<Money>;
}

/**
 * Writes and reads the whole text of an amount, for `formatMoney`, `parseMoney` and `asMoney`.
 *
 * @example
 * class Free extends MoneyText {
 *   protected override doFormat(value: NumberInput | Money, style: MoneyStyle): string {
 *     return value === 0 ? 'free' : super.doFormat(value, style);
 *   }
 * }
 */
export class MoneyText extends Facet {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'MoneyText',
    'monetary',
    () => new MoneyText(),
  );

  /** The text of an amount in major units, or of a `Money` in the style's currency. */
  format(value: NumberInput | Money, style: MoneyStyle): string {
    return this.doFormat(value, style);
  }
  /** The same in labelled parts. */
  formatToParts(value: NumberInput | Money, style: MoneyStyle): NumberPart[] {
    return this.doFormatToParts(value, style);
  }
  /** Reads a whole text. */
  parse(text: string, style: MoneyStyle): ParseResult<Money> {
    return this.doParse(text, style);
  }
  /** The forms of a currency's name, such as `{ one: '# euro', other: '# euros' }`. */
  currencyNames(currency: string, language: string | undefined): PluralForms {
    return this.doCurrencyNames(currency, language);
  }

  protected doFormat(value: NumberInput | Money, style: MoneyStyle): string {
    return style.write(value);
  }
  /** Text that an override of `doFormat` has changed is one literal part. */
  protected doFormatToParts(value: NumberInput | Money, style: MoneyStyle): NumberPart[] {
    return partsOfText(this.format(value, style), style.parts(value));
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
