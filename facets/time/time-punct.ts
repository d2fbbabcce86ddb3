import { Facet, StandardFacetId } from '../facet.js';
import type { FacetId, FacetSource } from '../facet.js';
import { ASCII_DIGITS } from '../numeric/digit-set.js';
import { describe } from '../support/excerpt.js';
import { requireKnownOptions } from '../support/known-options.js';
import { cldrStylePattern } from './cldr-styles.js';
import { namesIn } from './time-data.js';
import type {
  Calendar,
  CldrTime,
  DateStyle,
  Era,
  NameForm,
  Names,
  NameWidth,
  PatternName,
  TimePunctOptions,
} from './time-data.js';
import { changedOptions } from './time-punct-changes.js';
import type { TimePunctChanges } from './time-punct-changes.js';

// prettier-ignore
const OPTIONS = [
  'months', 'weekdays', 'amPm', 'dayPeriods', 'patterns', 'dateStyles', 'timeStyles', 'joinStyles', 'eras',
  'altDigits', 'digits', 'calendar', 'gmtFormat', 'skeletons',
];
const CLASSIC_PATTERNS = { c: '%a %b %e %H:%M:%S %Y', x: '%m/%d/%y', X: '%H:%M:%S', r: '%I:%M:%S %p' };
const CLASSIC_MONTHS =
  'January February March April May June July August September October November December';
const CLASSIC_WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';

function classicNames(list: string): Names {
  const wide = list.split(' ');
  return { wide, abbreviated: wide.map((name) => name.slice(0, 3)) };
}

/** Puts a date's and a time's pattern into a joining pattern. */
function joinPatterns(join: string, date: string, time: string): string {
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
    requireKnownOptions(options, options?.cldr ? [...OPTIONS, 'cldr'] : OPTIONS);
    this.#options = { ...options };
  }

  /**
   * A facet that answers as a locale's present one does, but for some changes.
   *
   * @example
   * de.with(TimePunct.from(de, { dateStyles: { medium: '%F' } }));
   */
  static from(locale: FacetSource, changes: TimePunctChanges = {}): TimePunct {
    if (typeof locale?.use !== 'function') throw new TypeError(`Expected a Locale, not ${describe(locale)}`);
    const base = locale.use(TimePunct);
    requireKnownOptions(changes, OPTIONS);
    return new TimePunct(changedOptions(base, base.#options, changes, (options) => new TimePunct(options)));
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
  /**
   * What `%c`, `%x` and the like stand for. In a CLDR locale, `%x` is the short date with a whole year, `%X` the
   * medium time, and `%c` the medium date and time.
   */
  pattern(name: PatternName): string {
    return this.doPattern(name);
  }
  /** The pattern of a `dateStyle`. */
  dateStyle(style: DateStyle): string {
    return this.doDateStyle(style);
  }
  /**
   * The pattern of a `timeStyle`. In a POSIX locale, `formatDate` leaves out its `%Z` for fields without an offset,
   * and uses 24 hours where it has 12 but no AM and PM.
   */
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
  /** The patterns from which those for components such as `{ month: 'long' }` are made. They are in LDML's notation. */
  skeletons(): Readonly<Record<string, string>> {
    return this.doSkeletons();
  }
  /** @internal */
  cldr(): CldrTime {
    return this.#options.cldr ?? {};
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
    const { dateStyles, timeStyles, cldr } = this.#options;
    if (!(dateStyles && timeStyles) && !cldr?.dates) return CLASSIC_PATTERNS[name];
    // The short style is the numeric one. Its year is widened so that the date reads back.
    if (name === 'x') return this.dateStyle('short').replace('%y', '%Y');
    const time = this.timeStyle('medium');
    if (name === 'c') return joinPatterns(this.joinStyle('medium'), this.dateStyle('medium'), time);
    return name === 'X' || /%-?I/.test(time) ? time : CLASSIC_PATTERNS.r;
  }
  protected doDateStyle(style: DateStyle): string {
    return (
      this.#options.dateStyles?.[style] ??
      cldrStylePattern(this.cldr(), 'date', style) ??
      this.#ownPattern('x') ??
      '%F'
    );
  }
  protected doTimeStyle(style: DateStyle): string {
    const iso = style === 'short' ? '%R' : style === 'medium' ? '%T' : '%T%Ez';
    return (
      this.#options.timeStyles?.[style] ??
      cldrStylePattern(this.cldr(), 'time', style) ??
      this.#ownPattern('X') ??
      iso
    );
  }
  protected doJoinStyle(style: DateStyle): string {
    return (
      this.#options.joinStyles?.[style] ??
      cldrStylePattern(this.cldr(), 'join', style) ??
      (this.dateStyle(style) === '%F' ? '%xT%X' : '%x %X')
    );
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
  protected doSkeletons(): Readonly<Record<string, string>> {
    return this.#options.skeletons ?? {};
  }

  #ownPattern(name: 'x' | 'X'): string | undefined {
    const pattern = this.pattern(name);
    return pattern === CLASSIC_PATTERNS[name] && !this.#options.patterns?.[name] ? undefined : pattern;
  }
}
