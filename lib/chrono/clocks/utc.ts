import { floor } from './casts.js';
import { Duration } from '../durations/duration.js';
import type { Common, Milliseconds, Seconds, Unit } from '../counts/unit-types.js';
import { milliseconds, seconds } from '../durations/units.js';
import type { TickingClock } from './clock.js';
import { leapsAtSys, leapsAtUtc } from '../counts/leap-seconds.js';
import { systemClock, sysTime } from './system.js';
import type { SysTime } from './system.js';
import { sinceEpochOf, TimePoint } from './time-point.js';

/** The type of {@link utcClock}. */
export interface UtcClock extends TickingClock<'utc', Milliseconds> {
  /** The current time. */
  now(): UtcTime<Milliseconds>;
  /** The same instant in system time. For a leap second, the last tick before it. */
  toSys<U extends Unit>(time: UtcTime<U>): SysTime<Common<U, Seconds>>;
  /** The same instant in UTC time. */
  fromSys<U extends Unit>(time: SysTime<U>): UtcTime<Common<U, Seconds>>;
}

/** `utc_time`: a time on the UTC clock. */
export type UtcTime<U extends Unit = Unit> = TimePoint<UtcClock, U>;

/** What {@link getLeapSecondInfo} tells. */
export interface LeapSecondInfo {
  /** Whether the time lies in an inserted second, 23:59:60. */
  readonly isLeapSecond: boolean;
  /** The sum of the leap seconds since 1970, including the one it lies in. */
  readonly elapsed: Duration<Seconds>;
}

/** Time since 1970-01-01 00:00:00 UTC, counting leap seconds. */
export const utcClock: UtcClock = {
  name: 'utc',
  duration: milliseconds,
  get period() {
    return milliseconds.period;
  },
  isSteady: false,
  calendar: { zone: 'UTC', epoch: 0, countsLeaps: true },
  now: () => utcClock.fromSys(systemClock.now()),
  toSys(time) {
    const { isLeapSecond, elapsed } = getLeapSecondInfo(time);
    const sinceEpoch = time.timeSinceEpoch().minus(elapsed);
    return sysTime(isLeapSecond ? lastTickOfSecond(sinceEpoch) : sinceEpoch);
  },
  fromSys: (time) => utcTime(time.timeSinceEpoch().plus(seconds(leapsAtSys(systemClock.toTimeT(time))))),
};

/** The UTC time that lies `sinceEpoch` after 1970-01-01 00:00:00 UTC, counting leap seconds. */
export function utcTime<U extends Unit>(sinceEpoch: Duration<U>): UtcTime<U> {
  return new TimePoint(utcClock, sinceEpoch);
}

/** Whether a time is in a leap second, and how many there have been. */
export function getLeapSecondInfo(time: UtcTime): LeapSecondInfo {
  const { isLeapSecond, elapsed } = leapsAtUtc(floor(seconds, sinceEpochOf(utcClock, time)).count());
  return { isLeapSecond, elapsed: seconds(elapsed) };
}

function lastTickOfSecond<U extends Unit>(sinceEpoch: Duration<U>): Duration<U> {
  const end = floor(seconds, sinceEpoch).plus(seconds(1)).to<U>(sinceEpoch);
  // The factor is the double just below 1, which turns any positive double into the one before it.
  if (end.rep === 'float') return end.times(1 - Number.EPSILON / 2);
  return Duration.of(end, BigInt(end.count()) - 1n);
}
