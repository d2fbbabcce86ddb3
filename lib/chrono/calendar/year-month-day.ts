import type { TimeTarget } from '../../../facets/time/chrono/read.js';
import { Has } from '../../../facets/time/moment.js';
import { daysInMonth } from '../../../facets/time/civil.js';
import type { CivilDate } from '../../../facets/time/civil.js';
import { TimePoint } from '../clocks/time-point.js';
import { writePattern } from '../../../facets/time/chrono/patterns.js';
import type { TextStyle } from '../text/style.js';
import type { Ordering } from '../checks.js';
import { CalendarDate, civilOf } from './calendar-date.js';
import type { DayPoint } from './calendar-value.js';
import { Day, dayNumber } from './day.js';
import { MonthDayLast } from './month-day.js';
import type { Month } from './month.js';
import { yearMonthFields } from './year-month.js';
import type { Year } from './year.js';
import { calendarTarget } from './calendar-target.js';

/**
 * `year_month_day`: a date.
 *
 * @example
 * new YearMonthDay(2016, May, 29);
 * new YearMonthDay(floor(days, systemClock.now())); // today, in UTC
 */
export class YearMonthDay extends CalendarDate<CivilDate> {
  /** Takes its parts, or their numbers. */
  constructor(year: Year | number, month: Month | number, day: Day | number);
  /** The date of a system or local day, or of the last day of a month. */
  constructor(day: DayPoint | YearMonthDayLast);
  constructor(
    first: Year | number | DayPoint | YearMonthDayLast,
    month?: Month | number,
    day?: Day | number,
  ) {
    if (first instanceof TimePoint) super(civilOf(first));
    else if (first instanceof YearMonthDayLast) super(first.civil());
    else super({ ...yearMonthFields(first, month!), day: dayNumber(day!) });
  }

  /** The day of the month. */
  day(): Day {
    return new Day(this.fields.day);
  }

  /** Whether the date exists. */
  ok(): boolean {
    const { year, month, day } = this.fields;
    return this.year().ok() && this.month().ok() && day >= 1 && day <= daysInMonth(year, month);
  }

  /** -1, 0 or 1 as this is before, the same as or after `other`. */
  compare(other: this): Ordering {
    return this.compareFields(other);
  }

  /** @internal */
  override toText(style: TextStyle): string {
    return writePattern(this.ok() ? '%F' : '%F is not a valid date', this.toMoment(), style.locale);
  }

  protected dayOfMonth(): number {
    return this.fields.day;
  }

  protected movedTo(year: number, month: number): YearMonthDay {
    return new YearMonthDay(year, month, this.fields.day);
  }

  /** How `parse` and `scan` read it. @internal */
  static timeTarget(): TimeTarget {
    return calendarTarget('%F', Has.date, ({ year, month, day }) => new YearMonthDay(year, month, day));
  }
}

/** `year_month_day_last`: the last day of a month. It stays the last when months are added. */
export class YearMonthDayLast extends CalendarDate {
  /** Takes the year and the month, or their numbers. */
  constructor(year: Year | number, month: Month | number | MonthDayLast) {
    super(yearMonthFields(year, month instanceof MonthDayLast ? month.month() : month));
  }

  /** The day of the month, from 28 to 31. Throws unless it is `ok()`. */
  day(): Day {
    return new Day(this.civil().day);
  }

  /** It, without its year. */
  monthDayLast(): MonthDayLast {
    return new MonthDayLast(this.fields.month);
  }

  /** Whether the year and the month are ok. */
  ok(): boolean {
    return this.year().ok() && this.month().ok();
  }

  /** -1, 0 or 1 as this is before, the same as or after `other`. */
  compare(other: this): Ordering {
    return this.compareFields(other);
  }

  /** @internal */
  override toText(style: TextStyle): string {
    return `${super.toText(style)}/last`;
  }

  protected dayOfMonth(): number {
    return daysInMonth(this.fields.year, this.fields.month);
  }

  protected movedTo(year: number, month: number): YearMonthDayLast {
    return new YearMonthDayLast(year, month);
  }
}
