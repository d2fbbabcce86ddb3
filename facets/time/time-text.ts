import { Facet, StandardFacetId } from '../facet.js';
import type { FacetId, FacetSource } from '../facet.js';
import type { ParseResult } from '../parse-error.js';
import type { DateFields } from './text/fields.js';
import type { ResolvedDateOptions } from './text/options.js';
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
 * the words and patterns that are too many to ship, which come from the runtime's `Intl`.
 *
 * @example
 * class Christmas extends TimeText {
 *   protected override doFormat(value: Date | DateFields, style: TimeTextStyle): string {
 *     const { month, day } = style.fieldsOf(value);
 *     return month === 12 && day === 24 ? 'Heiligabend' : super.doFormat(value, style);
 *   }
 * }
 */
export class TimeText extends Facet {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId('TimeText', 'time', () => new TimeText());

  /** The text of a value, unpadded. */
  format(value: Date | DateFields, style: TimeTextStyle): string {
    return this.doFormat(value, style);
  }
  /** The same in labelled parts. */
  formatToParts(value: Date | DateFields, style: TimeTextStyle): DatePart[] {
    return this.doFormatToParts(value, style);
  }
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

  protected doFormat(value: Date | DateFields, style: TimeTextStyle): string {
    return style.write(value);
  }
  /** Text that an override of `doFormat` has changed is one literal part. */
  protected doFormatToParts(value: Date | DateFields, style: TimeTextStyle): DatePart[] {
    const text = this.format(value, style);
    const usual = usualParts(value, style);
    return usual.map((part) => part.value).join('') === text ? usual : [{ type: 'literal', value: text }];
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

/** None for a value that only an override can write. */
function usualParts(value: Date | DateFields, style: TimeTextStyle): DatePart[] {
  try {
    return style.parts(value);
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}
