import { describe } from '../../../facets/support/excerpt.js';
import type { Moment } from '../../../facets/time/moment.js';
import type { DateFields } from '../../../facets/time/text/fields.js';
import { requireDuration } from '../durations/duration.js';
import type { Duration } from '../durations/duration.js';
import type { Days, ExactIn, Months, Years } from '../counts/unit-types.js';
import { convertsExactly, days, months, years } from '../durations/units.js';
import type { TextStyle } from '../text/style.js';
import { order, wrongType } from '../checks.js';
import { ChronoValue } from '../value.js';
import type { Ordering } from '../checks.js';
import type { LocalTime, SysTime } from '../clocks/system.js';
import { dayOf } from '../clocks/date-input.js';
import { momentOfFields, writeFields } from './calendar-text.js';
import type { CalendarFields } from './calendar-text.js';

/** A date or a part of one. As in C++, it may hold an impossible value, which `ok()` reveals. */
export abstract class CalendarValue<F extends CalendarFields> extends ChronoValue {
  /** What it holds, most significant first. */
  protected readonly fields: F;

  protected constructor(fields: F) {
    super();
    this.fields = fields;
  }

  /** Whether it names something that exists in the calendar. */
  abstract ok(): boolean;

  /** Whether all their parts are equal. */
  equals(other: this): boolean {
    return this.compareFields(other) === 0;
  }

  /** @internal */
  toText(style: TextStyle): string {
    return writeFields(this.fields, style.locale);
  }

  /** @internal */
  toMoment(): Moment {
    return momentOfFields(this.fields);
  }

  /** Its fields under Temporal's names. Throws unless it is `ok()`. */
  protected dateFields(): DateFields {
    requireOk(this);
    return dayOf(this.toMoment());
  }

  /** Orders two values of one class by their fields. */
  protected compareFields(other: this): Ordering {
    if (other?.constructor !== this.constructor) throw wrongType('a calendar value of the same class', other);
    for (const name of Object.keys(this.fields) as (keyof CalendarFields)[]) {
      const ordering = order(this.fields[name]!, other.fields[name]!);
      if (ordering !== 0) return ordering;
    }
    return 0;
  }
}

/** A calendar value that has an order. Those with a weekday have none, since a week may start on any day. */
export abstract class OrderedCalendarValue<F extends CalendarFields> extends CalendarValue<F> {
  /** -1, 0 or 1 as this is before, the same as or after `other`. */
  compare(other: this): Ordering {
    return this.compareFields(other);
  }
}

/** Returns a day, month, weekday or index, after checking that it fits the byte that C++ keeps it in. */
export function requireByte(name: string, value: number): number {
  return requireInteger(name, value, 0, 255);
}

/** Returns `value`, after checking that it is an integer from `min` to `max`. */
export function requireInteger(name: string, value: number, min: number, max: number): number {
  if (typeof value !== 'number') throw wrongType(`${name} or a number`, value);
  if (Number.isInteger(value) && value >= min && value <= max) return value + 0;
  throw new RangeError(`Expected ${name} from ${min} to ${max}, not ${describe(value)}`);
}

/** Throws where C++ leaves the result unspecified because an operand is not `ok()`. */
export function requireOk(...values: { ok(): boolean; toString(): string }[]): void {
  const wrong = values.find((value) => !value.ok());
  if (wrong) throw new RangeError(`A calendar value is not ok(): ${wrong.toString()}`);
}

/** A system or local time in whole days, as `sysDays`, `localDays` and `floor(days, time)` give. */
export type DayPoint = SysTime<ExactIn<Days>> | LocalTime<ExactIn<Days>>;

/** A duration in whole days or weeks. */
export type WholeDays = Duration<ExactIn<Days>>;

/** A duration in whole months or years. */
export type WholeMonths = Duration<ExactIn<Months>>;

/** A duration in whole years. */
export type WholeYears = Duration<ExactIn<Years>>;

/** The count of a duration in a calendar unit, of which its own unit must be a multiple. */
export function countOf(unitName: 'days' | 'months' | 'years', duration: Duration): number {
  const unit = unitName === 'days' ? days : unitName === 'months' ? months : years;
  if (convertsExactly(requireDuration(duration), unit)) return duration.to<Days>(unit).count();
  throw new TypeError(`Expected a duration in whole ${unitName}`);
}
