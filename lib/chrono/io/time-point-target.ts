import type { TimeTarget } from '../../../facets/time/chrono/read.js';
import { Has } from '../../../facets/time/moment.js';
import type { Moment } from '../../../facets/time/moment.js';
import { hasAll } from '../calendar/calendar-target.js';
import type { Clock } from '../clocks/clock.js';
import type { ClockCalendar } from '../text/moments.js';
import { defaultPattern, TimePoint } from '../clocks/time-point.js';
import type { Scale } from '../counts/count.js';
import { leapsAtSys, leapsAtUtc } from '../counts/leap-seconds.js';
import { decimalsOf, durationOf } from '../durations/duration-target.js';

/** How a type of time point is read, if its clock has dates. */
export function timePointTarget(clock: Clock, scale: Scale): TimeTarget | undefined {
  const { calendar } = clock;
  if (!calendar) return undefined;
  return {
    defaultPattern: defaultPattern(clock, scale),
    holds: Has.date | Has.time,
    decimals: decimalsOf(scale),
    build(moment) {
      const second = hasAll(moment, Has.date) ? secondOnClock(moment, calendar) : undefined;
      const sinceEpoch = second === undefined ? undefined : durationOf(BigInt(second), moment, 1n, scale);
      return sinceEpoch && new TimePoint(clock, sinceEpoch);
    },
  };
}

/** The whole seconds since a clock's epoch, if the clock ever shows this moment. */
function secondOnClock(moment: Moment, { zone, epoch, countsLeaps }: ClockCalendar): number | undefined {
  // A second 60 carries over into the next minute.
  const civil = moment.seconds() - (zone === undefined ? 0 : moment.offset) - epoch;
  const isLeap = moment.second === 60;
  if (!countsLeaps) return isLeap ? undefined : civil;
  const second = civil + leapsAtSys(isLeap ? civil - 1 : civil);
  const { isLeapSecond, elapsed } = leapsAtUtc(second);
  return isLeapSecond === isLeap && (isLeap || second - elapsed === civil) ? second : undefined;
}
