import { StandardFacetId } from '../facet.js';
import type { FacetId, FacetSource } from '../facet.js';
import type { ParseResult } from '../parse-error.js';
import { TextFacet } from '../text/text-facet.js';
import type { DateFields } from './text/fields.js';
import type { DateOptions, ResolvedDateOptions } from './text/options.js';
import type { DatePart } from './text/parts.js';
import { runtimeFieldName, runtimeNames, runtimeZoneName } from './text/runtime/names.js';
import type { NameQuery, ZoneNameStyle } from './text/runtime/names.js';
import { runtimePattern } from './text/runtime/patterns.js';
import type { CalendarPattern } from './text/runtime/patterns.js';

/** What a caller of {@link TimeText} resolved once, as `ios` is to `TimePut`. Hand it on to `super`. */
export interface TimeTextStyle {
  /** The locale's other facets. */
  readonly locale: FacetSource;
  /** The options with their defaults filled in. */
  readonly options: ResolvedDateOptions;
  /**
   * The same style with some options changed, to hand on to `super`. A style, a component or a pattern replaces
   * the other two kinds, and `undefined` takes an option away.
   */
  with(options: DateOptions): TimeTextStyle;
  /** The fields of a value. Those of a `Date` are what a clock in the style's zone shows. */
  fieldsOf(value: Date | DateFields): DateFields;
  /** @internal */
  write(value: Date | DateFields): string;
  /** @internal */
  parts(value: Date | DateFields): DatePart[];
  /** @internal */
  read(text: string): ParseResult<DateFields>;
}

/**
 * Writes and reads the whole text of a date or time, for `formatDate`, `parseDate` and `asDate`. It also gives
 * the words and patterns that are too many to ship, which come from the runtime's `Intl`. `putTime`, `getTime` and
 * chrono's formats do not pass through it: they have `TimePut`, `TimeGet` and `TimePunct`.
 *
 * @example
 * class Christmas extends TimeText {
 *   protected override doFormat(value: Date | DateFields, style: TimeTextStyle): string {
 *     const { month, day } = style.fieldsOf(value);
 *     return month === 12 && day === 24 ? 'Heiligabend' : super.doFormat(value, style);
 *   }
 * }
 */
export class TimeText extends TextFacet<Date | DateFields, TimeTextStyle, DatePart> {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId('TimeText', 'time', () => new TimeText());

  /** Reads a whole text into the fields that it holds. */
  parse(text: string, style: TimeTextStyle): ParseResult<DateFields> {
    return this.doParse(text, style);
  }
  /** The names that `TimePunct` lacks: narrow ones, eras, parts of the day and other calendars' months. */
  names(query: NameQuery, language: string | undefined): readonly string[] {
    return this.doNames(query, language);
  }
  /** What an IANA zone is called at an instant. */
  zoneName(zone: string, instant: Date, style: ZoneNameStyle, language: string | undefined): string {
    return this.doZoneName(zone, instant, style, language);
  }
  /** The word for a field such as `day`, which labels it where no pattern has the components together. */
  fieldName(field: string, language: string | undefined): string {
    return this.doFieldName(field, language);
  }
  /** How dates are laid out under options that name another calendar than the Gregorian. */
  calendarPattern(options: Intl.DateTimeFormatOptions, language: string | undefined): CalendarPattern {
    return this.doCalendarPattern(options, language);
  }

  protected doParse(text: string, style: TimeTextStyle): ParseResult<DateFields> {
    return style.read(text);
  }
  /** By the runtime's `Intl`. */
  protected doNames(query: NameQuery, language: string | undefined): readonly string[] {
    return runtimeNames(query, language);
  }
  /** By the runtime's `Intl`. */
  protected doZoneName(
    zone: string,
    instant: Date,
    style: ZoneNameStyle,
    language: string | undefined,
  ): string {
    return runtimeZoneName(zone, instant, style, language);
  }
  /** By the runtime's `Intl`. */
  protected doFieldName(field: string, language: string | undefined): string {
    return runtimeFieldName(field, language);
  }
  /** By the runtime's `Intl`. */
  protected doCalendarPattern(
    options: Intl.DateTimeFormatOptions,
    language: string | undefined,
  ): CalendarPattern {
    return runtimePattern(options, language);
  }
}
