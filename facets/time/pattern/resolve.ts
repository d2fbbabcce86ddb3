// Turns the fields that were read into a moment, and finds those that contradict it.
import type { CalendarSystem } from '../calendars/calendar.js';
import { daysFromCivil, daysInMonth, floorMod } from '../civil.js';
import { yearFromEra } from '../eras.js';
import { Has, Moment } from '../moment.js';
import { AM, PM } from './name-sets.js';
import type { Reading } from './reading.js';
import { Field, specifierOf } from './specifiers.js';
import { daysFromIsoWeek, daysFromWeek } from '../weeks.js';

/** POSIX reads a two-digit year as one of the hundred years from this one. */
export const POSIX_WINDOW = 1969;

/** Why fields do not make a moment. */
export interface Conflict {
  readonly field: Field;
  /** Completes "Expected …". */
  readonly expected: string;
  /** Names the cause for programs. */
  readonly reason: string;
  /** The last day of the month, where the day lies past it. */
  readonly max?: number;
  /** The option that settles it. */
  readonly option?: string;
}

/** What fields amount to. Where there is a conflict, the moment is the best that C would make of them. */
export interface Resolved {
  readonly moment: Moment;
  readonly conflict: Conflict | undefined;
}

/** The specifiers whose fields say again what a whole date says. */
const REDUNDANT = 'YCymdwjGgVUW';
const PLAIN_DATE = (1 << Field.year) | (1 << Field.month) | (1 << Field.day);
const DATE_FIELDS = (1 << Field.era) - 1;
const LEAP_YEAR = 2000;

/** Resolves what was read. A two-digit year lies in the hundred Gregorian years from `window`. */
export function resolve(reading: Reading, window = POSIX_WINDOW): Resolved {
  const moment = new Moment();
  moment.fraction = reading.fraction;
  moment.zone = reading.zone;
  if (reading.has(Field.offset)) moment.setOffset(reading.get(Field.offset));
  if (reading.has(Field.epochSeconds)) {
    moment.setOffset(moment.offset).setSeconds(reading.get(Field.epochSeconds) + moment.offset);
    return { moment, conflict: findContradiction(reading, moment, `${REDUNDANT}HIMS`) };
  }
  const dateConflict = resolveDate(reading, moment, window);
  const timeConflict = resolveTime(reading, moment);
  return { moment, conflict: dateConflict ?? timeConflict };
}

function inWindow(yearOfCentury: number, start: number): number {
  return start + floorMod(yearOfCentury - start, 100);
}

function yearOf(reading: Reading, window: number): number | undefined {
  if (reading.has(Field.year)) return reading.get(Field.year);
  if (reading.has(Field.eraYear)) {
    // Without its name, an era is known only if the locale has no other.
    const { eras } = reading;
    const era = reading.has(Field.era)
      ? eras[reading.get(Field.era)]
      : eras.length === 1
        ? eras[0]
        : undefined;
    return era && yearFromEra(era, reading.get(Field.eraYear));
  }
  if (!reading.has(Field.yearOfCentury)) return undefined;
  const short = reading.get(Field.yearOfCentury);
  if (reading.has(Field.century)) return reading.get(Field.century) * 100 + short;
  return inWindow(short, reading.calendar?.fromCivil({ year: window, month: 1, day: 1 }).year ?? window);
}

/** The day that a week date or a day of the year names. */
function indirectDays(reading: Reading, year: number | undefined, window: number): number | undefined {
  if (year !== undefined && reading.has(Field.dayOfYear))
    return daysFromCivil(year, 1, reading.get(Field.dayOfYear));
  if (!reading.has(Field.weekday)) return undefined;
  const weekday = reading.get(Field.weekday);
  if (reading.has(Field.isoWeek) && (reading.has(Field.isoYear) || reading.has(Field.isoYearOfCentury))) {
    const start = reading.has(Field.century) ? reading.get(Field.century) * 100 : window;
    const isoYear = reading.has(Field.isoYear)
      ? reading.get(Field.isoYear)
      : inWindow(reading.get(Field.isoYearOfCentury), start);
    return daysFromIsoWeek(isoYear, reading.get(Field.isoWeek), weekday);
  }
  if (year === undefined) return undefined;
  if (reading.has(Field.sundayWeek)) return daysFromWeek(year, reading.get(Field.sundayWeek), weekday, 0);
  return reading.has(Field.mondayWeek)
    ? daysFromWeek(year, reading.get(Field.mondayWeek), weekday, 1)
    : undefined;
}

function copy(reading: Reading, field: Field, moment: Moment, part: Has, otherwise: number): number {
  if (!reading.has(field)) return otherwise;
  moment.has |= part;
  return reading.get(field);
}

function resolveDate(reading: Reading, moment: Moment, window: number): Conflict | undefined {
  const year = yearOf(reading, window);
  if (year !== undefined) moment.has |= Has.year;
  moment.year = year ?? LEAP_YEAR;
  moment.month = copy(reading, Field.month, moment, Has.month, 1);
  moment.day = copy(reading, Field.day, moment, Has.day, 1);
  moment.weekday = copy(reading, Field.weekday, moment, Has.weekday, 0);
  moment.dayOfYear = copy(reading, Field.dayOfYear, moment, Has.dayOfYear, 1);
  const isWhole = year !== undefined && reading.has(Field.month) && reading.has(Field.day);

  const { calendar } = reading;
  if (calendar && (moment.has & (calendar.hasOwnMonths ? Has.year | Has.month | Has.day : Has.year)) !== 0) {
    const conflict = leaveCalendar(calendar, reading, moment, isWhole);
    if (conflict) {
      moment.has = 0;
      return conflict;
    }
  }
  const length = daysInMonth(moment.year, moment.month);
  if (moment.day > length)
    return { field: Field.day, reason: 'no-such-day', expected: `a day from 1 to ${length}`, max: length };

  const days = isWhole
    ? daysFromCivil(moment.year, moment.month, moment.day)
    : indirectDays(reading, year, window);
  if (isWhole) moment.completeDate(days);
  else if (days !== undefined) moment.setDays(days);
  if ((reading.seen & DATE_FIELDS) === PLAIN_DATE) return undefined;
  const comparable = calendar ? 'w' : days !== undefined ? REDUNDANT : year !== undefined ? 'Cy' : '';
  if (days !== undefined && !isWhole && year !== undefined && moment.year !== year) {
    return {
      field: reading.has(Field.dayOfYear) ? Field.dayOfYear : Field.weekday,
      reason: 'no-such-day',
      expected: `a day of ${year}`,
    };
  }
  return findContradiction(reading, moment, comparable);
}

/** Turns a moment's year, month and day from a calendar's count into the Gregorian one. */
function leaveCalendar(
  calendar: CalendarSystem,
  reading: Reading,
  moment: Moment,
  isWhole: boolean,
): Conflict | undefined {
  const { id, hasOwnMonths, eraSamples } = calendar;
  if (hasOwnMonths && !isWhole) {
    return {
      field: Field.day,
      reason: 'partial-date',
      expected: `a whole date of the ${id} calendar, since a part of one is no ISO date`,
    };
  }
  const era = reading.has(Field.calendarEra) ? reading.get(Field.calendarEra) : calendar.usualEra;
  if (era === undefined)
    return { field: Field.year, reason: 'missing-era', expected: `an era of the ${id} calendar` };
  const date = calendar.toCivil({ era, year: moment.year, month: moment.month, day: moment.day });
  if (!date) return { field: Field.day, reason: 'no-such-day', expected: `a day of the ${id} calendar` };
  moment.year = date.year;
  moment.month = date.month;
  moment.day = date.day;
  if (eraSamples.length === 1) return undefined;
  // A year or a month in which the era changes belongs to both.
  const last = {
    year: date.year,
    month: reading.has(Field.month) ? date.month : 12,
    day: reading.has(Field.day) ? date.day : 31,
  };
  if (calendar.fromCivil(date).era <= era && era <= calendar.fromCivil(last).era) return undefined;
  return { field: Field.year, reason: 'outside-era', expected: 'a date that lies in its era' };
}

function findContradiction(reading: Reading, moment: Moment, letters: string): Conflict | undefined {
  for (const letter of letters) {
    const { field, value, noun } = specifierOf(letter)!;
    if (reading.has(field) && reading.get(field) !== value(moment)) {
      return { field, reason: 'contradiction', expected: `${noun} that agrees with the date` };
    }
  }
  return undefined;
}

function resolveTime(reading: Reading, moment: Moment): Conflict | undefined {
  moment.hour = copy(reading, Field.hour, moment, Has.hour, 0) % 24;
  moment.minute = copy(reading, Field.minute, moment, Has.minute, 0);
  moment.second = copy(reading, Field.second, moment, Has.second, 0);
  if (!reading.has(Field.hour12) && !reading.has(Field.dayPart)) return undefined;

  const hours = reading.has(Field.dayPart) ? reading.get(Field.dayPart) : AM | PM;
  const isIn = (hour: number): boolean => (hours & (1 << hour)) !== 0;
  const disagreement = {
    field: Field.dayPart,
    reason: 'contradiction',
    expected: 'a part of the day that agrees with the hour',
  };
  if (reading.has(Field.hour)) {
    const { hour } = moment;
    if (hours === PM && hour < 12) moment.hour += 12;
    return isIn(hour) ? findContradiction(reading, moment, 'I') : disagreement;
  }
  if (!reading.has(Field.hour12)) return undefined;
  const hour = reading.get(Field.hour12) % 12;
  moment.has |= Has.hour;
  if (reading.has(Field.dayPart)) moment.hour = isIn(hour) ? hour : hour + 12;
  else moment.hour = reading.get(Field.hour12);
  if (isIn(hour) !== isIn(hour + 12)) return undefined;
  return isIn(hour)
    ? { field: Field.hour12, reason: 'missing-day-period', expected: 'AM or PM with a 12-hour time' }
    : disagreement;
}
