import type { Clock } from './clock.js';
import { TimePoint } from './time-point.js';
import { wrongType } from '../checks.js';
import type { Rounding, Scale } from '../counts/count.js';
import { requireDuration } from '../durations/duration.js';
import type { Duration } from '../durations/duration.js';
import type { Unit } from '../counts/unit-types.js';
import type { DurationType } from '../durations/units.js';

/**
 * Converts a duration, truncating toward zero.
 *
 * @example
 * durationCast(seconds, milliseconds(-1500)).count(); // -1
 */
export function durationCast<U extends Unit>(unit: DurationType<U>, value: Duration): Duration<U> {
  return requireDuration(value).to(requireUnit(unit), 'trunc');
}

/** Converts a time point, truncating toward its clock's epoch. */
export function timePointCast<U extends Unit, C extends Clock>(
  unit: DurationType<U>,
  time: TimePoint<C>,
): TimePoint<C, U> {
  if (!(time instanceof TimePoint)) throw wrongType('a time point', time);
  return new TimePoint(time.clock, durationCast(unit, time.timeSinceEpoch()));
}

/** The greatest duration in `unit` that is not more than `value`. */
export function floor<U extends Unit>(unit: DurationType<U>, value: Duration): Duration<U>;
/** The latest time in `unit` that is not after `time`: `floor(days, time)` is its date. */
export function floor<U extends Unit, C extends Clock>(
  unit: DurationType<U>,
  time: TimePoint<C>,
): TimePoint<C, U>;
export function floor(unit: Scale, value: Duration | TimePoint): Duration | TimePoint {
  return convert(unit, value, 'floor');
}

/** The least duration in `unit` that is not less than `value`. */
export function ceil<U extends Unit>(unit: DurationType<U>, value: Duration): Duration<U>;
/** The earliest time in `unit` that is not before `time`. */
export function ceil<U extends Unit, C extends Clock>(
  unit: DurationType<U>,
  time: TimePoint<C>,
): TimePoint<C, U>;
export function ceil(unit: Scale, value: Duration | TimePoint): Duration | TimePoint {
  return convert(unit, value, 'ceil');
}

/** The nearest duration in `unit`. A tie goes to the even count. */
export function round<U extends Unit<'integer' | 'bigint'>>(
  unit: DurationType<U>,
  value: Duration,
): Duration<U>;
/** The nearest time in `unit`. A tie goes to the even count. */
export function round<U extends Unit<'integer' | 'bigint'>, C extends Clock>(
  unit: DurationType<U>,
  time: TimePoint<C>,
): TimePoint<C, U>;
export function round(unit: Scale, value: Duration | TimePoint): Duration | TimePoint {
  if (requireUnit(unit).rep === 'float') throw new TypeError('round needs a unit with an integer count');
  return convert(unit, value, 'round');
}

/** The duration without its sign. */
export function abs<U extends Unit>(value: Duration<U>): Duration<U> {
  return requireDuration(value).count() < 0 ? value.negated() : value;
}

function convert(unit: Scale, value: Duration | TimePoint, rounding: Rounding): Duration | TimePoint {
  requireUnit(unit);
  if (value instanceof TimePoint)
    return new TimePoint(value.clock, value.timeSinceEpoch().to(unit, rounding));
  return requireDuration(value).to(unit, rounding);
}

/** Returns its argument, after checking that it is a unit. */
export function requireUnit(unit: Scale): Scale {
  // A duration has a period too, but `floor(minutes(15), time)` must not quietly mean `floor(minutes, time)`.
  if (typeof unit === 'function' && 'period' in unit) return unit;
  throw wrongType('a unit such as seconds', unit);
}
