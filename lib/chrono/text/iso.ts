// The ISO 8601 text of a time, for JSON and logs.
import type { Moment } from '../../../facets/time/moment.js';
import { Locale } from '../../../locales/locale.js';
import { fractionalWidthOf } from '../counts/seconds.js';
import type { Duration } from '../durations/duration.js';
import { writePattern } from '../../../facets/time/chrono/patterns.js';

/** The range of a `Date`, whose years have at most six digits. */
const MAX_SECONDS = 8.64e12;

/** Whether a date and decimal seconds give exactly this time since an epoch. */
export function fitsIso(sinceEpoch: Duration): boolean {
  const { rep, period } = sinceEpoch;
  const isDecimal = rep !== 'float' && 10n ** BigInt(fractionalWidthOf(sinceEpoch)) % period.den === 0n;
  const seconds = (Number(sinceEpoch.count()) * Number(period.num)) / Number(period.den);
  return isDecimal && Math.abs(seconds) <= MAX_SECONDS;
}

/** A date, with the year as `Date` writes it, and then the pattern `rest`. */
export function writeIso(moment: Moment, rest: string): string {
  const { year } = moment;
  const isPlain = year >= 0 && year <= 9999;
  const sign = year < 0 ? '-' : '+';
  const digits = String(Math.abs(year)).padStart(isPlain ? 4 : 6, '0');
  return (isPlain ? digits : sign + digits) + writePattern(`-%m-%d${rest}`, moment, Locale.classic);
}
