// The one table of typed fields, into which strftime's and LDML's patterns both parse. It serves TimePut,
// TimeGet, TimeText and chrono.
import { floorMod } from '../civil.js';
import { Has } from '../moment.js';
import type { Moment } from '../moment.js';
import type { NameForm, NameLength } from '../time-data.js';
import { isoWeek, isoYear, weekOfYear } from '../weeks.js';

/** What a specifier reads. The parts of a date come first. */
export enum Field {
  year,
  century,
  yearOfCentury,
  month,
  day,
  weekday,
  dayOfYear,
  isoYear,
  isoYearOfCentury,
  isoWeek,
  sundayWeek,
  mondayWeek,
  /** One of POSIX's eras, and the year in it. */
  era,
  eraYear,
  /** An era of the pattern's calendar, in which `year` then counts. */
  calendarEra,
  /** One bit for each weekday that a name such as `T` could mean. */
  weekdays,
  hour,
  hour12,
  /** AM, PM or another part of the day, as one bit for each of its hours. */
  dayPart,
  minute,
  second,
  offset,
  epochSeconds,
  /** A zone's name, whose offset depends on the date. */
  zoneName,
  /** A zone in brackets, as RFC 9557 has it. */
  zoneSuffix,
  none,
}

/** Sets of fields, with a bit for each. */
export enum FieldSet {
  /** Every part of a date but the eras. */
  date = (1 << Field.era) - 1,
  plainDate = (1 << Field.year) | (1 << Field.month) | (1 << Field.day),
  plainDateTime = plainDate | (1 << Field.hour) | (1 << Field.minute) | (1 << Field.second),
}

/** How a specifier is written and read. */
export enum Kind {
  literal,
  number,
  name,
  /** Stands for a fixed pattern. */
  alias,
  /** Stands for a pattern of the locale's. */
  localePattern,
  offset,
  gmtOffset,
  zone,
  fraction,
  eraName,
  eraYear,
  eraPattern,
  count,
  unit,
  invalid,
}

/** Who compiles a pattern. `c` is `TimePut` and `TimeGet`, which know only what glibc knows. */
export type Dialect = 'c' | 'everyday' | 'chrono';

/** One row of the table. */
export interface Specifier {
  readonly kind: Kind;
  readonly field: Field;
  /** The parts of a moment that it writes, as {@link Has} bits. */
  readonly needs: number;
  /** For messages. */
  readonly noun: string;
  /** The number to write, or the index of the name. */
  readonly value: (moment: Moment) => number;
  readonly min: number;
  readonly max: number;
  readonly width: number;
  readonly pad: string;
  /** A literal's text, an alias's pattern, the name of a locale's pattern, or an offset's separator. */
  readonly text: string;
  /** Which of a locale's lists a name is from. */
  readonly length: NameLength;
  readonly form: NameForm;
  /** Which of `E` and `O` it takes without a row of its own. */
  readonly modifiers: string;
  /** Who may use it outside a locale's own patterns. */
  readonly dialects: readonly Dialect[];
}

/** Where a list of the parts of the day has noon itself, after the 24 hours. */
export const NOON = 24;

// prettier-ignore
function buildTable(): ReadonlyMap<string, Specifier> {
  const row = (kind: Kind, needs: number, more: Partial<Specifier>): Specifier => ({
    kind, field: Field.none, needs, noun: '', value: () => 0, min: 0, max: 0, width: 0, pad: ' ', text: '',
    length: 'abbreviated', form: 'format', modifiers: '', dialects: ['c', 'everyday', 'chrono'], ...more,
  });
  const number = (field: Field, needs: number, noun: string, min: number, max: number, value: Specifier['value']): Specifier =>
    row(Kind.number, needs, { field, noun, min, max, value, width: String(max).length, pad: '0', modifiers: 'O' });
  const name = (field: Field, needs: number, noun: string, value: Specifier['value']): Specifier =>
    row(Kind.name, needs, { field, noun, value });
  const alias = (text: string, modifiers = ''): Specifier => row(Kind.alias, 0, { text, modifiers });
  const localePattern = (text: string, modifiers = ''): Specifier => row(Kind.localePattern, 0, { text, modifiers });
  const own = (base: Specifier, ...dialects: Dialect[]): Specifier => ({ ...base, dialects });
  const wide = (base: Specifier): Specifier => ({ ...base, length: 'wide' });
  const narrow = (base: Specifier): Specifier => own({ ...base, length: 'narrow' });
  const alone = (base: Specifier): Specifier => ({ ...base, form: 'standalone' });

  const WEEK = Has.year | Has.dayOfYear | Has.weekday;
  const day = number(Field.day, Has.day, 'a day', 1, 31, (m) => m.day);
  const hour = number(Field.hour, Has.hour, 'an hour', 0, 23, (m) => m.hour);
  const hour12 = number(Field.hour12, Has.hour, 'an hour', 1, 12, (m) => m.hour % 12 || 12);
  const monthName = name(Field.month, Has.month, 'the name of a month', (m) => m.month - 1);
  const weekdayName = name(Field.weekday, Has.weekday, 'the name of a weekday', (m) => m.weekday);
  const amPm = { ...name(Field.dayPart, Has.hour, 'AM or PM', (m) => (m.hour % 24 < 12 ? 0 : 1)), modifiers: 'EO' };
  const era = own(name(Field.calendarEra, Has.year, 'the name of an era', (m) => m.era));
  const yearOfEra = own({ ...number(Field.year, Has.year, 'a year', 1, 9999, (m) => m.year), pad: '' });
  const dayPeriod = own(name(Field.dayPart, Has.hour, 'a part of the day', (m) =>
    (m.hour === 12 && m.minute === 0 && m.second === 0 ? NOON : m.hour)));
  const offset = row(Kind.offset, Has.offset, { field: Field.offset, noun: 'an offset such as +01:00', modifiers: 'EO' });
  const gmtOffset = { ...offset, kind: Kind.gmtOffset, noun: 'an offset such as GMT+1' };

  return new Map(Object.entries({
    Y: { ...number(Field.year, Has.year, 'a year', 0, 9999, (m) => m.year), modifiers: 'E' },
    C: { ...number(Field.century, Has.year, 'a century', 0, 99, (m) => Math.floor(m.year / 100)), modifiers: 'EO' },
    y: { ...number(Field.yearOfCentury, Has.year, 'a year', 0, 99, (m) => floorMod(m.year, 100)), modifiers: 'EO' },
    m: number(Field.month, Has.month, 'a month', 1, 12, (m) => m.month),
    d: day,
    e: { ...day, pad: ' ' },
    j: number(Field.dayOfYear, Has.dayOfYear, 'a day of the year', 1, 366, (m) => m.dayOfYear),
    u: { ...number(Field.weekday, Has.weekday, 'a weekday', 1, 7, (m) => m.weekday || 7), modifiers: 'EO' },
    w: number(Field.weekday, Has.weekday, 'a weekday', 0, 6, (m) => m.weekday),
    U: number(Field.sundayWeek, WEEK, 'a week', 0, 53, (m) => weekOfYear(m, 0)),
    W: number(Field.mondayWeek, WEEK, 'a week', 0, 53, (m) => weekOfYear(m, 1)),
    V: number(Field.isoWeek, WEEK, 'a week', 1, 53, isoWeek),
    G: number(Field.isoYear, WEEK, 'a year', 0, 9999, isoYear),
    g: number(Field.isoYearOfCentury, WEEK, 'a year', 0, 99, (m) => floorMod(isoYear(m), 100)),
    // C++ keeps the last two digits of a year before 0, where C counts up from the start of its century.
    'chrono y': number(Field.yearOfCentury, Has.year, 'a year', 0, 99, (m) => Math.abs(m.year) % 100),
    'chrono g': number(Field.isoYearOfCentury, WEEK, 'a year', 0, 99, (m) => Math.abs(isoYear(m)) % 100),

    H: hour,
    I: hour12,
    k: own({ ...hour, pad: ' ' }, 'c', 'everyday'),
    l: own({ ...hour12, pad: ' ' }, 'c', 'everyday'),
    M: number(Field.minute, Has.minute, 'a minute', 0, 59, (m) => m.minute),
    S: number(Field.second, Has.second, 'a second', 0, 60, (m) => m.second),
    N: own(row(Kind.fraction, Has.second, { noun: 'a fraction of a second', width: 9 }), 'everyday'),
    s: own({
      ...number(Field.epochSeconds, Has.date | Has.time | Has.offset, 'a count of seconds', -8.64e12, 8.64e12, (m) => m.seconds() - m.offset),
      width: 1, pad: ' ', modifiers: 'EO',
    }, 'c', 'everyday'),

    a: weekdayName, A: wide(weekdayName),
    Oa: own(alone(weekdayName), 'everyday'), OA: own(alone(wide(weekdayName)), 'everyday'),
    b: monthName, h: monthName, B: wide(monthName),
    Ob: alone(monthName), Oh: alone(monthName), OB: alone(wide(monthName)),
    Em: own(monthName, 'everyday'),
    p: amPm,
    P: own(amPm, 'c', 'everyday'),
    Ep: own(name(Field.dayPart, Has.hour, 'a part of the day', (m) => m.hour % 24), 'everyday'),

    EC: row(Kind.eraName, Has.year, { field: Field.era, noun: 'the name of an era' }),
    Ey: { ...number(Field.eraYear, Has.year, 'a year', 0, 9999, () => 0), kind: Kind.eraYear, width: 2 },
    EY: row(Kind.eraPattern, Has.year, { noun: 'an era and its year' }),

    z: offset,
    Ez: own({ ...offset, text: ':' }, 'everyday', 'chrono'),
    Oz: own({ ...offset, text: ':' }, 'everyday', 'chrono'),
    Z: row(Kind.zone, Has.zone, { noun: 'the name of a zone', modifiers: 'EO' }),
    EZ: own(gmtOffset, 'everyday'),
    OZ: own({ ...gmtOffset, text: ':' }, 'everyday'),

    // What LDML has and strftime lacks.
    era, wideEra: wide(era), narrowEra: narrow(era),
    yearOfEra, yearOfEraOrFirst: yearOfEra, paddedYearOfEra: { ...yearOfEra, pad: '0', width: 2 },
    narrowMonth: narrow(monthName), narrowMonthAlone: alone(narrow(monthName)),
    narrowWeekday: narrow(weekdayName), narrowWeekdayAlone: alone(narrow(weekdayName)),
    dayPeriod, wideDayPeriod: wide(dayPeriod), narrowDayPeriod: narrow(dayPeriod),
    hourFrom0To11: own(number(Field.hour12, Has.hour, 'an hour', 0, 11, (m) => m.hour % 12)),
    hourFrom1To24: own(number(Field.hour, Has.hour, 'an hour', 1, 24, (m) => m.hour || 24)),

    Q: own(row(Kind.count, Has.count, {}), 'chrono'),
    q: own(row(Kind.unit, Has.count, {}), 'chrono'),

    D: alias('%m/%d/%y'),
    F: alias('%Y-%m-%d'),
    R: alias('%H:%M', 'EO'),
    T: alias('%H:%M:%S', 'EO'),
    c: localePattern('c'), x: localePattern('x'), X: localePattern('X'), r: localePattern('r', 'EO'),
    Ec: localePattern('Ec'), Ex: localePattern('Ex'), EX: localePattern('EX'),

    n: row(Kind.literal, 0, { text: '\n', modifiers: 'EO' }),
    t: row(Kind.literal, 0, { text: '\t', modifiers: 'EO' }),
    '%': row(Kind.literal, 0, { text: '%' }),
    '': row(Kind.invalid, 0, { noun: 'a valid specifier' }),
  }));
}

let table: ReadonlyMap<string, Specifier> | undefined;

/** The row for a letter with any modifier before it. The empty key gives the row of an invalid specifier. */
export function specifierOf(key: string): Specifier | undefined {
  return (table ??= buildTable()).get(key);
}
