import { describe } from '../../support/excerpt.js';
import { civilFromDays } from '../../time/civil.js';
import type { Zone } from '../../time/zones/zone.js';
import type { RelativeTime } from './relative-time-text.js';

/** An instant: a `Date`, milliseconds since 1970, or a Temporal object that has them. */
export type Instant = Date | number | { readonly epochMilliseconds: number };

const SECONDS_PER_DAY = 86_400;
/** The range of a `Date`. */
const MAX_MILLISECONDS = 8.64e15;

function millisecondsOf(instant: Instant): number {
  const { epochMilliseconds, getTime } = (instant ?? {}) as Partial<Date & { epochMilliseconds: number }>;
  const time = typeof instant === 'number' ? instant : (epochMilliseconds ?? getTime?.call(instant));
  if (typeof time !== 'number')
    throw new TypeError(`Expected a Date or milliseconds, not ${describe(instant)}`);
  if (!(Math.abs(time) <= MAX_MILLISECONDS)) throw new RangeError('Expected a valid Date');
  return time;
}

function dayOf(milliseconds: number, zone: Zone): number {
  const seconds = Math.floor(milliseconds / 1000);
  return Math.floor((seconds + zone.offsetAt(seconds)) / SECONDS_PER_DAY);
}

function wholeMonths(firstDay: number, lastDay: number): number {
  const [first, last] = [civilFromDays(firstDay), civilFromDays(lastDay)];
  return (last.year - first.year) * 12 + last.month - first.month - (last.day < first.day ? 1 : 0);
}

/** The time from an instant to a later one. */
function distance(earlier: number, later: number, zone: Zone): RelativeTime {
  const seconds = Math.floor((later - earlier) / 1000);
  if (seconds < 60) return { value: seconds, unit: 'second' };
  if (seconds < 3600) return { value: Math.floor(seconds / 60), unit: 'minute' };
  const [first, last] = [dayOf(earlier, zone), dayOf(later, zone)];
  // A day on which the clocks go back has more than 24 hours.
  if (seconds < SECONDS_PER_DAY || first === last) return { value: Math.floor(seconds / 3600), unit: 'hour' };
  if (last - first < 7) return { value: last - first, unit: 'day' };
  const months = wholeMonths(first, last);
  if (months === 0) return { value: Math.floor((last - first) / 7), unit: 'week' };
  return months < 12 ? { value: months, unit: 'month' } : { value: Math.floor(months / 12), unit: 'year' };
}

/** When `to` is as seen from `from`, in the largest unit of which a whole one has passed. Days are a zone's dates. */
export function timeBetween(from: Instant, to: Instant, zone: Zone): RelativeTime {
  const [start, end] = [millisecondsOf(from), millisecondsOf(to)];
  if (start <= end) return distance(start, end, zone);
  const { value, unit } = distance(end, start, zone);
  return { value: -value, unit };
}
