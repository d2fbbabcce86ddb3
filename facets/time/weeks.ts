// Week numbers. Like strftime, they go by the weekday and the day of the year, not by the month and day.
import { daysFromCivil, floorMod, isLeapYear, weekdayFromDays } from './civil.js';
import type { Moment } from './moment.js';

/** The week's number, where week 1 starts on the year's first `firstDay` (0 is Sunday): [0, 53]. */
export function weekOfYear({ dayOfYear, weekday }: Moment, firstDay: number): number {
  return Math.floor((dayOfYear + 6 - floorMod(weekday - firstDay, 7)) / 7);
}

/** The day number of a weekday in a week that {@link weekOfYear} counts. */
export function daysFromWeek(year: number, week: number, weekday: number, firstDay: number): number {
  const newYear = daysFromCivil(year, 1, 1);
  const firstWeek = newYear + floorMod(firstDay - weekdayFromDays(newYear), 7);
  return firstWeek + (week - 1) * 7 + floorMod(weekday - firstDay, 7);
}

function daysInYear(year: number): number {
  return isLeapYear(year) ? 366 : 365;
}

/** An ISO week belongs to the year that holds its Thursday. This is that day's place in the year: [-2, 369]. */
function thursdayOf({ dayOfYear, weekday }: Moment): number {
  return dayOfYear + 3 - floorMod(weekday - 1, 7);
}

/** The year of the ISO 8601 week date. */
export function isoYear(moment: Moment): number {
  const thursday = thursdayOf(moment);
  return moment.year + (thursday < 1 ? -1 : thursday > daysInYear(moment.year) ? 1 : 0);
}

/** The week of the ISO 8601 week date: [1, 53]. */
export function isoWeek(moment: Moment): number {
  const thursday = thursdayOf(moment);
  if (thursday > daysInYear(moment.year)) return 1;
  return Math.ceil((thursday < 1 ? thursday + daysInYear(moment.year - 1) : thursday) / 7);
}

/** The day number of an ISO 8601 week date. */
export function daysFromIsoWeek(year: number, week: number, weekday: number): number {
  const fourth = daysFromCivil(year, 1, 4);
  return fourth - floorMod(weekdayFromDays(fourth) - 1, 7) + (week - 1) * 7 + floorMod(weekday - 1, 7);
}
