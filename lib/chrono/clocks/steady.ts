import type { Nanoseconds } from '../counts/unit-types.js';
import { nanoseconds } from '../durations/units.js';
import type { TickingClock } from './clock.js';
import { TimePoint } from './time-point.js';

/** The type of {@link steadyClock}. */
export interface SteadyClock extends TickingClock<'steady', Nanoseconds> {
  /** The current time, as precise as `performance.now()`. */
  now(): TimePoint<SteadyClock, Nanoseconds>;
}

/** A clock that never goes back, for measuring intervals. Its epoch is the start of the program or page. */
export const steadyClock: SteadyClock = {
  name: 'steady',
  duration: nanoseconds,
  get period() {
    return nanoseconds.period;
  },
  isSteady: true,
  now: () => new TimePoint(steadyClock, nanoseconds(BigInt(Math.round(performance.now() * 1e6)))),
};

/** The clock with the shortest tick. As in libc++, it is {@link steadyClock}. */
export const highResolutionClock: SteadyClock = steadyClock;
