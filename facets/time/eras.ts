// POSIX's eras, which %EC, %Ey and %EY count in.
import { compareDates } from './civil.js';
import type { CivilDate } from './civil.js';
import type { Era } from './time-data.js';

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
