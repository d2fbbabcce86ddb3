import { compareDates } from '../civil.js';
import type { CivilDate } from '../civil.js';
import type { CalendarSystem } from './calendar.js';

/** Meiji, Taishō, Shōwa, Heisei and Reiwa. Earlier eras counted lunar months. */
const ERA_STARTS: readonly CivilDate[] = [
  { year: 1868, month: 10, day: 23 },
  { year: 1912, month: 7, day: 30 },
  { year: 1926, month: 12, day: 25 },
  { year: 1989, month: 1, day: 8 },
  { year: 2019, month: 5, day: 1 },
];

/** Gregorian months, with years counted from the start of each emperor's reign. */
export const JAPANESE: CalendarSystem = {
  id: 'japanese',
  hasOwnMonths: false,
  hasShortYears: true,
  eraSamples: [1900, 1920, 1950, 2000, 2020],
  usualEra: undefined,
  fromCivil(date) {
    let era = ERA_STARTS.length - 1;
    while (era >= 0 && compareDates(date, ERA_STARTS[era]!) < 0) era--;
    const start = ERA_STARTS[Math.max(era, 0)]!;
    return { era, year: date.year - start.year + 1, month: date.month, day: date.day };
  },
  toCivil: ({ era, year, month, day }) => ({ year: ERA_STARTS[era]!.year + year - 1, month, day }),
};
