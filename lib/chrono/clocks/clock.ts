import type { Ratio } from '../counts/ratio.js';
import type { Unit } from '../counts/unit-types.js';
import type { DurationType } from '../durations/units.js';
import type { ClockCalendar } from '../text/moments.js';

/**
 * What a time point is measured on. A clock of your own is any object with a name, and usually
 * `now()`. Give it `toSys` and `fromSys`, or `toUtc` and `fromUtc`, and `clockCast` will use them.
 */
export interface Clock<Name extends string = string> {
  /** Tells clocks apart, for the compiler and in messages. */
  readonly name: Name;
  /** Whether its time never goes back. */
  readonly isSteady?: boolean;
  /** Only the standard clocks whose times are dates have one. @internal */
  readonly calendar?: ClockCalendar;
}

/** A clock that says in which unit its `now()` counts. */
export interface TickingClock<Name extends string, U extends Unit> extends Clock<Name> {
  /** `Clock::duration`: the unit of `now()`. */
  readonly duration: DurationType<U>;
  /** `Clock::period`: the seconds in one tick. */
  readonly period: Ratio;
}
