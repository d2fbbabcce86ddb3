import type { TimeTarget } from '../../../facets/time/chrono/read.js';
import { Has } from '../../../facets/time/moment.js';
import type { DateFields } from '../../../facets/time/text/fields.js';
import type { Duration } from '../durations/duration.js';
import type { Days } from '../counts/unit-types.js';
import { days } from '../durations/units.js';
import { countOf, OrderedCalendarValue, requireByte } from './calendar-value.js';
import type { WholeDays } from './calendar-value.js';
import { calendarTarget } from './calendar-target.js';

/** The type of {@link last}. */
export interface LastSpec {
  /** Tells it from other objects. */
  readonly last: true;
}

/** Stands for the last such day of a month: `Sunday.at(last)`. */
export const last: LastSpec = { last: true };

/** `std::chrono::day`: a day of a month. Make one with {@link day}. */
export class Day extends OrderedCalendarValue<{ day: number }> {
  /** Takes a number from 0 to 255. */
  constructor(value: Day | number) {
    super({ day: dayNumber(value) });
  }

  /** Its number. */
  value(): number {
    return this.fields.day;
  }

  /** Whether it is from 1 to 31. */
  ok(): boolean {
    return this.value() >= 1 && this.value() <= 31;
  }

  /** What `formatDate` writes. Throws a `RangeError` unless it is `ok()`. */
  toDateInput(): DateFields {
    return this.dateFields();
  }

  /** The day that much later. It does not wrap around. */
  plus(duration: WholeDays): Day {
    return new Day(this.value() + countOf('days', duration));
  }

  /** The day that much earlier. */
  minus(duration: WholeDays): Day;
  /** The days since `other`. */
  minus(other: Day): Duration<Days>;
  minus(other: WholeDays | Day): Day | Duration<Days> {
    if (other instanceof Day) return days(this.value() - other.value());
    return new Day(this.value() - countOf('days', other));
  }

  /** How `parse` and `scan` read it. @internal */
  static timeTarget(): TimeTarget {
    return calendarTarget('%d', Has.day, ({ day }) => new Day(day));
  }
}

/** The day of a month with this number. */
export function day(value: number): Day {
  return new Day(value);
}

/** The number of a day that is given either way. */
export function dayNumber(value: Day | number): number {
  return value instanceof Day ? value.value() : requireByte('a day', value);
}
