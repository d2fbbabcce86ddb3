import type { CivilDate } from '../civil.js';
import type { CalendarId } from './ids.js';

/** A day as a calendar counts it. */
export interface CalendarDate extends CivilDate {
  /** From 0 for the oldest era. It is negative for a day before all eras. */
  readonly era: number;
}

/** One way to count days. */
export interface CalendarSystem {
  readonly id: CalendarId;
  /** Whether its months and days differ from the Gregorian ones, so that only a whole date converts. */
  readonly hasOwnMonths: boolean;
  /** Whether present-day years have fewer than four digits, and so are written without padding. */
  readonly hasShortYears: boolean;
  /** For each era, a Gregorian year that lies wholly inside it. */
  readonly eraSamples: readonly number[];
  /** The era of a text that names none, if that is no guess. */
  readonly usualEra: number | undefined;
  /** What it calls a Gregorian date. */
  fromCivil(date: CivilDate): CalendarDate;
  /** The Gregorian date. With months of its own, a day that they lack gives `undefined`. */
  toCivil(date: CalendarDate): CivilDate | undefined;
}
