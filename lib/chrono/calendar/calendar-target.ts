import type { TimeTarget } from '../../../facets/time/chrono/read.js';
import type { Moment } from '../../../facets/time/moment.js';

/** The greatest year that is `ok()`. */
export const MAX_YEAR = 32_767;

/** Whether a moment has these parts, as `Has` bits, and a year in range. */
export function hasAll(moment: Moment, parts: number): boolean {
  return (moment.has & parts) === parts && Math.abs(moment.year) <= MAX_YEAR;
}

/** How a calendar class is read. */
export function calendarTarget(
  defaultPattern: string,
  holds: number,
  make: (moment: Moment) => unknown,
): TimeTarget {
  return {
    defaultPattern,
    holds,
    decimals: 0,
    build: (moment) => (hasAll(moment, holds) ? make(moment) : undefined),
  };
}
