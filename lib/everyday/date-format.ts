import type { ParseResult, Refusal } from '../../facets/parse-error.js';
import { EverydayDateStyle } from '../../facets/time/text/everyday-style.js';
import type { DateFields } from '../../facets/time/text/fields.js';
import { checkOptions } from '../../facets/time/text/options.js';
import type { DateOptions, ResolvedDateOptions } from '../../facets/time/text/options.js';
import type { DatePart } from '../../facets/time/text/parts.js';
import { patternSource } from '../../facets/time/text/pattern-source.js';
import type { PatternSource } from '../../facets/time/text/pattern-source.js';
import { createParser } from '../../facets/time/text/read/parser.js';
import { TimeText } from '../../facets/time/time-text.js';
import { withExample } from '../../facets/text/example.js';
import { Locale } from '../../locales/locale.js';
import { plainDate } from './date-input.js';
import type { DateInput } from './date-input.js';
import { reusing } from './options.js';
import { ORIGIN } from './origin.js';
import type { FormatOrigin } from './origin.js';
import { contextOf } from './locale-context.js';
import { createFormat } from '../../facets/text/format.js';
import type { StandardSchemaProps } from '../../facets/text/standard-schema.js';

/** What the date functions take as options: their own, or `Intl`'s as they are. */
export type AnyDateOptions = DateOptions | Intl.DateTimeFormatOptions;

/** Writes and reads dates and times in one locale and style. Its members need no `this`, so they can be passed on. */
export interface DateFormat {
  /** Writes an instant or date fields. */
  readonly format: (value: DateInput) => string;
  /** The same in labelled parts. */
  readonly formatToParts: (value: DateInput) => DatePart[];
  /** Reads the whole text into the fields that it holds, or throws a `ParseError`. */
  readonly parse: (text: string) => DateFields;
  /** Like `parse`, but gives a refusal in place of throwing it. */
  readonly tryParse: (text: string) => ParseResult<DateFields>;
  /** The options with their defaults filled in. */
  readonly resolvedOptions: () => ResolvedDateOptions;
  /** Makes the format a Standard Schema, which form libraries take as it is. */
  readonly '~standard': StandardSchemaProps<DateFields>;
  /** @internal */
  readonly [ORIGIN]: FormatOrigin<DateFormat, DateOptions>;
}

/** What {@link dateFormat} gives: a {@link DateFormat} that writes ISO 8601 text too. */
export interface ISODateFormat extends DateFormat {
  // As methods, so that a DateFormat of the caller's own can still be assigned to a variable of this type.
  /** Writes an instant, date fields or ISO 8601 text. */
  format(this: void, value: DateInput | string): string;
  /** The same in labelled parts. */
  formatToParts(this: void, value: DateInput | string): DatePart[];
}

/**
 * Resolves a locale and options once, to write and read many dates.
 *
 * @example
 * const day = dateFormat(locale('de'), { dateStyle: 'long' });
 * day.format({ year: 2031, month: 3, day: 9 }); // '9. März 2031'
 */
export function dateFormat(locale: Locale = Locale.global(), options: AnyDateOptions = {}): ISODateFormat {
  const checked = checkOptions(options as DateOptions);
  const style = new EverydayDateStyle(contextOf(locale, 'time'), checked, createParser);
  const facet = locale.use(TimeText);
  const read = (text: string): ParseResult<DateFields> => facet.parse(text, style);
  // The reader expects a sample date in place of a blank.
  const tryParse = withExample(read, () => (style.read('') as Refusal).error.details.expected!);
  const format = createFormat({
    format: (value: DateInput | string) => facet.format(plainDate(value, style), style),
    formatToParts: (value) => facet.formatToParts(plainDate(value, style), style),
    tryParse,
  });
  const patterns = (): PatternSource =>
    patternSource(contextOf(locale, 'time'), checked, (value) => plainDate(value as DateInput, style));
  // A spread would take as long as all the rest.
  return Object.assign(format, {
    resolvedOptions: () => ({ ...style.options }),
    [ORIGIN]: { kind: 'date', locale, options: checked, create: dateFormat, tryParse, patterns } as const,
  });
}

/** The writing half of {@link dateFormat}, so that a program which only writes bundles no parser. */
function dateWriter(locale: Locale, options: AnyDateOptions = {}): ISODateFormat['format'] {
  const checked = checkOptions(options as DateOptions);
  const style = new EverydayDateStyle(contextOf(locale, 'time'), checked);
  const facet = locale.use(TimeText);
  return (value) => facet.format(plainDate(value, style), style);
}

/** The format that one-shot calls share. */
export const reusedFormat = /* @__PURE__ */ reusing(dateFormat);
const reusedWriter = /* @__PURE__ */ reusing(dateWriter);

/**
 * Writes an instant, date fields or ISO 8601 text. With no option, it writes an instant's day, or all the fields
 * given. Text stands for the fields that it holds, so `2031-03-09` is that day in every zone. A date and time
 * that ends in `Z` is an instant, and is written in the `timeZone`.
 *
 * @example
 * formatDate(new Date(0), locale('de'), { dateStyle: 'long', timeZone: 'UTC' }); // '1. Januar 1970'
 */
export function formatDate(value: DateInput | string, locale?: Locale, options?: AnyDateOptions): string {
  return reusedWriter(locale, options)(value);
}

/**
 * Reads a date or time as people write it in a locale, or throws a `ParseError` that says why not.
 * With no option, it takes any of the locale's styles, what `toLocaleString` prints, ISO 8601 with RFC 9557's
 * suffixes, and the dates of HTTP and e-mail.
 *
 * A name may be in any case and grammatical form, without dots or accents, and cut to three or more letters,
 * unless it then fits two months (French `jui`) or is English for another (Finnish `Mar`). The names of the
 * language's other regions count too. A day may be an ordinal with the right ending, and a second may have nine
 * decimals. Refused are two scripts in one number, `8:5`, short fields that touch (`930` for `%H%M`), `24:00`,
 * second 60, and a span such as `09:00-11:00`, which is a time with an offset only after ISO 8601's `T`. The names
 * of zones are CLDR's, in the locale's language or in English, and lack some abbreviations such as `KST`.
 *
 * The error's `details.reason` is one of these:
 * - `empty`, `missing-field`, `separator`, `leftover`: something else stands where a field, a mark or the end should.
 * - `digit-count`, `mixed-digits`, `too-precise`, `short-year`: a number has the wrong digits.
 * - `field-range`, `no-such-day`, `outside-era`, `contradiction`: the fields are no real date or time.
 * - `missing-day-period`, `missing-era`, `partial-date`, `loose-field`, `ambiguous-name`: they do not fix a value.
 * - `other-form`, `other-calendar`, `span`: the text is in another form than was asked for.
 * - `zone-name`, `other-zone`, `unknown-zone`, `skipped-time`, `repeated-time`, `critical-suffix`: the zone or
 *   the suffix gives no offset.
 * - `ambiguous`: the text has two readings, which `details.readings` lists.
 *
 * @example
 * parseDate('9. März 2031', locale('de')); // { year: 2031, month: 3, day: 9 }
 */
export function parseDate(text: string, locale?: Locale, options?: AnyDateOptions): DateFields {
  return reusedFormat(locale, options).parse(text);
}
