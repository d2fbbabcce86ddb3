import { StandardFacetId } from '../../facet.js';
import type { FacetId, FacetSource } from '../../facet.js';
import type { ParseResult } from '../../parse-error.js';
import type { Format } from '../../text/format.js';
import type { Part } from '../../text/parts.js';
import { TextFacet } from '../../text/text-facet.js';

/** Two numbers, amounts or dates, and all between them. */
export interface Interval<T> {
  /** The first. */
  readonly start: T;
  /** The last. */
  readonly end: T;
}

/** A labelled piece of a written interval, as `Intl`'s `formatRangeToParts` gives them. */
export interface IntervalPart extends Part {
  /** The end that the piece belongs to. */
  readonly source: 'startRange' | 'endRange' | 'shared';
}

/** What a caller of {@link IntervalText} resolved once. Hand it on to `super`. */
export interface IntervalStyle {
  /** The locale's other facets. */
  readonly locale: FacetSource;
  /** What the ends are. */
  readonly kind: 'number' | 'money' | 'date';
  /** The format of one end. */
  readonly ends: Format<unknown>;
  /** @internal The example in errors. */
  readonly sample: Interval<unknown>;
  /** @internal */
  write(interval: Interval<unknown>): string;
  /** @internal */
  parts(interval: Interval<unknown>): IntervalPart[];
  /** @internal */
  read(text: string): ParseResult<Interval<unknown>>;
}

/**
 * Writes and reads the text of an interval, for `intervalFormat`.
 *
 * @example
 * class InWords extends IntervalText {
 *   protected override doFormat({ start, end }: Interval<unknown>, { ends }: IntervalStyle): string {
 *     return `from ${ends.format(start)} to ${ends.format(end)}`;
 *   }
 * }
 */
export class IntervalText extends TextFacet<Interval<unknown>, IntervalStyle, IntervalPart> {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'IntervalText',
    'numeric',
    () => new IntervalText(),
  );

  /** Reads a whole text into the values that the format of its ends reads. */
  parse(text: string, style: IntervalStyle): ParseResult<Interval<unknown>> {
    return this.doParse(text, style);
  }

  protected doParse(text: string, style: IntervalStyle): ParseResult<Interval<unknown>> {
    return style.read(text);
  }
}
