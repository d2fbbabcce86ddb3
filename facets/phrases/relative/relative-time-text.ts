import { StandardFacetId } from '../../facet.js';
import type { FacetId, FacetSource } from '../../facet.js';
import type { NumberPart } from '../../numeric/text/parts.js';
import type { ParseResult } from '../../parse-error.js';
import { TextFacet } from '../../text/text-facet.js';
import type { TimeZoneOption } from '../../time/zones/zone.js';
import type { RelativeTimeUnit } from './data.js';

/** A distance from now. */
export interface RelativeTime {
  /** Negative in the past, as is `-0`. */
  readonly value: number;
  /** What the value counts. */
  readonly unit: RelativeTimeUnit;
}

/** The options of `relativeTimeFormat`, as in `Intl.RelativeTimeFormat`. Any other is an error. */
export interface RelativeTimeOptions {
  /** Default `long`. Every width is read. */
  readonly style?: 'long' | 'short' | 'narrow';
  /** With `auto`, it writes "yesterday" for "1 day ago". Default `always`. Both are read. */
  readonly numeric?: 'always' | 'auto';
  /** Such as `latn` or `arab`. Default: the locale's. */
  readonly numberingSystem?: string;
  /** Where the days between two instants are counted. The default is the host's zone. */
  readonly timeZone?: TimeZoneOption;
  /** Has no effect, since the locale is given. */
  readonly localeMatcher?: 'best fit' | 'lookup';
}

/** {@link RelativeTimeOptions} with their defaults filled in. */
export interface ResolvedRelativeTimeOptions extends Required<
  Pick<RelativeTimeOptions, 'style' | 'numeric' | 'numberingSystem'>
> {
  /** The locale's tag. */
  readonly locale: string;
}

/** A labelled piece of a written relative time. */
export interface RelativeTimePart extends NumberPart {
  /** What the number counts, on each of its pieces. */
  readonly unit?: RelativeTimeUnit;
}

/** What a caller of {@link RelativeTimeText} resolved once. Hand it on to `super`. */
export interface RelativeTimeStyle {
  /** The locale's other facets. */
  readonly locale: FacetSource;
  /** The options with their defaults filled in. */
  readonly options: ResolvedRelativeTimeOptions;
  /** The same style with some options changed. */
  with(changes: RelativeTimeOptions): RelativeTimeStyle;
  /** @internal */
  read(text: string): ParseResult<RelativeTime>;
}

/**
 * Writes and reads the text of a relative time, for `relativeTimeFormat`.
 *
 * @example
 * class JustNow extends RelativeTimeText {
 *   protected override doFormat(time: RelativeTime, style: RelativeTimeStyle): string {
 *     return time.unit === 'second' ? 'just now' : super.doFormat(time, style);
 *   }
 * }
 */
export class RelativeTimeText extends TextFacet<RelativeTime, RelativeTimeStyle, RelativeTimePart> {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'RelativeTimeText',
    'time',
    () => new RelativeTimeText(),
  );

  /** Reads a whole text. */
  parse(text: string, style: RelativeTimeStyle): ParseResult<RelativeTime> {
    return this.doParse(text, style);
  }

  protected doParse(text: string, style: RelativeTimeStyle): ParseResult<RelativeTime> {
    return style.read(text);
  }
}
