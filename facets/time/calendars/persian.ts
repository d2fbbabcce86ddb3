// The arithmetical Persian calendar: 8 leap years in 33, six months of 31 days, then months of 30.
import { civilFromDays, daysFromCivil } from '../civil.js';
import type { CalendarDate, CalendarSystem } from './calendar.js';

/** The day number of 1 Farvardin of the year 1. */
const EPOCH = -492_268;
const DAYS_IN_33_YEARS = 12_053;
const DAYS_IN_LONG_MONTHS = 186;

function daysOf(year: number, month: number, day: number): number {
  const daysBeforeMonth = 30 * (month - 1) + Math.min(month - 1, 6);
  return EPOCH + 365 * (year - 1) + Math.floor((8 * year + 21) / 33) + daysBeforeMonth + day - 1;
}

function dateOf(days: number): CalendarDate {
  const year = 1 + Math.floor((33 * (days - EPOCH) + 3) / DAYS_IN_33_YEARS);
  const dayOfYear = days - daysOf(year, 1, 1); // [0, 365]
  const month = 1 + Math.floor(dayOfYear < DAYS_IN_LONG_MONTHS ? dayOfYear / 31 : (dayOfYear - 6) / 30);
  return { era: 0, year, month, day: days - daysOf(year, month, 0) };
}

/** The solar Hijri calendar of Iran and Afghanistan. */
export const PERSIAN: CalendarSystem = {
  id: 'persian',
  hasOwnMonths: true,
  hasShortYears: false,
  eraSamples: [2000],
  usualEra: 0,
  fromCivil: ({ year, month, day }) => dateOf(daysFromCivil(year, month, day)),
  toCivil({ year, month, day }) {
    const days = daysOf(year, month, day);
    return dateOf(days).day === day ? civilFromDays(days) : undefined;
  },
};
