import { Has } from '../../../facets/time/moment.js';
import type { Moment } from '../../../facets/time/moment.js';
import type { DateFields } from '../../../facets/time/text/fields.js';
import { abs, durationCast } from '../clocks/casts.js';
import { fieldsOf } from '../clocks/date-input.js';
import type { Scale } from '../counts/count.js';
import { requireDuration } from '../durations/duration.js';
import type { Duration } from '../durations/duration.js';
import { ratio } from '../counts/ratio.js';
import type { Common, ExactIn, Hours, Minutes, Seconds, Unit } from '../counts/unit-types.js';
import { days, hours, minutes, seconds } from '../durations/units.js';
import { writePattern } from '../../../facets/time/chrono/patterns.js';
import { fractionalWidthOf } from '../counts/seconds.js';
import type { TextStyle } from '../text/style.js';
import { ChronoValue } from '../value.js';
import { requireInteger } from './calendar-value.js';

/** The decimal unit in which an `HhMmSs` keeps its subseconds. */
export type SecondsPrecision<U extends Unit> = 'custom' extends U['name'] ? Unit : Common<U, Seconds>;

/**
 * `hh_mm_ss`: a duration split into hours, minutes, seconds and a decimal fraction, all without sign.
 *
 * @example
 * new HhMmSs(time.minus(floor(days, time))).hours(); // the hour of the day
 */
export class HhMmSs<U extends Unit = Unit> extends ChronoValue {
  /** The digits after the decimal mark: the fewest that show every tick exactly, or 6 if 18 do not. */
  readonly fractionalWidth: number;
  private readonly duration: Duration;

  /** Splits a duration. It may be negative, or longer than a day. */
  constructor(duration: Duration<U>) {
    super();
    this.duration = requireDuration(duration);
    this.fractionalWidth = fractionalWidthOf(duration);
  }

  /** Whether the duration is less than zero. */
  isNegative(): boolean {
    return this.duration.count() < 0;
  }

  /** The whole hours. */
  hours(): Duration<Hours> {
    return abs(durationCast(hours, this.duration));
  }

  /** The whole minutes after the hours. */
  minutes(): Duration<Minutes> {
    return abs(durationCast(minutes, this.duration.mod(hours(1))));
  }

  /** The whole seconds after the minutes. */
  seconds(): Duration<Seconds> {
    return abs(durationCast(seconds, this.duration.mod(minutes(1))));
  }

  /** The rest, in units of the last of `fractionalWidth` digits. */
  subseconds(): Duration<SecondsPrecision<U>> {
    return abs(this.duration.mod(seconds(1))).to(this.precision());
  }

  /** The sum of the parts, with its sign. */
  toDuration(): Duration<SecondsPrecision<U>> {
    return this.duration.to(this.precision());
  }

  /** What `formatDate` writes. Throws a `RangeError` unless it is a time of day. */
  toDateInput(): DateFields {
    if (this.isNegative() || this.hours().count() > 23) {
      throw new RangeError(`Expected a time of day, not ${this.toString()}`);
    }
    return fieldsOf(this, this.duration);
  }

  /** @internal */
  toText(style: TextStyle): string {
    return (this.isNegative() ? '-' : '') + writePattern('%T', this.toMoment(style), style.locale);
  }

  /** @internal */
  toMoment(style: TextStyle): Moment {
    const moment = this.duration.toMoment(style);
    moment.hour += hours(days(moment.dayOfYear)).count();
    moment.has = Has.time;
    return moment;
  }

  private precision(): Scale {
    const { rep } = this.duration;
    // Like the standard units, count millionths and finer in a bigint.
    const needsBigint = rep === 'integer' && this.fractionalWidth >= 6;
    return { rep: needsBigint ? 'bigint' : rep, period: ratio(1n, 10n ** BigInt(this.fractionalWidth)) };
  }
}

/** Whether an hour of the day is from 0 to 11. */
export function isAm(hour: Duration<ExactIn<Hours>>): boolean {
  const count = hourCount(hour);
  return count >= 0 && count <= 11;
}

/** Whether an hour of the day is from 12 to 23. */
export function isPm(hour: Duration<ExactIn<Hours>>): boolean {
  const count = hourCount(hour);
  return count >= 12 && count <= 23;
}

/** Turns an hour from 0 to 23 into one from 1 to 12. */
export function make12(hour: Duration<ExactIn<Hours>>): Duration<Hours> {
  return hours(requireInteger('an hour', hourCount(hour), 0, 23) % 12 || 12);
}

/** Turns an hour from 1 to 12 into one from 0 to 23. */
export function make24(hour: Duration<ExactIn<Hours>>, pm: boolean): Duration<Hours> {
  return hours((requireInteger('an hour', hourCount(hour), 1, 12) % 12) + (pm ? 12 : 0));
}

function hourCount(hour: Duration<ExactIn<Hours>>): number {
  return hours(requireDuration(hour)).count();
}
