// Proleptic Gregorian arithmetic without loops. Days count from 1970-01-01. Years are shifted to begin
// on 1 March, which puts the leap day last, and grouped in cycles of 400 years.

/** A day of a calendar. `month` and `day` count from 1. */
export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

const DAYS_PER_CYCLE = 146_097;
const DAYS_FROM_YEAR_0_TO_EPOCH = 719_468;

/** The remainder with the sign of the divisor. */
export function floorMod(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

/** Whether February has 29 days. */
export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** The length of a month in [1, 12]. */
export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return 30 + ((month + (month >> 3)) & 1);
}

/** The day of the year of a valid date, from 1. */
export function dayOfYearOf(year: number, month: number, day: number): number {
  if (month <= 2) return (month - 1) * 31 + day;
  const sinceMarch = ((153 * (month - 3) + 2) / 5) | 0; // [0, 275]
  return (isLeapYear(year) ? 60 : 59) + sinceMarch + day;
}

/** The day number of a date. A `day` outside its month runs on into the neighbouring ones. */
export function daysFromCivil(year: number, month: number, day: number): number {
  const shiftedYear = month <= 2 ? year - 1 : year;
  const cycle = Math.floor(shiftedYear / 400);
  const yearOfCycle = shiftedYear - cycle * 400; // [0, 399]
  const shiftedMonth = month <= 2 ? month + 9 : month - 3; // [0, 11]
  const dayOfYear = (((153 * shiftedMonth + 2) / 5) | 0) + day - 1; // [0, 365]
  const dayOfCycle = yearOfCycle * 365 + (yearOfCycle >> 2) - ((yearOfCycle / 100) | 0) + dayOfYear;
  return cycle * DAYS_PER_CYCLE + dayOfCycle - DAYS_FROM_YEAR_0_TO_EPOCH;
}

/** The date of a day number. */
export function civilFromDays(days: number): CivilDate {
  const shifted = days + DAYS_FROM_YEAR_0_TO_EPOCH;
  const cycle = Math.floor(shifted / DAYS_PER_CYCLE);
  const dayOfCycle = (shifted - cycle * DAYS_PER_CYCLE) | 0; // [0, 146096]
  const leapDays = ((dayOfCycle / 1460) | 0) - ((dayOfCycle / 36_524) | 0) + ((dayOfCycle / 146_096) | 0);
  const yearOfCycle = ((dayOfCycle - leapDays) / 365) | 0; // [0, 399]
  const dayOfYear = dayOfCycle - (365 * yearOfCycle + (yearOfCycle >> 2) - ((yearOfCycle / 100) | 0)); // [0, 365]
  const shiftedMonth = ((5 * dayOfYear + 2) / 153) | 0; // [0, 11]
  const month = shiftedMonth < 10 ? shiftedMonth + 3 : shiftedMonth - 9; // [1, 12]
  return {
    year: cycle * 400 + yearOfCycle + (month <= 2 ? 1 : 0),
    month,
    day: dayOfYear - (((153 * shiftedMonth + 2) / 5) | 0) + 1, // [1, 31]
  };
}

/** The weekday of a day number: 0 is Sunday. */
export function weekdayFromDays(days: number): number {
  return floorMod(days + 4, 7);
}

/** -1, 0 or 1, as `a` lies before, on or after `b`. */
export function compareDates(a: CivilDate, b: CivilDate): number {
  return Math.sign(a.year - b.year || a.month - b.month || a.day - b.day);
}

/** POSIX reads a two-digit year as one of the hundred years from this one. */
export const POSIX_WINDOW = 1969;
