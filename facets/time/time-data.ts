// The plain data that a TimePunct is made from.
import type { CalendarId } from './calendars/ids.js';
import type { CivilDate } from './civil.js';

/** CLDR's four lengths of a date or time. */
export type DateStyle = 'full' | 'long' | 'medium' | 'short';

/** `wide` is `%B` and `%A`; `abbreviated` is `%b` and `%a`. */
export type NameWidth = 'wide' | 'abbreviated';

/** A name's width, or `narrow` for the shortest form, such as `M`. */
export type NameLength = NameWidth | 'narrow';

/** Every {@link HourCycle}. */
export const HOUR_CYCLES: readonly HourCycle[] = ['h11', 'h12', 'h23', 'h24'];

/** A clock's hours: 0 to 11, 1 to 12, 0 to 23 or 1 to 24. */
export type HourCycle = 'h11' | 'h12' | 'h23' | 'h24';

/** `format` is a name inside a date (марта); `standalone` is the name alone (март), as `%OB` writes it. */
export type NameForm = 'format' | 'standalone';

/** The specifiers that stand for a pattern of the locale's. */
export type PatternName = 'c' | 'x' | 'X' | 'r' | 'Ec' | 'Ex' | 'EX';

/** Month names from January, or weekday names from Sunday. */
export interface Names {
  /** In a date. */
  readonly wide: readonly string[];
  /** In a date. */
  readonly abbreviated: readonly string[];
  /** Where the names differ when they stand alone. */
  readonly standalone?: Partial<Record<NameWidth, readonly string[]>>;
}

/** A span of years that `%EC`, `%Ey` and `%EY` count in, as POSIX defines it. */
export interface Era {
  /** `%EC` */
  readonly name: string;
  /** The pattern of `%EY`. */
  readonly pattern: string;
  /** The day that the era counts from. Year 0 is 1 BC. */
  readonly start: CivilDate;
  /** Its other end, which may lie before `start`. An infinite year leaves it open. */
  readonly end: CivilDate;
  /** The number of the year that holds `start`. */
  readonly firstYear: number;
  /** 1 if year numbers grow with time, -1 if they shrink. */
  readonly direction: 1 | -1;
}

/** The calendar that a locale's own patterns count in. */
export interface Calendar {
  /** The calendar's BCP 47 name. */
  readonly id: 'gregory' | 'buddhist' | 'persian';
  /** The Persian calendar's months. */
  readonly months?: Names;
}

/** Plain values for a {@link TimePunct}. What is left out is as in the classic locale. */
export interface TimePunctOptions {
  /** Default English. */
  readonly months?: Names;
  /** Default English. */
  readonly weekdays?: Names;
  /** Default `['AM', 'PM']`. */
  readonly amPm?: readonly string[];
  /** Default: `amPm`. */
  readonly dayPeriods?: readonly string[];
  /** Default: made from the styles if there are any, else C's. */
  readonly patterns?: Readonly<Partial<Record<PatternName, string>>>;
  /** Default: the pattern `x` if there is one, else ISO 8601. */
  readonly dateStyles?: Readonly<Record<DateStyle, string>>;
  /** Default: the pattern `X` if there is one, else ISO 8601. */
  readonly timeStyles?: Readonly<Record<DateStyle, string>>;
  /** Default `%x %X`. */
  readonly joinStyles?: Readonly<Record<DateStyle, string>>;
  /** Default none. */
  readonly eras?: readonly Era[];
  /** Default none. */
  readonly altDigits?: readonly string[];
  /** Default `0123456789`. */
  readonly digits?: string;
  /** Default Gregorian. */
  readonly calendar?: Calendar;
  /** Default `GMT{0}`. */
  readonly gmtFormat?: string;
  /** Patterns in LDML's notation by CLDR's skeletons, such as `{ yMd: 'd.M.y' }`. Default none. */
  readonly skeletons?: Readonly<Record<string, string>>;
  /** @internal */
  readonly cldr?: CldrTime;
}

/** A pattern for each style. */
export type Styles = Readonly<Record<DateStyle, string>>;

/** What CLDR says beyond the names. Patterns are in LDML's notation, as CLDR has them. */
export interface CldrTime {
  readonly dates?: Styles;
  readonly times?: Styles;
  readonly joins?: Styles;
  /** The date style whose months are Roman numerals. */
  readonly romanMonths?: DateStyle;
  /** The present era, where the styles name it. */
  readonly era?: string;
  /** The date styles and the era of the locale's own calendar, where that is not the Gregorian. */
  readonly calendarDates?: Styles;
  readonly calendarEra?: string;
  /** How a field (`{1}`) joins a pattern that lacks it (`{0}`), by its letter, where that is not the usual way. */
  readonly appended?: Readonly<Record<string, string>>;
  /** The positive and the negative offset, where they are not `+HH:mm;-HH:mm`. */
  readonly offsets?: string;
  /** The clock of the region, where the time styles have the other one. */
  readonly regionalCycle?: HourCycle;
  /** What the locale's name asks for with `-u-ca-` and `-u-hc-`. */
  readonly chosenCalendar?: CalendarId;
  readonly chosenCycle?: HourCycle;
}

/** Picks one list from a set of names. */
export function namesIn(names: Names, width: NameWidth, form: NameForm): readonly string[] {
  return (form === 'standalone' ? names.standalone?.[width] : undefined) ?? names[width];
}
