import { civilFromDays } from '../../../facets/time/civil.js';
import { HhMmSs } from '../calendar/hh-mm-ss.js';
import type { TimePoint } from '../clocks/time-point.js';
import { floor } from '../durations/casts.js';
import { days } from '../durations/units.js';

/** A system or local time as `%F %T`, for an error message. */
export function showTime(time: TimePoint): string {
  const midnight = floor(days, time);
  const { year, month, day } = civilFromDays(midnight.timeSinceEpoch().count());
  const split = new HhMmSs(time.minus(midnight));
  const pad = (value: number | bigint, width = 2): string => String(value).padStart(width, '0');
  const clock = [split.hours(), split.minutes(), split.seconds()].map((part) => pad(part.count())).join(':');
  const width = split.fractionalWidth;
  const fraction = width > 0 ? `.${pad(Math.trunc(Number(split.subseconds().count())), width)}` : '';
  return `${pad(year, 4)}-${pad(month)}-${pad(day)} ${clock}${fraction}`;
}
