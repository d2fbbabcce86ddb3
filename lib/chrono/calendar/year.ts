import type { TimeTarget } from '../../../facets/time/chrono/read.js';
import { Has } from '../../../facets/time/moment.js';
import { isLeapYear } from '../../../facets/time/civil.js';
import type { DateFields } from '../../../facets/time/text/fields.js';
import type { Duration } from '../durations/duration.js';
import type { Years } from '../counts/unit-types.js';
import { years } from '../durations/units.js';
import { countOf, OrderedCalendarValue, requireInteger } from './calendar-value.js';
import type { WholeYears } from './calendar-value.js';
import { calendarTarget, MAX_YEAR } from './calendar-target.js';

/** `std::chrono::year`: a year of the proleptic Gregorian calendar, which has a year 0. See {@link year}. */
export class Year extends OrderedCalendarValue<{ year: number }> {
  /** Takes a number from -32768 to 32767. */
  constructor(value: Year | number) {
    super({ year: yearNumber(value) });
  }

  /** The year -32767. */
  static min(): Year {
    return new Year(-MAX_YEAR);
  }

  /** The year 32767. */
  static max(): Year {
    return new Year(MAX_YEAR);
  }

  /** Its number. */
  value(): number {
    return this.fields.year;
  }

  /** Whether it is from `Year.min()` to `Year.max()`. */
  ok(): boolean {
    return this.value() >= -MAX_YEAR;
  }

  /** Whether it has 366 days. */
  isLeap(): boolean {
    return isLeapYear(this.value());
  }

  /** What `formatDate` writes. Throws a `RangeError` unless it is `ok()`. */
  toDateInput(): DateFields {
    return this.dateFields();
  }

  /** The year that much later. */
  plus(duration: WholeYears): Year {
    return new Year(this.value() + countOf('years', duration));
  }

  /** The year that much earlier. */
  minus(duration: WholeYears): Year;
  /** The years since `other`. */
  minus(other: Year): Duration<Years>;
  minus(other: WholeYears | Year): Year | Duration<Years> {
    if (other instanceof Year) return years(this.value() - other.value());
    return new Year(this.value() - countOf('years', other));
  }

  /** Unary minus. */
  negated(): Year {
    return new Year(-this.value());
  }

  /** How `parse` and `scan` read it. @internal */
  static timeTarget(): TimeTarget {
    return calendarTarget('%Y', Has.year, ({ year }) => new Year(year));
  }
}

/** The year with this number. */
export function year(value: number): Year {
  return new Year(value);
}

/** The number of a year that is given either way. */
export function yearNumber(value: Year | number): number {
  return value instanceof Year ? value.value() : requireInteger('a year', value, -MAX_YEAR - 1, MAX_YEAR);
}
