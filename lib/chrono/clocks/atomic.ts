// TAI and GPS time. Neither has leap seconds, so each count differs from the UTC clock's by a constant.

import type { Duration } from '../durations/duration.js';
import type { Common, Milliseconds, Seconds, Unit } from '../counts/unit-types.js';
import { milliseconds, seconds } from '../durations/units.js';
import type { TickingClock } from './clock.js';
import { sinceEpochOf, TimePoint } from './time-point.js';
import { utcClock, utcTime } from './utc.js';
import type { UtcTime } from './utc.js';

/** A clock that runs at a fixed distance from the UTC clock. */
export interface AtomicClock<Name extends string> extends TickingClock<Name, Milliseconds> {
  /** The current time. */
  now(): TimePoint<AtomicClock<Name>, Milliseconds>;
  /** The same instant in UTC time. */
  toUtc<U extends Unit>(time: TimePoint<AtomicClock<Name>, U>): UtcTime<Common<U, Seconds>>;
  /** The same instant on this clock. */
  fromUtc<U extends Unit>(time: UtcTime<U>): TimePoint<AtomicClock<Name>, Common<U, Seconds>>;
}

/** The type of {@link taiClock}. */
export type TaiClock = AtomicClock<'tai'>;

/** The type of {@link gpsClock}. */
export type GpsClock = AtomicClock<'gps'>;

/** International Atomic Time, since 1958-01-01 00:00:00 TAI, which is 1957-12-31 23:59:50 UTC. */
export const taiClock: TaiClock = /* @__PURE__ */ atomicClock('tai', -378_691_200, -10);

/** GPS time, since 1980-01-06 00:00:00 UTC. */
export const gpsClock: GpsClock = /* @__PURE__ */ atomicClock('gps', 315_964_800, 9);

/** The TAI time that lies `sinceEpoch` after 1958-01-01 00:00:00 TAI. */
export function taiTime<U extends Unit>(sinceEpoch: Duration<U>): TimePoint<TaiClock, U> {
  return new TimePoint(taiClock, sinceEpoch);
}

/** The GPS time that lies `sinceEpoch` after 1980-01-06 00:00:00 UTC. */
export function gpsTime<U extends Unit>(sinceEpoch: Duration<U>): TimePoint<GpsClock, U> {
  return new TimePoint(gpsClock, sinceEpoch);
}

/** Takes the date of the epoch in seconds since 1970, and what to add for its count on the UTC clock. */
function atomicClock<Name extends string>(
  name: Name,
  epochDate: number,
  toUtcCount: number,
): AtomicClock<Name> {
  const epoch = seconds(epochDate + toUtcCount);
  const clock: AtomicClock<Name> = {
    name,
    duration: milliseconds,
    period: milliseconds.period,
    isSteady: false,
    calendar: { zone: name.toUpperCase(), epoch: epochDate },
    now: () => clock.fromUtc(utcClock.now()),
    toUtc: (time) => utcTime(sinceEpochOf(clock, time).plus(epoch)),
    fromUtc: (time) => new TimePoint(clock, sinceEpochOf(utcClock, time).minus(epoch)),
  };
  return clock;
}
