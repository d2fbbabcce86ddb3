import type { Clock } from './clock.js';
import { TimePoint } from './time-point.js';
import { wrongType } from '../checks.js';
import type { Rounding, Scale } from '../counts/count.js';
import { divide } from '../counts/count.js';
import { countOfSeconds } from '../counts/seconds.js';
import { Duration, requireDuration } from '../durations/duration.js';
import type { Unit } from '../counts/unit-types.js';
import { CustomDuration } from '../durations/custom-duration.js';
import type { AnyDuration, CustomScale } from '../durations/custom-duration.js';
import type { CustomDurationType } from '../durations/custom-unit.js';
import type { DurationType } from '../durations/units.js';

type AnyScale = Scale | CustomScale<unknown>;

/** Converts to a count of your own type. */
export function durationCast<T>(unit: CustomDurationType<T>, value: AnyDuration): CustomDuration<T>;
/**
 * Converts a duration, truncating toward zero.
 *
 * @example
 * durationCast(seconds, milliseconds(-1500)).count(); // -1
 */
export function durationCast<U extends Unit>(unit: DurationType<U>, value: AnyDuration): Duration<U>;
export function durationCast(unit: AnyScale, value: AnyDuration): AnyDuration {
  return convertDuration(requireAnyUnit(unit), value, 'trunc');
}

/** Converts a time point, truncating toward its clock's epoch. */
export function timePointCast<U extends Unit, C extends Clock>(
  unit: DurationType<U>,
  time: TimePoint<C>,
): TimePoint<C, U> {
  if (!(time instanceof TimePoint)) throw wrongType('a time point', time);
  return new TimePoint(time.clock, durationCast(unit, time.timeSinceEpoch()));
}

/** Converts to a count of your own type. */
export function floor<T>(unit: CustomDurationType<T>, value: AnyDuration): CustomDuration<T>;
/** The greatest duration in `unit` that is not more than `value`. */
export function floor<U extends Unit>(unit: DurationType<U>, value: AnyDuration): Duration<U>;
/** The latest time in `unit` that is not after `time`: `floor(days, time)` is its date. */
export function floor<U extends Unit, C extends Clock>(
  unit: DurationType<U>,
  time: TimePoint<C>,
): TimePoint<C, U>;
export function floor(unit: AnyScale, value: AnyDuration | TimePoint): AnyDuration | TimePoint {
  return convert(unit, value, 'floor');
}

/** Converts to a count of your own type. */
export function ceil<T>(unit: CustomDurationType<T>, value: AnyDuration): CustomDuration<T>;
/** The least duration in `unit` that is not less than `value`. */
export function ceil<U extends Unit>(unit: DurationType<U>, value: AnyDuration): Duration<U>;
/** The earliest time in `unit` that is not before `time`. */
export function ceil<U extends Unit, C extends Clock>(
  unit: DurationType<U>,
  time: TimePoint<C>,
): TimePoint<C, U>;
export function ceil(unit: AnyScale, value: AnyDuration | TimePoint): AnyDuration | TimePoint {
  return convert(unit, value, 'ceil');
}

/** Converts to a count of your own type. */
export function round<T>(unit: CustomDurationType<T>, value: AnyDuration): CustomDuration<T>;
/** The nearest duration in `unit`. A tie goes to the even count. */
export function round<U extends Unit<'integer' | 'bigint'>>(
  unit: DurationType<U>,
  value: AnyDuration,
): Duration<U>;
/** The nearest time in `unit`. A tie goes to the even count. */
export function round<U extends Unit<'integer' | 'bigint'>, C extends Clock>(
  unit: DurationType<U>,
  time: TimePoint<C>,
): TimePoint<C, U>;
export function round(unit: AnyScale, value: AnyDuration | TimePoint): AnyDuration | TimePoint {
  const { rep } = requireAnyUnit(unit);
  if (typeof rep === 'string' ? rep === 'float' : rep.treatAsFloatingPoint)
    throw new TypeError('round needs a unit with an integer count');
  return convert(unit, value, 'round');
}

/** A duration with a count of your own type, without its sign. */
export function abs<T>(value: CustomDuration<T>): CustomDuration<T>;
/** The duration without its sign. */
export function abs<U extends Unit>(value: Duration<U>): Duration<U>;
export function abs(value: AnyDuration): AnyDuration {
  const duration = value instanceof CustomDuration ? value : requireDuration(value);
  return duration.isNegative() ? duration.negated() : duration;
}

function convert(
  unit: AnyScale,
  value: AnyDuration | TimePoint,
  rounding: Rounding,
): AnyDuration | TimePoint {
  if (!(value instanceof TimePoint)) return convertDuration(requireAnyUnit(unit), value, rounding);
  return new TimePoint(value.clock, value.timeSinceEpoch().to(requireUnit(unit), rounding));
}

function convertDuration(unit: AnyScale, value: AnyDuration, rounding: Rounding): AnyDuration {
  if (!isBuiltIn(unit)) return CustomDuration.ofSeconds(unit, CustomDuration.secondsOf(value), rounding);
  if (!(value instanceof CustomDuration)) return requireDuration(value).to(unit, rounding);
  const [num, den] = CustomDuration.secondsOf(value);
  const { rep, period } = unit;
  const count =
    rep === 'float' ? countOfSeconds(num, den, unit) : divide(num * period.den, den * period.num, rounding);
  if (count === undefined) throw new RangeError('The count overflows a finite number');
  return Duration.of(unit, count);
}

function isBuiltIn(unit: AnyScale): unit is Scale {
  return typeof unit.rep === 'string';
}

function requireAnyUnit(unit: AnyScale): AnyScale {
  // A duration has a period too, but `floor(minutes(15), time)` must not quietly mean `floor(minutes, time)`.
  if (typeof unit === 'function' && 'period' in unit) return unit;
  throw wrongType('a unit such as seconds', unit);
}

/** Returns its argument, after checking that it is a unit that a time point or `parse` can have. */
export function requireUnit(unit: AnyScale): Scale {
  const checked = requireAnyUnit(unit);
  if (isBuiltIn(checked)) return checked;
  throw new TypeError('Expected a unit whose count is "integer", "bigint" or "float"');
}
