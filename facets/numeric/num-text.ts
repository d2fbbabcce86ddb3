import { Facet, StandardFacetId } from '../facet.js';
import type { FacetId, FacetSource } from '../facet.js';
import type { ParseResult } from '../parse-error.js';
import type { PluralForms } from './layout.js';
import type { ResolvedNumberOptions } from './text/everyday-style.js';
import { partsOfText } from './text/parts.js';
import type { NumberPart } from './text/parts.js';
import { runtimeNames, runtimePlural } from './text/runtime-names.js';
import type { NumberInput } from './text/value.js';

/** What a caller of {@link NumText} resolved once, as `ios` is to `NumPut`. Hand it on to `super`. */
export interface NumberStyle {
  /** Who asks: the everyday API, `format`'s `{:L}`, or a stream. */
  readonly surface: 'everyday' | 'format' | 'stream';
  /** The locale's other facets. */
  readonly locale: FacetSource;
  /** The everyday API's options. The other two have none. */
  readonly options: ResolvedNumberOptions | undefined;
  /** @internal */
  write(value: NumberInput): string;
  /** @internal */
  parts?(value: NumberInput): NumberPart[];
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
 *     return value === 12 ? 'Dutzend' : super.doFormat(value, style);
 *   }
 * }
 */
export class NumText extends Facet {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'NumText',
    'numeric',
    () => new NumText(),
  );

  /** The text of a value, unpadded. */
  format(value: NumberInput, style: NumberStyle): string {
    return this.doFormat(value, style);
  }
  /** The same in labelled parts. */
  formatToParts(value: NumberInput, style: NumberStyle): NumberPart[] {
    return this.doFormatToParts(value, style);
  }
  /** Reads a whole text into an exact decimal such as `-1234.50`, or `Infinity` or `-Infinity`. */
  parse(text: string, style: NumberStyle): ParseResult<string> {
    return this.doParse(text, style);
  }
  /** CLDR's category, such as `one` or `few`, for a number as it is shown, such as `1.50`. */
  pluralCategory(number: string, language: string | undefined): string {
    return this.doPluralCategory(number, language);
  }
  /** The forms of a unit's name, such as `{ one: '# metre', other: '# metres' }`. */
  unitNames(unit: string, display: 'short' | 'long' | 'narrow', language: string | undefined): PluralForms {
    return this.doUnitNames(unit, display, language);
  }

  protected doFormat(value: NumberInput, style: NumberStyle): string {
    return style.write(value);
  }
  /** Text that an override of `doFormat` has changed is one literal part. */
  protected doFormatToParts(value: NumberInput, style: NumberStyle): NumberPart[] {
    return partsOfText(this.format(value, style), style.parts?.(value) ?? []);
  }
  protected doParse(text: string, style: NumberStyle): ParseResult<string> {
    if (style.read) return style.read(text);
    throw new TypeError("Only the everyday API's styles can read");
  }
  /** By the runtime's `Intl`. */
  protected doPluralCategory(number: string, language: string | undefined): string {
    return runtimePlural(number, language);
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
