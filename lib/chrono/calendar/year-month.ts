import type { TimeTarget } from '../../../facets/time/chrono/read.js';
import { Has } from '../../../facets/time/moment.js';
import { floorMod } from '../../../facets/time/civil.js';
import type { DateFields } from '../../../facets/time/text/fields.js';
import { requireDuration } from '../durations/duration.js';
import type { Duration } from '../durations/duration.js';
import type { Months } from '../counts/unit-types.js';
import { convertsExactly, months, years } from '../durations/units.js';
import type { Ordering } from '../checks.js';
import { CalendarValue, countOf } from './calendar-value.js';
import type { WholeMonths } from './calendar-value.js';
import { Month, monthNumber } from './month.js';
import { Year, yearNumber } from './year.js';
import { calendarTarget } from './calendar-target.js';

/** The fields of every value that has a year and a month. */
export type YearMonthFields = { readonly year: number; readonly month: number };

/** A value with a year and a month. Adding months or years changes only those two. */
export abstract class InYearMonth<F extends YearMonthFields> extends CalendarValue<F> {
  /** The year. */
  year(): Year {
    return new Year(this.fields.year);
  }

  /** The month. */
  month(): Month {
    return new Month(this.fields.month);
  }

  /** What `formatDate` writes. Throws a `RangeError` unless it is `ok()`. */
  toDateInput(): DateFields {
    return this.dateFields();
  }

  /** The same that many months or years later. The day is not clamped, so the result may not be `ok()`. */
  plus(duration: WholeMonths): this {
    const { year, month } = this.fields;
    if (convertsExactly(requireDuration(duration), years)) {
      return this.movedTo(year + countOf('years', duration), month) as this;
    }
    const sinceJanuary = month - 1 + countOf('months', duration);
    return this.movedTo(year + Math.floor(sinceJanuary / 12), floorMod(sinceJanuary, 12) + 1) as this;
  }

  /** The same that many months or years earlier. */
  minus(duration: WholeMonths): this {
    return this.plus(requireDuration(duration).negated());
  }

  /** A value of the same class in another month. */
  protected abstract movedTo(year: number, month: number): InYearMonth<F>;
}

/** `year_month`: a month of a particular year. */
export class YearMonth extends InYearMonth<YearMonthFields> {
  /** Takes its parts, or their numbers. */
  constructor(year: Year | number, month: Month | number) {
    super(yearMonthFields(year, month));
  }

  /** Whether both parts are ok. */
  ok(): boolean {
    return this.year().ok() && this.month().ok();
  }

  /** The month that much earlier. */
  override minus(duration: WholeMonths): this;
  /** The months since `other`. */
  override minus(other: YearMonth): Duration<Months>;
  override minus(other: WholeMonths | YearMonth): this | Duration<Months> {
    if (!(other instanceof YearMonth)) return super.minus(other);
    return months((this.fields.year - other.fields.year) * 12 + this.fields.month - other.fields.month);
  }

  /** -1, 0 or 1 as this is before, the same as or after `other`. */
  compare(other: this): Ordering {
    return this.compareFields(other);
  }

  protected movedTo(year: number, month: number): YearMonth {
    return new YearMonth(year, month);
  }

  /** How `parse` and `scan` read it. @internal */
  static timeTarget(): TimeTarget {
    return calendarTarget('%Y/%b', Has.year | Has.month, ({ year, month }) => new YearMonth(year, month));
  }
}

/** The fields of a year and a month that are given either way. */
export function yearMonthFields(year: Year | number, month: Month | number): YearMonthFields {
  return { year: yearNumber(year), month: monthNumber(month) };
}
