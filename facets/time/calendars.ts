// The calendars and eras that a locale's own patterns may count in.
import { civilFromDays, daysFromCivil } from './civil.js';
import type { CivilDate } from './civil.js';
import type { Calendar, Era } from './time-punct.js';

const BUDDHIST_LEAD = 543;
/** The day number of 1 Farvardin of the year 1. */
const PERSIAN_EPOCH = -492_268;

// The arithmetical Persian calendar: 8 leap years in 33, six months of 31 days, then months of 30.
function persianDays(year: number, month: number, day: number): number {
  const daysBeforeMonth = 30 * (month - 1) + Math.min(month - 1, 6);
  return PERSIAN_EPOCH + 365 * (year - 1) + Math.floor((8 * year + 21) / 33) + daysBeforeMonth + day - 1;
}

function persianDate(days: number): CivilDate {
  const year = 1 + Math.floor((33 * (days - PERSIAN_EPOCH) + 3) / 12_053);
  const dayOfYear = days - persianDays(year, 1, 1); // [0, 365]
  const month = 1 + Math.floor(dayOfYear < 186 ? dayOfYear / 31 : (dayOfYear - 6) / 30);
  return { year, month, day: days - persianDays(year, month, 0) };
}

/** What a calendar calls a Gregorian date. */
export function toCalendar(calendar: Calendar['id'], { year, month, day }: CivilDate): CivilDate {
  if (calendar === 'persian') return persianDate(daysFromCivil(year, month, day));
  return { year: calendar === 'buddhist' ? year + BUDDHIST_LEAD : year, month, day };
}

/** The Gregorian date of a calendar's date, or `undefined` if the Persian calendar has no such day. */
export function fromCalendar(calendar: Calendar['id'], date: CivilDate): CivilDate | undefined {
  const { year, month, day } = date;
  if (calendar !== 'persian') return calendar === 'buddhist' ? { ...date, year: year - BUDDHIST_LEAD } : date;
  const days = persianDays(year, month, day);
  return persianDate(days).day === day ? civilFromDays(days) : undefined;
}

function compareDates(a: CivilDate, b: CivilDate): number {
  return Math.sign(a.year - b.year || a.month - b.month || a.day - b.day);
}

/** The index of the first era that holds a date, or -1. */
export function findEra(eras: readonly Era[], date: CivilDate): number {
  return eras.findIndex(({ start, end }) => compareDates(date, start) * compareDates(date, end) <= 0);
}

/** The number that an era gives to a Gregorian year. */
export function yearInEra(era: Era, year: number): number {
  return era.firstYear + (year - era.start.year) * era.direction;
}

/** The Gregorian year of an era's year. */
export function yearFromEra(era: Era, eraYear: number): number {
  return era.start.year + (eraYear - era.firstYear) * era.direction;
}
