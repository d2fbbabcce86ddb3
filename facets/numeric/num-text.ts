import { StandardFacetId } from '../facet.js';
import type { FacetId, FacetSource } from '../facet.js';
import type { ParseResult } from '../parse-error.js';
import { pluralsOf } from '../plurals/plurals.js';
import type { Plurals } from '../plurals/plurals.js';
import { TextFacet } from '../text/text-facet.js';
import type { PluralForms } from './layout.js';
import type { NumberOptions, ResolvedNumberOptions } from './text/options.js';
import type { NumberPart } from './text/parts.js';
import { runtimeNames } from './text/runtime-names.js';
import type { NumberInput } from './text/value.js';

/** What a caller of {@link NumText} resolved once, as `ios` is to `NumPut`. Hand it on to `super`. */
export interface NumberStyle {
  /** Who asks: the everyday API, `format`'s `{:L}`, or a stream. */
  readonly surface: 'everyday' | 'format' | 'stream';
  /** The locale's other facets. */
  readonly locale: FacetSource;
  /** The everyday API's options. The other two have none. */
  readonly options: ResolvedNumberOptions | undefined;
  /**
   * This style with some options changed, and the others as the caller gave them. `undefined` takes one back.
   * A stream and `{:L}` keep the digits that their flags or spec ask for: they take `useGrouping`, and a
   * `signDisplay` of `auto`, `always` or `never`. Anything else is a `RangeError`.
   */
  with(options: NumberOptions): NumberStyle;
  /**
   * A value's one plain spelling, before any rounding: `'0'` for `0`, `-0`, `0n` and `'0.00'` alike, and `'12.5'`
   * for `'1.250e1'`. It may also be `'Infinity'`, `'-Infinity'` or `'NaN'`.
   */
  decimalOf(value: NumberInput): string;
  /** @internal */
  write(value: NumberInput): string;
  /** @internal */
  parts(value: NumberInput): NumberPart[];
  /** @internal */
  read?(text: string): ParseResult<string>;
}

/**
 * Writes and reads the whole text of a number. `formatNumber`, `{:L}` and a stream's decimal output all
 * call it, and pad what it gives.
 *
 * @example
 * class Dozen extends NumText {
 *   protected override doFormat(value: NumberInput, style: NumberStyle): string {
 *     return style.decimalOf(value) === '12' ? 'Dutzend' : super.doFormat(value, style);
 *   }
 * }
 */
export class NumText extends TextFacet<NumberInput, NumberStyle, NumberPart> {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'NumText',
    'numeric',
    () => new NumText(),
  );

  /** Reads a whole text into an exact decimal such as `-1234.50`, or `Infinity` or `-Infinity`. */
  parse(text: string, style: NumberStyle): ParseResult<string> {
    return this.doParse(text, style);
  }
  /** CLDR's category, such as `one` or `few`, for a number as it is shown, such as `1.50`. */
  pluralCategory(number: string, language: string | undefined, plurals?: Plurals): string {
    return this.doPluralCategory(number, language, plurals);
  }
  /** The forms of a unit's name, such as `{ one: '# metre', other: '# metres' }`. */
  unitNames(unit: string, display: 'short' | 'long' | 'narrow', language: string | undefined): PluralForms {
    return this.doUnitNames(unit, display, language);
  }

  protected doParse(text: string, style: NumberStyle): ParseResult<string> {
    if (style.read) return style.read(text);
    throw new TypeError("Only the everyday API's styles can read");
  }
  /** By `plurals`, which is the locale's facet, or else by CLDR's rules for the language. */
  protected doPluralCategory(number: string, language: string | undefined, plurals?: Plurals): string {
    return (plurals ?? pluralsOf(undefined, language)).select(number);
  }
  /** By the runtime's `Intl`. */
  protected doUnitNames(
    unit: string,
    unitDisplay: 'short' | 'long' | 'narrow',
    language: string | undefined,
  ): PluralForms {
    // In any other notation, Intl writes a percent by its sign and not by its name.
    const notation = unit === 'percent' ? 'compact' : 'standard';
    return runtimeNames(language, { style: 'unit', unit, unitDisplay, notation }, 'NumText.doUnitNames');
  }
}
