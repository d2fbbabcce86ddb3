// Where two counts of years are in use, people type either, and a mix-up is off by centuries.
import { calendarOf } from '../../calendars/calendar-of.js';
import type { CalendarId } from '../../calendars/ids.js';
import { yearFromEra } from '../../eras.js';
import type { Reading } from '../../pattern/reading.js';
import { POSIX_WINDOW } from '../../pattern/resolve.js';
import type { Conflict } from '../../pattern/resolve.js';
import { Field } from '../../pattern/specifiers.js';
import type { Plan } from '../layout/plan.js';

/** How a reader treats years. */
export interface YearRules {
  /** The first of the hundred years that two digits stand for. */
  readonly window: number;
  /** What to add to a year of the other count for the Gregorian one; 0 if there is no such count. */
  readonly lead: number;
  /** The calendar of that count, where the locale does not write it. */
  readonly second: CalendarId | undefined;
  /** Whether a year of the other count is refused if it looks Gregorian. */
  readonly wary: boolean;
}

/** In 2031, a year of the Hijri calendar is 579 less. That its years are shorter makes little difference here. */
const HIJRI_LEAD = 579;
const FIRST_PRESENT_YEAR = 1900;
const FIRST_FAR_YEAR = 2200;

function leadOfCalendar(id: CalendarId): number {
  if (id === 'islamic-umalqura') return HIJRI_LEAD;
  const calendar = calendarOf(id);
  const { usualEra } = calendar;
  return usualEra === undefined
    ? 0
    : calendar.toCivil({ era: usualEra, year: 1000, month: 1, day: 1 })!.year - 1000;
}

/** That of the calendar, of a second one that is in use beside the Gregorian, or of a POSIX locale's only era. */
function leadOf({ layouts, options }: Plan): number {
  const { punct, calendar } = layouts;
  const { secondCalendar, chosenCalendar } = punct.cldr();
  if (calendar !== 'gregory' || (options.calendar ?? chosenCalendar) !== undefined)
    return leadOfCalendar(calendar);
  if (secondCalendar) return leadOfCalendar(secondCalendar);
  return punct.eras().length === 1 ? yearFromEra(punct.eras()[0]!, 0) : 0;
}

/** The rules of a plan. */
export function yearRulesOf(plan: Plan): YearRules {
  return {
    window: plan.options.twoDigitYearStart ?? POSIX_WINDOW,
    lead: leadOf(plan),
    second: plan.layouts.calendar === 'gregory' ? plan.layouts.punct.cldr().secondCalendar : undefined,
    wary: plan.source !== 'pattern',
  };
}

function isPresentDay(year: number): boolean {
  return year >= FIRST_PRESENT_YEAR && year < FIRST_FAR_YEAR;
}

/** Objects to a year that is centuries away as it was read, and present-day in the other count. */
export function findYearDoubt(
  reading: Reading,
  year: number,
  { lead, second, wary }: YearRules,
): Conflict | undefined {
  if (lead === 0 || isPresentDay(year)) return undefined;
  const field = reading.has(Field.year) ? Field.year : Field.eraYear;
  if (!reading.has(field) || reading.has(Field.calendarEra)) return undefined;
  const written = reading.get(field);
  const doubt = { field, reason: 'other-calendar', option: 'calendar' };
  const remedy = `(-u-ca-gregory, or the calendar option, reads ${written} as Gregorian)`;
  if (written === year && isPresentDay(written + lead)) {
    if (second)
      return {
        ...doubt,
        expected: `a Gregorian year, or "${second}" as the calendar ${remedy}`,
      };
    return { ...doubt, expected: `a Gregorian year, or a date in the form of its own calendar ${remedy}` };
  }
  if (!wary || !isPresentDay(written)) return undefined;
  return { ...doubt, expected: `a year of the ${reading.calendar?.id ?? "locale's"} calendar ${remedy}` };
}
