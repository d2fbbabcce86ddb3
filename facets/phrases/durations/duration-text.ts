import { StandardFacetId } from '../../facet.js';
import type { FacetId, FacetSource } from '../../facet.js';
import type { NumberPart } from '../../numeric/text/parts.js';
import type { ParseResult } from '../../parse-error.js';
import { TextFacet } from '../../text/text-facet.js';
import type { DurationFields } from './data.js';
import type { DurationOptions, ResolvedDurationOptions } from './options.js';

/** A labelled piece of a written duration. */
export interface DurationPart extends NumberPart {
  /** The unit that the piece belongs to, in the singular, such as `hour`. */
  readonly unit?: string;
}

/** What a caller of {@link DurationText} resolved once. Hand it on to `super`. */
export interface DurationTextStyle {
  /** The locale's other facets. */
  readonly locale: FacetSource;
  /** The options with their defaults filled in. */
  readonly options: ResolvedDurationOptions;
  /** The same style with some options changed. */
  with(changes: DurationOptions): DurationTextStyle;
  /** @internal */
  read(text: string): ParseResult<DurationFields>;
}

/**
 * Writes and reads the text of a duration, for `durationFormat`.
 *
 * @example
 * class NoSeconds extends DurationText {
 *   protected override doFormat({ hours, minutes }: DurationFields, style: DurationTextStyle): string {
 *     return super.doFormat({ hours, minutes }, style);
 *   }
 * }
 */
export class DurationText extends TextFacet<DurationFields, DurationTextStyle, DurationPart> {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'DurationText',
    'time',
    () => new DurationText(),
  );

  /** Reads a whole text into the fields that are not zero. */
  parse(text: string, style: DurationTextStyle): ParseResult<DurationFields> {
    return this.doParse(text, style);
  }

  protected doParse(text: string, style: DurationTextStyle): ParseResult<DurationFields> {
    return style.read(text);
  }
}
