// A few of CLDR's patterns have the year of the week (Y) by mistake, and V8 ends the process when it is asked
// for the parts of such a pattern. So a pattern with a year is first tried on a day where the two years differ.
import { calendarOf } from '../../calendars/calendar-of.js';
import type { CalendarId } from '../../calendars/ids.js';
import { daysFromCivil, weekdayFromDays } from '../../civil.js';
import { SECONDS_PER_DAY } from '../../moment.js';

const MONDAY = 1;
const LONGEST_MONTH = 31;
/** From here on, the Japanese calendar has a long run of years above 31. */
const FIRST_SAMPLE = { year: 1958, month: 6, day: 1 };

/** A Monday that ends a year, which every region counts to the next year's first week. Its year is like no day. */
function lastMonday(id: CalendarId): { days: number; year: number } {
  const calendar = calendarOf(id);
  const first = calendar.fromCivil(FIRST_SAMPLE);
  for (let { year } = first; ; year++) {
    const newYear = calendar.toCivil({ era: first.era, year: year + 1, month: 1, day: 1 })!;
    const days = daysFromCivil(newYear.year, newYear.month, newYear.day) - 1;
    if (weekdayFromDays(days) === MONDAY && year % 100 > LONGEST_MONTH) return { days, year };
  }
}

/** Whether a format in UTC and ASCII digits writes the year of the week. */
export function writesWeekYear(format: Intl.DateTimeFormat, options: Intl.DateTimeFormatOptions): boolean {
  if ((options.year ?? options.dateStyle) === undefined) return false;
  const { days, year } = lastMonday(options.calendar as CalendarId);
  const numbers = format.format(days * SECONDS_PER_DAY * 1000).match(/\d+/g) ?? [];
  return !numbers.some((number) => Number(number) === year || Number(number) === year % 100);
}
