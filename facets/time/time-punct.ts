import { Facet, StandardFacetId } from '../facet.js';
import type { FacetId } from '../facet.js';
import { ASCII_DIGITS } from '../numeric/digit-set.js';
import { requireKnownOptions } from '../support/known-options.js';
import type { CivilDate } from './civil.js';

/** CLDR's four lengths of a date or time. */
export type DateStyle = 'full' | 'long' | 'medium' | 'short';

/** `wide` is `%B` and `%A`; `abbreviated` is `%b` and `%a`. */
export type NameWidth = 'wide' | 'abbreviated';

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
}

const CLASSIC_PATTERNS = { c: '%a %b %e %H:%M:%S %Y', x: '%m/%d/%y', X: '%H:%M:%S', r: '%I:%M:%S %p' };
const CLASSIC_MONTHS =
  'January February March April May June July August September October November December';
const CLASSIC_WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';

/** Picks one list from a set of names. */
export function namesIn(names: Names, width: NameWidth, form: NameForm): readonly string[] {
  return (form === 'standalone' ? names.standalone?.[width] : undefined) ?? names[width];
}

function classicNames(list: string): Names {
  const wide = list.split(' ');
  return { wide, abbreviated: wide.map((name) => name.slice(0, 3)) };
}

/** Puts a date's and a time's pattern into a joining pattern. */
export function joinPatterns(join: string, date: string, time: string): string {
  return join.replace(/%./g, (specifier) =>
    specifier === '%x' ? date : specifier === '%X' ? time : specifier,
  );
}

/**
 * The names and patterns of dates and times, which C++ keeps out of reach. `TimePut`, `TimeGet`, the
 * everyday API and chrono all read them here. Patterns are in `strftime`'s notation.
 */
export class TimePunct extends Facet {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'TimePunct',
    'time',
    (data) => new TimePunct(data.time),
  );

  readonly #options: TimePunctOptions;

  constructor(options: TimePunctOptions = {}) {
    super();
    requireKnownOptions(options, [
      'months',
      'weekdays',
      'amPm',
      'dayPeriods',
      'patterns',
      'dateStyles',
      'timeStyles',
      'joinStyles',
      'eras',
      'altDigits',
      'digits',
      'calendar',
      'gmtFormat',
    ]);
    this.#options = { ...options };
  }

  /** The twelve Gregorian months, from January. */
  monthNames(width: NameWidth = 'wide', form: NameForm = 'format'): readonly string[] {
    return this.doMonthNames(width, form);
  }
  /** The seven weekdays, from Sunday. */
  weekdayNames(width: NameWidth = 'wide', form: NameForm = 'format'): readonly string[] {
    return this.doWeekdayNames(width, form);
  }
  /** The two values of `%p`. */
  amPm(): readonly string[] {
    return this.doAmPm();
  }
  /** The part of the day for each of the 24 hours, which `%Ep` writes. */
  dayPeriods(): readonly string[] {
    return this.doDayPeriods();
  }
  /** What `%c`, `%x` and the like stand for. */
  pattern(name: PatternName): string {
    return this.doPattern(name);
  }
  /** The pattern of a `dateStyle`. */
  dateStyle(style: DateStyle): string {
    return this.doDateStyle(style);
  }
  /** The pattern of a `timeStyle`. */
  timeStyle(style: DateStyle): string {
    return this.doTimeStyle(style);
  }
  /** How a date of this style (`%x`) is joined to a time (`%X`). */
  joinStyle(style: DateStyle): string {
    return this.doJoinStyle(style);
  }
  /** The eras of `%EC`, `%Ey` and `%EY`. */
  eras(): readonly Era[] {
    return this.doEras();
  }
  /** What the `O` modifier writes for 0, 1, 2 and so on. Without these it writes `digits`. */
  altDigits(): readonly string[] {
    return this.doAltDigits();
  }
  /** The ten digits of the locale's own patterns and styles. */
  digits(): string {
    return this.doDigits();
  }
  /** The calendar of the locale's own patterns and styles. */
  calendar(): Calendar {
    return this.doCalendar();
  }
  /** How the time styles name a zone: `{0}` is its offset. */
  gmtFormat(): string {
    return this.doGmtFormat();
  }

  protected doMonthNames(width: NameWidth, form: NameForm): readonly string[] {
    return namesIn(this.#options.months ?? classicNames(CLASSIC_MONTHS), width, form);
  }
  protected doWeekdayNames(width: NameWidth, form: NameForm): readonly string[] {
    return namesIn(this.#options.weekdays ?? classicNames(CLASSIC_WEEKDAYS), width, form);
  }
  protected doAmPm(): readonly string[] {
    return this.#options.amPm ?? ['AM', 'PM'];
  }
  protected doDayPeriods(): readonly string[] {
    return this.#options.dayPeriods ?? this.amPm().flatMap((name) => Array<string>(12).fill(name));
  }
  protected doPattern(name: PatternName): string {
    const given = this.#options.patterns?.[name];
    if (given) return given;
    if (name === 'Ec' || name === 'Ex' || name === 'EX') return this.pattern(name[1] as PatternName);
    if (!this.#options.dateStyles || !this.#options.timeStyles) return CLASSIC_PATTERNS[name];
    // The short style is the numeric one. Its year is widened so that the date reads back.
    if (name === 'x') return this.dateStyle('short').replace('%y', '%Y');
    const time = this.timeStyle('medium');
    if (name === 'c') return joinPatterns(this.joinStyle('medium'), this.dateStyle('medium'), time);
    return name === 'X' || /%-?I/.test(time) ? time : CLASSIC_PATTERNS.r;
  }
  protected doDateStyle(style: DateStyle): string {
    return this.#options.dateStyles?.[style] ?? this.#ownPattern('x') ?? '%F';
  }
  protected doTimeStyle(style: DateStyle): string {
    const iso = style === 'short' ? '%R' : style === 'medium' ? '%T' : '%T%Ez';
    return this.#options.timeStyles?.[style] ?? this.#ownPattern('X') ?? iso;
  }
  protected doJoinStyle(style: DateStyle): string {
    return this.#options.joinStyles?.[style] ?? (this.dateStyle(style) === '%F' ? '%xT%X' : '%x %X');
  }
  protected doEras(): readonly Era[] {
    return this.#options.eras ?? [];
  }
  protected doAltDigits(): readonly string[] {
    return this.#options.altDigits ?? [];
  }
  protected doDigits(): string {
    return this.#options.digits ?? ASCII_DIGITS;
  }
  protected doCalendar(): Calendar {
    return this.#options.calendar ?? { id: 'gregory' };
  }
  protected doGmtFormat(): string {
    return this.#options.gmtFormat ?? 'GMT{0}';
  }

  #ownPattern(name: 'x' | 'X'): string | undefined {
    const pattern = this.pattern(name);
    return pattern === CLASSIC_PATTERNS[name] && !this.#options.patterns?.[name] ? undefined : pattern;
  }
}
