import { requireKnownOptions } from '../../support/known-options.js';
import { oneOf, wholeNumber } from '../../support/option-values.js';
import { CALENDAR_IDS } from '../calendars/ids.js';
import type { CalendarId } from '../calendars/ids.js';
import { requirePattern } from '../pattern/tokens.js';
import { HOUR_CYCLES } from '../time-data.js';
import type { DateStyle, HourCycle } from '../time-data.js';
import type { TimeZoneOption } from '../zones/zone.js';

/** The parts of a date to write, as in `Intl.DateTimeFormat`. The locale decides their order and punctuation. */
export interface DateComponents {
  /** The day of the week. */
  readonly weekday?: 'long' | 'short' | 'narrow';
  /** Such as AD. */
  readonly era?: 'long' | 'short' | 'narrow';
  /** Whole, or its last two digits. */
  readonly year?: 'numeric' | '2-digit';
  /** A number or a name. */
  readonly month?: 'numeric' | '2-digit' | 'long' | 'short' | 'narrow';
  /** The day of the month. */
  readonly day?: 'numeric' | '2-digit';
  /** Such as "in the evening", in place of AM and PM. */
  readonly dayPeriod?: 'long' | 'short' | 'narrow';
  /** On the locale's clock, unless `hour12` or `hourCycle` names another. */
  readonly hour?: 'numeric' | '2-digit';
  /** The locale decides on the padding. */
  readonly minute?: 'numeric' | '2-digit';
  /** The locale decides on the padding. */
  readonly second?: 'numeric' | '2-digit';
  /** The decimals of a second, which are cut off and not rounded. */
  readonly fractionalSecondDigits?: 1 | 2 | 3;
  /** The zone's name or offset. */
  readonly timeZoneName?: 'short' | 'long' | 'shortOffset' | 'longOffset' | 'shortGeneric' | 'longGeneric';
}

/** The options of `dateFormat`. Any other is an error. */
export interface DateOptions extends DateComponents {
  /** One of CLDR's four date styles. */
  readonly dateStyle?: DateStyle;
  /** One of CLDR's four time styles. */
  readonly timeStyle?: DateStyle;
  /** A `strftime` pattern such as `%d.%m.%Y`, in place of styles and components. */
  readonly pattern?: string;
  /** The zone to write an instant in, and whose names are read. The default is the host's, for writing only. */
  readonly timeZone?: TimeZoneOption;
  /** Whether the clock has 12 hours or 24. It outranks `hourCycle`. */
  readonly hour12?: boolean;
  /** The hours of the clock. The default is the locale's. */
  readonly hourCycle?: HourCycle;
  /**
   * The calendar of the text, which `-u-ca-` in the locale's name sets too. Fields are always in the ISO calendar.
   * The Japanese calendar starts with Meiji, in 1868, and the Persian is the arithmetical one of 33 years.
   */
  readonly calendar?: CalendarId;
  /** The digits, such as `arab`. */
  readonly numberingSystem?: string;
  /** The first of the hundred years that a two-digit year is read as. Default 1969. If given, any form may have one. */
  readonly twoDigitYearStart?: number;
  /** Writes the whole year where the form has two digits. */
  readonly fullYear?: boolean;
  /** Reads any of the locale's dates, any of its times, or either and both, whatever form is written. */
  readonly accept?: 'date' | 'time' | 'any';
  /** Also reads any separator, a leading whole year, two-digit years and English month names. */
  readonly lenient?: boolean;
  /** Has no effect, since the locale is given. */
  readonly localeMatcher?: 'best fit' | 'lookup';
  /** Has no effect: patterns are matched by LDML's rules. */
  readonly formatMatcher?: 'best fit' | 'basic';
}

/** What `resolvedOptions` gives. Components are as the locale's pattern has them. */
export interface ResolvedDateOptions extends Omit<DateOptions, 'localeMatcher' | 'formatMatcher'> {
  /** The locale's name. */
  readonly locale: string;
  /** As given, or the locale's. */
  readonly calendar: CalendarId;
  /** As given, or the locale's. */
  readonly numberingSystem: string;
  /** The zone's name. */
  readonly timeZone: string;
}

const TEXT = ['long', 'short', 'narrow'];
const NUMBER = ['numeric', '2-digit'];
const FLAG = [true, false];

/** The styles, in the order in which they are tried. */
export const STYLES: readonly DateStyle[] = ['medium', 'short', 'long', 'full'];

/** The components of a date. */
export const DATE_COMPONENTS = ['weekday', 'era', 'year', 'month', 'day'] as const;
/** The components of a time. */
export const TIME_COMPONENTS = [
  'dayPeriod',
  'hour',
  'minute',
  'second',
  'fractionalSecondDigits',
  'timeZoneName',
] as const;

/** The values of each option, or `undefined` for one that is checked otherwise. */
const CHOICES: Readonly<Record<keyof DateOptions, readonly unknown[] | undefined>> = {
  dateStyle: STYLES,
  timeStyle: STYLES,
  pattern: undefined,
  timeZone: undefined,
  twoDigitYearStart: undefined,
  weekday: TEXT,
  era: TEXT,
  year: NUMBER,
  month: ['numeric', '2-digit', 'long', 'short', 'narrow'],
  day: NUMBER,
  dayPeriod: TEXT,
  hour: NUMBER,
  minute: NUMBER,
  second: NUMBER,
  fractionalSecondDigits: [1, 2, 3],
  timeZoneName: ['short', 'long', 'shortOffset', 'longOffset', 'shortGeneric', 'longGeneric'],
  hour12: FLAG,
  hourCycle: HOUR_CYCLES,
  calendar: CALENDAR_IDS,
  numberingSystem: undefined,
  fullYear: FLAG,
  accept: ['date', 'time', 'any'],
  lenient: FLAG,
  localeMatcher: ['best fit', 'lookup'],
  formatMatcher: ['best fit', 'basic'],
};

const OPTIONS = /* @__PURE__ */ Object.keys(CHOICES) as (keyof DateOptions)[];
const LAST_WINDOW = 9900;

/** The first component that options name. */
export function firstComponent(options: DateComponents): string | undefined {
  const isGiven = (name: keyof DateComponents): boolean => options[name] !== undefined;
  return DATE_COMPONENTS.find(isGiven) ?? TIME_COMPONENTS.find(isGiven);
}

/** A checked copy of the options that are given. */
export function checkOptions(given: DateOptions): DateOptions {
  requireKnownOptions(given, OPTIONS);
  const copy: Record<string, unknown> = {};
  for (const name of OPTIONS) {
    const value = given[name];
    if (value !== undefined) copy[name] = CHOICES[name] ? oneOf(name, value, CHOICES[name]) : value;
  }
  const options: DateOptions = copy;
  wholeNumber('twoDigitYearStart', options.twoDigitYearStart, LAST_WINDOW);
  const hasStyle = (options.dateStyle ?? options.timeStyle) !== undefined;
  const component = firstComponent(options);
  if (hasStyle && component) throw new TypeError(`Give styles or components such as ${component}, not both`);
  if (options.pattern === undefined) return options;
  requirePattern(options.pattern);
  if (hasStyle) throw new RangeError('Give a pattern or styles, not both');
  // The form of a zone's name is that of the pattern's %Z.
  if (component && component !== 'timeZoneName')
    throw new RangeError(`Give a pattern or components such as ${component}, not both`);
  if ((options.hour12 ?? options.hourCycle) === undefined) return options;
  throw new RangeError('A pattern has its own clock: use %H or %I in place of hour12 and hourCycle');
}

/**
 * Checked options with some changes, in which `undefined` takes an option away. Styles, components and a pattern
 * exclude each other, so a change to one of the three drops the other two.
 */
export function changedOptions(options: DateOptions, changes: DateOptions): DateOptions {
  requireKnownOptions(changes, OPTIONS);
  const components = [...DATE_COMPONENTS, ...TIME_COMPONENTS].filter((name) => name !== 'timeZoneName');
  const styles = ['dateStyle', 'timeStyle'] as const;
  const isChanged = (name: keyof DateOptions): boolean => changes[name] !== undefined;
  const dropped = [
    'tokens',
    ...(styles.some(isChanged) ? [...components, 'timeZoneName', 'pattern'] : []),
    ...(components.some(isChanged) ? [...styles, 'pattern'] : []),
    ...(isChanged('pattern') ? [...styles, ...components, 'hour12', 'hourCycle'] : []),
    // It would outrank the change.
    ...(isChanged('hourCycle') ? ['hour12'] : []),
  ];
  return checkOptions({
    ...options,
    ...Object.fromEntries(dropped.map((name) => [name, undefined])),
    ...changes,
  });
}
