import { excerpt } from '../../../facets/support/excerpt.js';
import { DurationPunct } from '../../../facets/time/duration-punct.js';
import { Moment, SECONDS_PER_DAY } from '../../../facets/time/moment.js';
import { Locale } from '../../../locales/locale.js';
import type { DateFields } from '../../../facets/time/text/fields.js';
import { requireDuration } from '../durations/duration.js';
import type { Duration } from '../durations/duration.js';
import type { Scale } from '../counts/count.js';
import { isMultiple, ratio } from '../counts/ratio.js';
import type { Common, Unit } from '../counts/unit-types.js';
import { civilMoment } from '../text/moments.js';
import { writePattern } from '../../../facets/time/chrono/patterns.js';
import type { TextStyle } from '../text/style.js';
import { wrongType } from '../checks.js';
import { ChronoValue } from '../value.js';
import type { Ordering } from '../checks.js';
import { fitsIso, writeIso } from '../text/iso.js';
import { plainStyle } from '../text/style.js';
import type { Clock } from './clock.js';
import { dayOf, fieldsOf, nanosecondsOf } from './date-input.js';

/** A clock with any of the conversions that `clockCast` looks for. */
export type ConvertingClock = Clock &
  Partial<Record<'toSys' | 'fromSys' | 'toUtc' | 'fromUtc', (time: TimePoint) => TimePoint>>;

/**
 * `std::chrono::time_point`: a duration since the epoch of a clock. Times of two clocks do not mix;
 * convert one with `clockCast`.
 *
 * @example
 * const start = steadyClock.now();
 * const elapsed = steadyClock.now().minus(start);
 */
export class TimePoint<out C extends Clock = Clock, out U extends Unit = Unit> extends ChronoValue {
  /** The clock that it is measured on. */
  readonly clock: C;
  private readonly sinceEpoch: Duration<U>;

  /** Makes a time on any clock. The standard ones have shorthands, such as `sysTime`. */
  constructor(clock: C, sinceEpoch: Duration<U>) {
    super();
    if (typeof clock?.name !== 'string') throw wrongType('a clock', clock);
    this.clock = clock;
    this.sinceEpoch = requireDuration(sinceEpoch);
  }

  /** How long after its clock's epoch it lies. */
  timeSinceEpoch(): Duration<U> {
    return this.sinceEpoch;
  }

  /** The time that much later. */
  plus<V extends Unit>(duration: Duration<V>): TimePoint<C, Common<U, V>> {
    return new TimePoint(this.clock, this.sinceEpoch.plus(duration));
  }

  /** The time that much earlier. */
  minus<V extends Unit>(duration: Duration<V>): TimePoint<C, Common<U, V>>;
  /** How long after `other` it lies. */
  minus<V extends Unit>(other: TimePoint<C, V>): Duration<Common<U, V>>;
  minus(other: Duration | TimePoint<C>): TimePoint<C> | Duration {
    if (other instanceof TimePoint) return this.sinceEpoch.minus(sinceEpochOf(this.clock, other));
    return new TimePoint(this.clock, this.sinceEpoch.minus(other));
  }

  /** Whether both are the same time, whatever their units. */
  equals(other: TimePoint<C>): boolean {
    return this.compare(other) === 0;
  }

  /** -1, 0 or 1 as this is before, at or after `other`. */
  compare(other: TimePoint<C>): Ordering {
    return this.sinceEpoch.compare(sinceEpochOf(this.clock, other));
  }

  /**
   * What `formatDate` writes: the fields of a local time or of a system time in days, and otherwise the instant.
   * Throws a `TypeError` if the clock does not convert to system time.
   */
  toDateInput(): DateFields | { readonly epochNanoseconds: bigint } {
    const { calendar } = this.clock;
    if (this.isDay()) return dayOf(this.toMoment(plainStyle()));
    if (calendar && calendar.zone === undefined) return fieldsOf(this, this.sinceEpoch);
    const utc = (this.clock as ConvertingClock).toUtc?.(this) ?? this;
    const system = (utc.clock as ConvertingClock).toSys?.(utc) ?? utc;
    if (system.clock.calendar) return { epochNanoseconds: nanosecondsOf(system.sinceEpoch) };
    throw new TypeError(`A time on the ${excerpt(this.clock.name)} clock has no date`);
  }

  /** ISO 8601, such as `2016-05-29T07:00:00.250Z`. Where that is not exact, the count since the epoch. */
  override toJSON(): string {
    const { calendar, name } = this.clock;
    if (!calendar || !fitsIso(this.sinceEpoch)) {
      return `${this.sinceEpoch.toJSON()} ${Locale.classic.use(DurationPunct).epoch(name)}`;
    }
    const zone = calendar.zone === 'UTC' ? 'Z' : calendar.zone === undefined ? '' : ' %Z';
    return writeIso(this.toMoment(plainStyle()), this.isDay() ? '' : `T%T${zone}`);
  }

  /** The name of its class and of its clock. */
  override get [Symbol.toStringTag](): string {
    return `TimePoint<${this.clock.name}>`;
  }

  /** @internal */
  toText(style: TextStyle): string {
    if (!this.clock.calendar) return this.toEpochText(style);
    return writePattern(defaultPattern(this.clock, this.sinceEpoch), this.toMoment(style), style.locale);
  }

  /** Such as `5s since Jan 1, 1970`. @internal */
  toEpochText(style: TextStyle): string {
    const epoch = style.locale.use(DurationPunct).epoch(this.clock.name);
    return this.sinceEpoch.toText(style) + (epoch && ` ${epoch}`);
  }

  /** @internal */
  toMoment(style: TextStyle): Moment {
    const { calendar } = this.clock;
    return calendar ? civilMoment(this.sinceEpoch, calendar, style) : new Moment();
  }

  /** Whether it stands for a date, without a time of day. */
  private isDay(): boolean {
    return defaultPattern(this.clock, this.sinceEpoch) === '%F';
  }
}

/** The pattern of the default form of times on a clock that has dates. @internal */
export function defaultPattern({ calendar }: Clock, { rep, period }: Scale): string {
  return calendar?.showsDays && rep !== 'float' && isMultiple(period, ratio(SECONDS_PER_DAY))
    ? '%F'
    : '%F %T';
}

/** The time since the epoch, after checking that `time` is on `clock`. */
export function sinceEpochOf<U extends Unit>(clock: Clock, time: TimePoint<Clock, U>): Duration<U> {
  if (!(time instanceof TimePoint)) throw wrongType('a time point', time);
  if (time.clock === clock) return time.timeSinceEpoch();
  throw new TypeError(
    `Expected a time on the ${excerpt(clock.name)} clock, not on ${excerpt(time.clock.name)}`,
  );
}
