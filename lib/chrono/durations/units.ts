import type { IStream } from '../../stream/istream.js';
import { extractCount } from '../text/read-duration.js';
import { couldTruncate, wrongType } from '../checks.js';
import { limitsOf } from '../counts/count.js';
import type { AnyCount, Scale } from '../counts/count.js';
import { Duration } from './duration.js';
import { isMultiple, ratio } from '../counts/ratio.js';
import type { Ratio } from '../counts/ratio.js';
import type * as Units from '../counts/unit-types.js';
import type { ExactIn, Rep, Unit } from '../counts/unit-types.js';
import { isCountType } from './count-type.js';
import type { CountType } from './count-type.js';
import { defineCustomUnit } from './custom-unit.js';
import type { CustomDurationType } from './custom-unit.js';
import { durationTarget } from './duration-target.js';

/** A C++ duration type, such as `seconds`. Call it to make a duration, or pass it to a cast. */
export interface DurationType<U extends Unit> {
  /** Makes a duration from a count, or from a duration whose unit always converts exactly. */
  (count: number | bigint | Duration<ExactIn<U>>): Duration<U>;
  /** How the count is held. */
  readonly rep: U['rep'];
  /** The seconds in one tick. */
  readonly period: Ratio;
  /** No time at all. */
  zero(): Duration<U>;
  /** The most negative duration. */
  min(): Duration<U>;
  /** The longest duration. */
  max(): Duration<U>;
  /** Reads `5ms`, `5 ms` or `5 milliseconds`. It fails if this unit cannot hold that exactly. */
  extractFrom(input: IStream): Duration<U> | undefined;
}

/** Defines a unit whose count has a type of your own. */
export function duration<T>(period: Ratio, rep: CountType<T>): CustomDurationType<T>;
/**
 * Defines a unit whose tick lasts `period` seconds.
 *
 * @example
 * const frames = duration(ratio(1, 24), 'integer');
 * frames(seconds(1)).count(); // 24
 */
export function duration<R extends Rep>(period: Ratio, rep: R): DurationType<Unit<R, 'custom'>>;
export function duration<R extends Rep, T>(
  period: Ratio,
  rep: R | CountType<T>,
): DurationType<Unit<R, 'custom'>> | CustomDurationType<T> {
  if (typeof period?.num !== 'bigint') throw wrongType('a ratio', period);
  if (isCountType(rep)) return defineCustomUnit(rep, ratio(period.num, period.den));
  if (!['integer', 'bigint', 'float'].includes(rep)) throw wrongType('"integer", "bigint" or "float"', rep);
  return defineUnit(rep, period.num, period.den);
}

/** Whether every value of one unit can be expressed in another without truncation. */
export function convertsExactly(from: Scale, to: Scale): boolean {
  return to.rep === 'float' || (from.rep !== 'float' && isMultiple(from.period, to.period));
}

function defineUnit<U extends Unit>(rep: U['rep'], num: AnyCount, den: AnyCount = 1): DurationType<U> {
  const scale = { rep, period: ratio(num, den) };
  const make = (count: AnyCount | Duration): Duration<U> => {
    if (!(count instanceof Duration)) return Duration.of(scale, count);
    if (convertsExactly(count, scale)) return count.to(scale);
    throw couldTruncate();
  };
  return Object.freeze(
    Object.assign(make, scale, {
      zero: () => make(0),
      min: () => make(limitsOf(rep)[0]),
      max: () => make(limitsOf(rep)[1]),
      timeTarget: () => durationTarget(scale),
      extractFrom(input: IStream) {
        const count = extractCount(input, scale);
        return count === undefined ? undefined : make(count);
      },
    }),
  );
}

/** Billionths of a second, counted in a `bigint`. They span ±292 years. */
export const nanoseconds = /* @__PURE__ */ defineUnit<Units.Nanoseconds>('bigint', 1, 1e9);
/** Millionths of a second, counted in a `bigint`. */
export const microseconds = /* @__PURE__ */ defineUnit<Units.Microseconds>('bigint', 1, 1e6);
/** Thousandths of a second. */
export const milliseconds = /* @__PURE__ */ defineUnit<Units.Milliseconds>('integer', 1, 1000);
/** Seconds. */
export const seconds = /* @__PURE__ */ defineUnit<Units.Seconds>('integer', 1);
/** 60 seconds. */
export const minutes = /* @__PURE__ */ defineUnit<Units.Minutes>('integer', 60);
/** 60 minutes. */
export const hours = /* @__PURE__ */ defineUnit<Units.Hours>('integer', 3600);
/** 24 hours. */
export const days = /* @__PURE__ */ defineUnit<Units.Days>('integer', 86_400);
/** 7 days. */
export const weeks = /* @__PURE__ */ defineUnit<Units.Weeks>('integer', 604_800);
/** A twelfth of the mean Gregorian year. Added to a calendar value, a calendar month. */
export const months = /* @__PURE__ */ defineUnit<Units.Months>('integer', 2_629_746);
/** The mean Gregorian year of 365.2425 days. Added to a calendar value, a calendar year. */
export const years = /* @__PURE__ */ defineUnit<Units.Years>('integer', 31_556_952);
