// System time, and the two other time lines that ignore leap seconds and count from 1970.

import { floor } from './casts.js';
import type { Duration } from '../durations/duration.js';
import type { Milliseconds, Nanoseconds, Seconds, Unit } from '../counts/unit-types.js';
import { milliseconds, nanoseconds, seconds } from '../durations/units.js';
import { wrongType } from '../checks.js';
import type { Clock, TickingClock } from './clock.js';
import { sinceEpochOf, TimePoint } from './time-point.js';

/** The type of {@link systemClock}. */
export interface SystemClock extends TickingClock<'system', Milliseconds> {
  /** The current time, as `Date.now()` gives it. */
  now(): SysTime<Milliseconds>;
  /** The time of a valid `Date`. */
  fromDate(date: Date): SysTime<Milliseconds>;
  /** The `Date` of a time, rounded down to milliseconds. */
  toDate(time: SysTime): Date;
  /** The time of a Unix time stamp. */
  fromTimeT(timeT: number | bigint): SysTime<Seconds>;
  /** The Unix time stamp of a time, rounded down to seconds. */
  toTimeT(time: SysTime): number;
}

/** The type of {@link fileClock}. */
export interface FileClock extends TickingClock<'file', Nanoseconds> {
  /** The current time. */
  now(): TimePoint<FileClock, Nanoseconds>;
  /** The same instant in system time. */
  toSys<U extends Unit>(time: TimePoint<FileClock, U>): SysTime<U>;
  /** The same instant in file time. */
  fromSys<U extends Unit>(time: SysTime<U>): TimePoint<FileClock, U>;
}

/** `local_t`: stands in for the clock of a time whose zone is not yet known. */
export type LocalClock = Clock<'local'>;

/** `sys_time`: a time on the system clock. */
export type SysTime<U extends Unit = Unit> = TimePoint<SystemClock, U>;

/** `local_time`: what a wall clock shows in some time zone. */
export type LocalTime<U extends Unit = Unit> = TimePoint<LocalClock, U>;

/** Unix time: since 1970-01-01 00:00:00 UTC, not counting leap seconds. */
export const systemClock: SystemClock = {
  name: 'system',
  duration: milliseconds,
  get period() {
    return milliseconds.period;
  },
  isSteady: false,
  calendar: { zone: 'UTC', epoch: 0, showsDays: true },
  now: () => sysTime(milliseconds(Date.now())),
  fromDate(date) {
    if (!(date instanceof Date)) throw wrongType('a Date', date);
    if (Number.isNaN(date.getTime())) throw new RangeError('The Date is invalid');
    return sysTime(milliseconds(date.getTime()));
  },
  toDate(time) {
    const date = new Date(floor(milliseconds, sinceEpochOf(systemClock, time)).count());
    if (Number.isNaN(date.getTime())) throw new RangeError('The time is outside the range of a Date');
    return date;
  },
  fromTimeT: (timeT) => sysTime(seconds(timeT)),
  toTimeT: (time) => floor(seconds, sinceEpochOf(systemClock, time)).count(),
};

/** The clock of file times. It has the epoch of the system clock, as Node's `mtimeNs` does. */
export const fileClock: FileClock = {
  name: 'file',
  duration: nanoseconds,
  get period() {
    return nanoseconds.period;
  },
  isSteady: false,
  calendar: { zone: 'UTC', epoch: 0 },
  now: () => fileTime(nanoseconds(systemClock.now().timeSinceEpoch())),
  toSys: (time) => sysTime(sinceEpochOf(fileClock, time)),
  fromSys: (time) => fileTime(sinceEpochOf(systemClock, time)),
};

/** The clock of every local time. */
export const localClock: LocalClock = { name: 'local', calendar: { epoch: 0, showsDays: true } };

/** The system time that lies `sinceEpoch` after 1970-01-01 00:00:00 UTC. */
export function sysTime<U extends Unit>(sinceEpoch: Duration<U>): SysTime<U> {
  return new TimePoint(systemClock, sinceEpoch);
}

/** The file time that lies `sinceEpoch` after 1970-01-01 00:00:00 UTC. */
export function fileTime<U extends Unit>(sinceEpoch: Duration<U>): TimePoint<FileClock, U> {
  return new TimePoint(fileClock, sinceEpoch);
}

/** The local time that lies `sinceEpoch` after 1970-01-01 00:00:00 on the wall clock. */
export function localTime<U extends Unit>(sinceEpoch: Duration<U>): LocalTime<U> {
  return new TimePoint(localClock, sinceEpoch);
}

/** The time since 1970 of a system or a local time. */
export function civilSinceEpoch<U extends Unit>(time: SysTime<U> | LocalTime<U>): Duration<U> {
  return sinceEpochOf(time?.clock === localClock ? localClock : systemClock, time);
}
