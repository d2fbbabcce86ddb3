import type { CalendarSystem } from './calendar.js';
import type { CalendarId } from './ids.js';

/** Gregorian months, with years that count up from `firstYear`, and down in the era before it. */
export function countingFrom(id: CalendarId, firstYear: number): CalendarSystem {
  return {
    id,
    hasOwnMonths: false,
    hasShortYears: false,
    eraSamples: [firstYear - 10, firstYear + 10],
    usualEra: 1,
    fromCivil: ({ year, month, day }) =>
      year < firstYear
        ? { era: 0, year: firstYear - year, month, day }
        : { era: 1, year: year - firstYear + 1, month, day },
    toCivil: ({ era, year, month, day }) => ({
      year: era === 0 ? firstYear - year : firstYear + year - 1,
      month,
      day,
    }),
  };
}

/** The Gregorian calendar with its eras, BC and AD. */
export const GREGORY: CalendarSystem = /* @__PURE__ */ countingFrom('gregory', 1);
