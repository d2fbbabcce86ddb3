// Where two counts of years are in use, people type either, and a mix-up is off by centuries.
import { fromCalendar, yearFromEra } from '../../facets/time/calendars.js';
import type { Reading } from '../../facets/time/reading.js';
import type { Conflict } from '../../facets/time/resolve.js';
import { Field } from '../../facets/time/specifiers.js';
import type { TimePunct } from '../../facets/time/time-punct.js';

/** How a reader treats years. */
export interface YearRules {
  /** The first of the hundred years that two digits stand for. */
  readonly window: number;
  /** What to add to a year of the locale's own count for the Gregorian one; 0 if it has no such count. */
  readonly lead: number;
  /** Whether a year of the locale's count is refused if it looks Gregorian. */
  readonly wary: boolean;
}

/** The {@link YearRules.lead} of a locale's calendar, or of its era if it has only one. */
export function leadOf(punct: TimePunct): number {
  const { id } = punct.calendar();
  const eras = punct.eras();
  if (id !== 'gregory') return fromCalendar(id, { year: 1000, month: 1, day: 1 })!.year - 1000;
  return eras.length === 1 ? yearFromEra(eras[0]!, 0) : 0;
}

function isPresentDay(year: number): boolean {
  return year >= 1900 && year < 2200;
}

/** Objects to a year that is centuries away as it was read, and present-day in the other count. */
export function findYearDoubt(
  reading: Reading,
  year: number,
  { lead, wary }: YearRules,
): Conflict | undefined {
  if (lead === 0 || isPresentDay(year)) return undefined;
  const field = reading.has(Field.year) ? Field.year : Field.eraYear;
  if (!reading.has(field)) return undefined;
  const written = reading.get(field);
  const remedy = `(-u-ca-gregory reads ${written} as Gregorian)`;
  if (written === year && isPresentDay(written + lead)) {
    return { field, expected: `a Gregorian year, or the locale's own form of a date ${remedy}` };
  }
  if (!wary || !isPresentDay(written)) return undefined;
  const calendar = reading.calendar === 'gregory' ? "locale's" : reading.calendar;
  return { field, expected: `a year of the ${calendar} calendar ${remedy}` };
}
