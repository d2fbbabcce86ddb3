import { excerpt } from '../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../facets/support/known-options.js';
import { POSIX_WINDOW } from '../../facets/time/resolve.js';
import { TimePunct } from '../../facets/time/time-punct.js';
import type { DateStyle } from '../../facets/time/time-punct.js';
import { Locale, requireLocale } from '../../locales/locale.js';
import type { DateFields } from './date-fields.js';
import { patternForms, styleForms, STYLES } from './date-forms.js';
import { DateReader } from './date-reader.js';
import { DateWriter } from './date-writer.js';
import { leadOf } from './date-years.js';
import { oneOf, reusing, wholeNumber } from './options.js';
import { attempt } from './parse-error.js';
import type { ParseResult } from './parse-error.js';

/** The options of {@link dateFormat}. Any other is an error. */
export interface DateOptions {
  /** One of CLDR's four date styles. */
  readonly dateStyle?: DateStyle;
  /** One of CLDR's four time styles. */
  readonly timeStyle?: DateStyle;
  /** A `strftime` pattern such as `%d.%m.%Y`, in place of styles. */
  readonly pattern?: string;
  /** The zone to write an instant in: an IANA name, `UTC` or an offset. The default is the host's. */
  readonly timeZone?: string;
  /** The first of the hundred years that a two-digit year is read as. Default 1969. */
  readonly twoDigitYearStart?: number;
}

/** Writes and reads dates and times in one locale and style. Its members work unbound. */
export interface DateFormat {
  /** Writes a `Date`, or date fields. */
  readonly format: (value: Date | DateFields) => string;
  /** Reads the whole text into the fields that it holds, or throws a `ParseError`. */
  readonly parse: (text: string) => DateFields;
  /** Like `parse`, but never throws. */
  readonly tryParse: (text: string) => ParseResult<DateFields>;
}

const OPTIONS = ['dateStyle', 'timeStyle', 'pattern', 'timeZone', 'twoDigitYearStart'];

/**
 * Resolves a locale and options once, to write and read many dates.
 *
 * @example
 * const day = dateFormat(locale('de'), { dateStyle: 'long' });
 * day.format({ year: 2031, month: 3, day: 9 }); // '9. März 2031'
 */
export function dateFormat(locale: Locale = Locale.global(), options: DateOptions = {}): DateFormat {
  requireKnownOptions(options, OPTIONS);
  const { pattern, timeZone } = options;
  const [dateStyle, timeStyle] = (['dateStyle', 'timeStyle'] as const).map((name) =>
    options[name] === undefined ? undefined : oneOf(name, options[name], STYLES),
  );
  if (pattern !== undefined && (dateStyle ?? timeStyle))
    throw new RangeError('Give a pattern or styles, not both');
  const window = wholeNumber('twoDigitYearStart', options.twoDigitYearStart, 9900) ?? POSIX_WINDOW;
  const writer = new DateWriter(requireLocale(locale), { pattern, dateStyle, timeStyle, timeZone });

  let reader: DateReader | undefined;
  const createReader = (): DateReader => {
    const punct = locale.use(TimePunct);
    const forms =
      pattern === undefined ? styleForms(punct, dateStyle, timeStyle) : patternForms(punct, pattern);
    let example: string | undefined;
    // In UTC, so that a message is the same on every host.
    const sample = (): string =>
      (example ??= excerpt(
        new DateWriter(locale, { pattern, dateStyle, timeStyle, timeZone: 'UTC' }).write(
          new Date(Date.UTC(2031, 11, 24, 18, 30)),
        ),
      ));
    return new DateReader(
      locale,
      forms,
      { window, lead: leadOf(punct), wary: pattern === undefined },
      sample,
    );
  };
  const parse = (text: string): DateFields => (reader ??= createReader()).read(text);
  return { format: (value) => writer.write(value), parse, tryParse: (text) => attempt(parse, text) };
}

const reusedFormat = /* @__PURE__ */ reusing(dateFormat);

/**
 * Writes a `Date` or date fields. With no option, it writes a `Date`'s day, or all the fields given.
 *
 * @example
 * formatDate(new Date(0), locale('de'), { dateStyle: 'long', timeZone: 'UTC' }); // '1. Januar 1970'
 */
export function formatDate(value: Date | DateFields, locale?: Locale, options?: DateOptions): string {
  return reusedFormat(locale, options).format(value);
}

/**
 * Reads a date or time as people write it in a locale, or throws a `ParseError` that says why not.
 * With no option, it takes any of the locale's styles, or ISO 8601.
 *
 * @example
 * parseDate('9. März 2031', locale('de')); // { year: 2031, month: 3, day: 9 }
 */
export function parseDate(text: string, locale?: Locale, options?: DateOptions): DateFields {
  return reusedFormat(locale, options).parse(text);
}
