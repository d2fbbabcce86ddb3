// Time points as a count since a named epoch, after Boost.Chrono.
import type { TimeTarget } from '../../../facets/time/chrono/read.js';
import type { IStream } from '../../stream/istream.js';
import type { Inserter } from '../../stream/protocols.js';
import type { Clock } from '../clocks/clock.js';
import { TimePoint } from '../clocks/time-point.js';
import { requireUnit } from '../clocks/casts.js';
import { limitsOf } from '../counts/count.js';
import type { AnyCount, Scale } from '../counts/count.js';
import { Duration } from '../durations/duration.js';
import type { Unit } from '../counts/unit-types.js';
import type { DurationType } from '../durations/units.js';
import { wrongType } from '../checks.js';
import { insertText } from '../value.js';
import { extractCount } from '../text/read-duration.js';
import { timePointTarget } from './time-point-target.js';

/** The C++ type `time_point<Clock, Duration>`, for `parse` and `extract`. Make one with {@link timePoint}. */
export class TimePointType<out C extends Clock = Clock, out U extends Unit = Unit> {
  /** @internal */
  readonly unit: Scale;

  /** @internal */
  constructor(
    /** The clock of its values. */
    readonly clock: C,
    unit: Scale,
  ) {
    if (typeof clock?.name !== 'string') throw wrongType('a clock', clock);
    this.unit = requireUnit(unit);
  }

  /** `time_point::min`: the earliest time of this type. */
  min(): TimePoint<C, U> {
    return this.at(limitsOf(this.unit.rep)[0]);
  }

  /** `time_point::max`: the latest time of this type. */
  max(): TimePoint<C, U> {
    return this.at(limitsOf(this.unit.rep)[1]);
  }

  /** Reads a duration and the clock's epoch: `5 seconds since Jan 1, 1970`. */
  extractFrom(input: IStream): TimePoint<C, U> | undefined {
    const count = extractCount(input, this.unit, this.clock.name);
    return count === undefined ? undefined : this.at(count);
  }

  /** How `parse` and `scan` read it. @internal */
  timeTarget(): TimeTarget | undefined {
    return timePointTarget(this.clock, this.unit);
  }

  private at(count: AnyCount): TimePoint<C, U> {
    return new TimePoint(this.clock, Duration.of<U>(this.unit, count));
  }
}

/**
 * Names a type of time, to read one or to ask for its `min()` and `max()`.
 *
 * @example
 * input.extract(parse('%F %T', timePoint(systemClock, seconds)));
 */
export function timePoint<C extends Clock, U extends Unit>(
  clock: C,
  unit: DurationType<U>,
): TimePointType<C, U> {
  return new TimePointType(clock, unit);
}

/**
 * Writes a time as a duration and its clock's epoch, instead of as a date.
 *
 * @example
 * out.insert(durationLong, withEpoch(sysTime(seconds(5)))); // '5 seconds since Jan 1, 1970'
 */
export function withEpoch(time: TimePoint): Inserter {
  if (!(time instanceof TimePoint)) throw wrongType('a time point', time);
  return { insertInto: (out) => insertText(out, (style) => time.toEpochText(style)) };
}
