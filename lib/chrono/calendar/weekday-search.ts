import { daysFromCivil, floorMod, weekdayFromDays } from '../../../facets/time/civil.js';

/** The day of the month of the first `weekday` on or after `day`. It may lie in the next month. */
export function weekdayOnOrAfter(weekday: number, year: number, month: number, day: number): number {
  return day + floorMod(weekday - weekdayFromDays(daysFromCivil(year, month, day)), 7);
}

/** The day of the month of the last `weekday` on or before `day`. It may lie in the month before. */
export function weekdayOnOrBefore(weekday: number, year: number, month: number, day: number): number {
  return weekdayOnOrAfter(weekday, year, month, day - 6);
}
