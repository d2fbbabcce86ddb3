import type { CalendarSystem } from './calendar.js';

const LEAD = 543;

/** The Thai solar calendar. */
export const BUDDHIST: CalendarSystem = {
  id: 'buddhist',
  hasOwnMonths: false,
  hasShortYears: false,
  eraSamples: [2000],
  usualEra: 0,
  fromCivil: ({ year, month, day }) => ({ era: 0, year: year + LEAD, month, day }),
  toCivil: ({ year, month, day }) => ({ year: year - LEAD, month, day }),
};
