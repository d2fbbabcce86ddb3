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

/** Where a clock starts. */
interface Epoch {
  /** Its date, in seconds since 1970. */
  readonly date: number;
  /** What to add to that for its count on the UTC clock. */
  readonly toUtcCount: number;
}

/** 1958-01-01. TAI was 10 seconds ahead of UTC before the first leap second. */
const TAI_EPOCH: Epoch = { date: -378_691_200, toUtcCount: -10 };
/** 1980-01-06, by when there had been 9 leap seconds. */
const GPS_EPOCH: Epoch = { date: 315_964_800, toUtcCount: 9 };

/** International Atomic Time, since 1958-01-01 00:00:00 TAI, which is 1957-12-31 23:59:50 UTC. */
export const taiClock: TaiClock = /* @__PURE__ */ atomicClock('tai', TAI_EPOCH);

/** GPS time, since 1980-01-06 00:00:00 UTC. */
export const gpsClock: GpsClock = /* @__PURE__ */ atomicClock('gps', GPS_EPOCH);

/** The TAI time that lies `sinceEpoch` after 1958-01-01 00:00:00 TAI. */
export function taiTime<U extends Unit>(sinceEpoch: Duration<U>): TimePoint<TaiClock, U> {
  return new TimePoint(taiClock, sinceEpoch);
}

/** The GPS time that lies `sinceEpoch` after 1980-01-06 00:00:00 UTC. */
export function gpsTime<U extends Unit>(sinceEpoch: Duration<U>): TimePoint<GpsClock, U> {
  return new TimePoint(gpsClock, sinceEpoch);
}

function atomicClock<Name extends string>(name: Name, { date, toUtcCount }: Epoch): AtomicClock<Name> {
  const epoch = seconds(date + toUtcCount);
  const clock: AtomicClock<Name> = {
    name,
    duration: milliseconds,
    period: milliseconds.period,
    isSteady: false,
    calendar: { zone: name.toUpperCase(), epoch: date },
    now: () => clock.fromUtc(utcClock.now()),
    toUtc: (time) => utcTime(sinceEpochOf(clock, time).plus(epoch)),
    fromUtc: (time) => new TimePoint(clock, sinceEpochOf(utcClock, time).minus(epoch)),
  };
  return clock;
}
