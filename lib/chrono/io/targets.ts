// The types that can be parsed, and how each is made from the fields that were read.
import { MAX_TEXT_LENGTH } from '../../../facets/support/limits.js';
import { Has } from '../../../facets/time/moment.js';
import type { Moment } from '../../../facets/time/moment.js';
import type { Extractor } from '../../stream/protocols.js';
import { Day } from '../calendar/day.js';
import { MonthDay } from '../calendar/month-day.js';
import { Month } from '../calendar/month.js';
import { Weekday } from '../calendar/weekday.js';
import { YearMonthDay } from '../calendar/year-month-day.js';
import { YearMonth } from '../calendar/year-month.js';
import { Year } from '../calendar/year.js';
import type { Clock } from '../clocks/clock.js';
import type { ClockCalendar } from '../text/moments.js';
import { leapsAtSys, leapsAtUtc } from '../counts/leap-seconds.js';
import { defaultPattern, TimePoint } from '../clocks/time-point.js';
import type { Scale } from '../counts/count.js';
import { Duration } from '../durations/duration.js';
import type { Ratio } from '../counts/ratio.js';
import { wrongType } from '../checks.js';
import { requireUnit } from '../clocks/casts.js';
import type { ScanRules } from './scanner.js';
import { fractionalWidthOf, joinSeconds } from '../counts/seconds.js';
import { TimePointType } from './time-point-type.js';

/** What `parse` reads: a unit such as `seconds`, `timePoint(clock, unit)`, or one of these calendar classes. */
export type Parsable =
  | (Extractor<Duration> & { readonly period: Ratio })
  | TimePointType<Clock<'system' | 'utc' | 'tai' | 'gps' | 'file' | 'local'>>
  | typeof Day
  | typeof Month
  | typeof Year
  | typeof Weekday
  | typeof MonthDay
  | typeof YearMonth
  | typeof YearMonthDay;

/** How one type is read. */
export interface Target extends ScanRules {
  /** The pattern of a calendar class's default form. */
  readonly defaultPattern?: string;
  /** The value, or `undefined` if the moment does not name exactly one. Only a duration has a sign. */
  build(moment: Moment, sign: 1n | -1n): unknown;
}

/** How to read one of chrono's own types. Throws a `TypeError` for what cannot be parsed. */
export function targetOf(type: unknown): Target {
  if (type instanceof TimePointType) return timeTarget(type.clock as Clock, type.unit);
  const target = isUnit(type) ? durationTarget(requireUnit(type)) : calendarTargetOf(type);
  if (target) return target;
  throw wrongType('a unit, timePoint(clock, unit), a calendar class or a type with fromStream()', type);
}

/** Whether this is a unit, a type of time point or a calendar class. */
export function isChronoType(type: unknown): boolean {
  return type instanceof TimePointType || isUnit(type) || calendarTargetOf(type) !== undefined;
}

function isUnit(type: unknown): type is Scale {
  return typeof type === 'function' && 'period' in type;
}

function calendarTargetOf(type: unknown): Target | undefined {
  switch (type) {
    case Day:
      return calendarTarget('%d', Has.day, ({ day }) => new Day(day));
    case Month:
      return calendarTarget('%b', Has.month, ({ month }) => new Month(month));
    case Year:
      return calendarTarget('%Y', Has.year, ({ year }) => new Year(year));
    case Weekday:
      return calendarTarget('%a', Has.weekday, ({ weekday }) => new Weekday(weekday));
    case MonthDay:
      return calendarTarget('%b/%d', Has.month | Has.day, ({ month, day }) => new MonthDay(month, day));
    case YearMonth:
      return calendarTarget('%Y/%b', Has.year | Has.month, ({ year, month }) => new YearMonth(year, month));
    case YearMonthDay:
      return calendarTarget('%F', Has.date, ({ year, month, day }) => new YearMonthDay(year, month, day));
  }
  return undefined;
}

/** The pattern of what `format('{}')` writes for a calendar class or a type of time point. */
export function defaultPatternOf(type: unknown): string | undefined {
  if (!(type instanceof TimePointType)) return calendarTargetOf(type)?.defaultPattern;
  const { clock, unit } = type as TimePointType;
  return clock.calendar && defaultPattern(clock, unit);
}

function hasAll(moment: Moment, parts: number): boolean {
  return (moment.has & parts) === parts && Math.abs(moment.year) <= Year.max().value();
}

function calendarTarget(defaultPattern: string, holds: number, make: (moment: Moment) => unknown): Target {
  return {
    defaultPattern,
    holds,
    decimals: 0,
    build: (moment) => (hasAll(moment, holds) ? make(moment) : undefined),
  };
}

function decimalsOf(scale: Scale): number {
  return scale.rep === 'float' ? MAX_TEXT_LENGTH : fractionalWidthOf(scale);
}

function durationOf(whole: bigint, { fraction }: Moment, sign: 1n | -1n, scale: Scale): Duration | undefined {
  const count = joinSeconds({ whole, fraction }, sign, scale);
  return count === undefined ? undefined : Duration.of(scale, count);
}

function durationTarget(scale: Scale): Target {
  return {
    holds: Has.time | Has.dayOfYear | Has.count,
    decimals: decimalsOf(scale),
    build(moment, sign) {
      const { has, dayOfYear, hour, minute, second } = moment;
      const isLeapSecond = second === 60 && (has & (Has.dayOfYear | Has.hour | Has.minute)) !== 0;
      if (!(has & (Has.time | Has.dayOfYear)) || isLeapSecond) return undefined;
      const days = BigInt(has & Has.dayOfYear ? dayOfYear : 0);
      const whole = ((days * 24n + BigInt(hour)) * 60n + BigInt(minute)) * 60n + BigInt(second);
      return durationOf(whole, moment, sign, scale);
    },
  };
}

function timeTarget(clock: Clock, scale: Scale): Target {
  const { calendar } = clock;
  if (!calendar) throw wrongType('a clock that has dates', clock.name);
  return {
    holds: Has.date | Has.time,
    decimals: decimalsOf(scale),
    build(moment) {
      const second = hasAll(moment, Has.date) ? secondOnClock(moment, calendar) : undefined;
      const sinceEpoch = second === undefined ? undefined : durationOf(BigInt(second), moment, 1n, scale);
      return sinceEpoch && new TimePoint(clock, sinceEpoch);
    },
  };
}

/** The whole seconds since a clock's epoch, if the clock ever shows this moment. */
function secondOnClock(moment: Moment, { zone, epoch, countsLeaps }: ClockCalendar): number | undefined {
  // A second 60 carries over into the next minute.
  const civil = moment.seconds() - (zone === undefined ? 0 : moment.offset) - epoch;
  const isLeap = moment.second === 60;
  if (!countsLeaps) return isLeap ? undefined : civil;
  const second = civil + leapsAtSys(isLeap ? civil - 1 : civil);
  const { isLeapSecond, elapsed } = leapsAtUtc(second);
  return isLeapSecond === isLeap && (isLeap || second - elapsed === civil) ? second : undefined;
}
