// Turns the fields that were read into a moment, and finds those that contradict it.
import type { CalendarSystem } from '../calendars/calendar.js';
import { daysFromCivil, daysInMonth, floorMod, POSIX_WINDOW } from '../civil.js';
import { yearFromEra } from '../eras.js';
import { Has, Moment } from '../moment.js';
import { AM, PM } from './name-sets.js';
import type { ScannedFields } from './scanned-fields.js';
import { Field, FieldSet, specifierOf } from './specifiers.js';
import { daysFromIsoWeek, daysFromWeek } from '../weeks.js';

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

/** The moment that fields make. Where they conflict, it is what C's `strptime` would make of them. */
export interface Resolved {
  readonly moment: Moment;
  readonly conflict: Conflict | undefined;
}

/** The specifiers whose values follow from a whole date, and so must agree with it. */
const REDUNDANT = 'YCymdwjGgVUW';
const LEAP_YEAR = 2000;

/** Resolves what was read. A two-digit year lies in the hundred Gregorian years from `window`. */
export function resolve(scanned: ScannedFields, window = POSIX_WINDOW): Resolved {
  const moment = new Moment();
  moment.fraction = scanned.fraction;
  moment.zone = scanned.zone;
  if (scanned.has(Field.offset)) moment.setOffset(scanned.get(Field.offset));
  if (scanned.has(Field.epochSeconds)) {
    moment.setOffset(moment.offset).setSeconds(scanned.get(Field.epochSeconds) + moment.offset);
    return { moment, conflict: findContradiction(scanned, moment, `${REDUNDANT}HIMS`) };
  }
  const dateConflict = resolveDate(scanned, moment, window);
  const timeConflict = resolveTime(scanned, moment);
  return { moment, conflict: dateConflict ?? timeConflict };
}

function inWindow(yearOfCentury: number, start: number): number {
  return start + floorMod(yearOfCentury - start, 100);
}

function yearOf(scanned: ScannedFields, window: number): number | undefined {
  if (scanned.has(Field.year)) return scanned.get(Field.year);
  if (scanned.has(Field.eraYear)) {
    // Without its name, an era is known only if the locale has no other.
    const { eras } = scanned;
    const era = scanned.has(Field.era)
      ? eras[scanned.get(Field.era)]
      : eras.length === 1
        ? eras[0]
        : undefined;
    return era && yearFromEra(era, scanned.get(Field.eraYear));
  }
  if (!scanned.has(Field.yearOfCentury)) return undefined;
  const short = scanned.get(Field.yearOfCentury);
  if (scanned.has(Field.century)) return scanned.get(Field.century) * 100 + short;
  return inWindow(short, scanned.calendar?.fromCivil({ year: window, month: 1, day: 1 }).year ?? window);
}

/** The day that a week date or a day of the year names. */
function indirectDays(scanned: ScannedFields, year: number | undefined, window: number): number | undefined {
  if (year !== undefined && scanned.has(Field.dayOfYear))
    return daysFromCivil(year, 1, scanned.get(Field.dayOfYear));
  if (!scanned.has(Field.weekday)) return undefined;
  const weekday = scanned.get(Field.weekday);
  if (scanned.has(Field.isoWeek) && (scanned.has(Field.isoYear) || scanned.has(Field.isoYearOfCentury))) {
    const start = scanned.has(Field.century) ? scanned.get(Field.century) * 100 : window;
    const isoYear = scanned.has(Field.isoYear)
      ? scanned.get(Field.isoYear)
      : inWindow(scanned.get(Field.isoYearOfCentury), start);
    return daysFromIsoWeek(isoYear, scanned.get(Field.isoWeek), weekday);
  }
  if (year === undefined) return undefined;
  if (scanned.has(Field.sundayWeek)) return daysFromWeek(year, scanned.get(Field.sundayWeek), weekday, 0);
  return scanned.has(Field.mondayWeek)
    ? daysFromWeek(year, scanned.get(Field.mondayWeek), weekday, 1)
    : undefined;
}

function copy(scanned: ScannedFields, field: Field, moment: Moment, part: Has, otherwise: number): number {
  if (!scanned.has(field)) return otherwise;
  moment.has |= part;
  return scanned.get(field);
}

function resolveDate(scanned: ScannedFields, moment: Moment, window: number): Conflict | undefined {
  const year = yearOf(scanned, window);
  if (year !== undefined) moment.has |= Has.year;
  moment.year = year ?? LEAP_YEAR;
  moment.month = copy(scanned, Field.month, moment, Has.month, 1);
  moment.day = copy(scanned, Field.day, moment, Has.day, 1);
  moment.weekday = copy(scanned, Field.weekday, moment, Has.weekday, 0);
  moment.dayOfYear = copy(scanned, Field.dayOfYear, moment, Has.dayOfYear, 1);
  const isWhole = year !== undefined && scanned.has(Field.month) && scanned.has(Field.day);

  const { calendar } = scanned;
  if (calendar && (moment.has & (calendar.hasOwnMonths ? Has.year | Has.month | Has.day : Has.year)) !== 0) {
    const conflict = leaveCalendar(calendar, scanned, moment, isWhole);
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
    : indirectDays(scanned, year, window);
  if (isWhole) moment.completeDate(days);
  else if (days !== undefined) moment.setDays(days);
  if ((scanned.seen & FieldSet.date) === FieldSet.plainDate) return undefined;
  const comparable = calendar ? 'w' : days !== undefined ? REDUNDANT : year !== undefined ? 'Cy' : '';
  if (days !== undefined && !isWhole && year !== undefined && moment.year !== year) {
    return {
      field: scanned.has(Field.dayOfYear) ? Field.dayOfYear : Field.weekday,
      reason: 'no-such-day',
      expected: `a day of ${year}`,
    };
  }
  return findContradiction(scanned, moment, comparable);
}

/** Turns a moment's year, month and day from a calendar's count into the Gregorian one. */
function leaveCalendar(
  calendar: CalendarSystem,
  scanned: ScannedFields,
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
  const era = scanned.has(Field.calendarEra) ? scanned.get(Field.calendarEra) : calendar.usualEra;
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
    month: scanned.has(Field.month) ? date.month : 12,
    day: scanned.has(Field.day) ? date.day : 31,
  };
  if (calendar.fromCivil(date).era <= era && era <= calendar.fromCivil(last).era) return undefined;
  return { field: Field.year, reason: 'outside-era', expected: 'a date that lies in its era' };
}

function findContradiction(scanned: ScannedFields, moment: Moment, letters: string): Conflict | undefined {
  for (const letter of letters) {
    const { field, value, noun } = specifierOf(letter)!;
    if (scanned.has(field) && scanned.get(field) !== value(moment)) {
      return { field, reason: 'contradiction', expected: `${noun} that agrees with the date` };
    }
  }
  return undefined;
}

function resolveTime(scanned: ScannedFields, moment: Moment): Conflict | undefined {
  moment.hour = copy(scanned, Field.hour, moment, Has.hour, 0) % 24;
  moment.minute = copy(scanned, Field.minute, moment, Has.minute, 0);
  moment.second = copy(scanned, Field.second, moment, Has.second, 0);
  if (!scanned.has(Field.hour12) && !scanned.has(Field.dayPart)) return undefined;

  const hours = scanned.has(Field.dayPart) ? scanned.get(Field.dayPart) : AM | PM;
  const isIn = (hour: number): boolean => (hours & (1 << hour)) !== 0;
  const disagreement = {
    field: Field.dayPart,
    reason: 'contradiction',
    expected: 'a part of the day that agrees with the hour',
  };
  if (scanned.has(Field.hour)) {
    const { hour } = moment;
    if (hours === PM && hour < 12) moment.hour += 12;
    return isIn(hour) ? findContradiction(scanned, moment, 'I') : disagreement;
  }
  if (!scanned.has(Field.hour12)) return undefined;
  const hour = scanned.get(Field.hour12) % 12;
  moment.has |= Has.hour;
  if (scanned.has(Field.dayPart)) moment.hour = isIn(hour) ? hour : hour + 12;
  else moment.hour = scanned.get(Field.hour12);
  if (isIn(hour) !== isIn(hour + 12)) return undefined;
  return isIn(hour)
    ? { field: Field.hour12, reason: 'missing-day-period', expected: 'AM or PM with a 12-hour time' }
    : disagreement;
}
