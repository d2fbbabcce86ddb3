import { daysInMonth } from '../../../facets/time/civil.js';
import { TimePoint } from '../clocks/time-point.js';
import type { TextStyle } from '../text/style.js';
import { CalendarDate, civilOf } from './calendar-date.js';
import { requireOk } from './calendar-value.js';
import type { DayPoint } from './calendar-value.js';
import type { Month } from './month.js';
import { weekdayOnOrAfter, weekdayOnOrBefore } from './weekday-search.js';
import { indexedFields, lastFields, Weekday, WeekdayIndexed, WeekdayLast } from './weekday.js';
import { yearMonthFields } from './year-month.js';
import type { YearMonthFields } from './year-month.js';
import type { Year } from './year.js';

/**
 * `year_month_weekday`: a date named by its weekday.
 *
 * @example
 * sysDays(new YearMonthWeekday(2016, May, Sunday.at(5))); // 2016-05-29
 */
export class YearMonthWeekday extends CalendarDate<YearMonthFields & { weekday: number; index: number }> {
  /** Takes a year, a month and a weekday such as `Sunday.at(2)`. */
  constructor(year: Year | number, month: Month | number, weekday: WeekdayIndexed);
  /** Names a system or local day. */
  constructor(day: DayPoint);
  constructor(first: Year | number | DayPoint, month?: Month | number, weekday?: WeekdayIndexed) {
    if (first instanceof TimePoint) {
      const date = civilOf(first);
      weekday = new Weekday(first).at(Math.ceil(date.day / 7));
      [first, month] = [date.year, date.month];
    }
    super({ ...yearMonthFields(first, month!), ...indexedFields(weekday!) });
  }

  /** The day of the week. */
  weekday(): Weekday {
    return new Weekday(this.fields.weekday);
  }

  /** Which occurrence in the month, counting from 1. */
  index(): number {
    return this.fields.index;
  }

  /** The weekday and its index. */
  weekdayIndexed(): WeekdayIndexed {
    return new WeekdayIndexed(this.fields.weekday, this.fields.index);
  }

  /** Whether the month has such a day. */
  ok(): boolean {
    const partsOk = this.year().ok() && this.month().ok() && this.weekdayIndexed().ok();
    return partsOk && this.dayOfMonth() <= daysInMonth(this.fields.year, this.fields.month);
  }

  protected dayOfMonth(): number {
    requireOk(this.weekday());
    const { year, month, weekday, index } = this.fields;
    return weekdayOnOrAfter(weekday, year, month, 7 * index - 6);
  }

  protected movedTo(year: number, month: number): YearMonthWeekday {
    return new YearMonthWeekday(year, month, this.weekdayIndexed());
  }
}

/** `year_month_weekday_last`: such as the last Sunday of May 2016. */
export class YearMonthWeekdayLast extends CalendarDate<YearMonthFields & { weekday: number }> {
  /** Takes a year, a month and a weekday such as `Sunday.at(last)`. */
  constructor(year: Year | number, month: Month | number, weekday: WeekdayLast) {
    super({ ...yearMonthFields(year, month), ...lastFields(weekday) });
  }

  /** The day of the week. */
  weekday(): Weekday {
    return new Weekday(this.fields.weekday);
  }

  /** The weekday, as the last of its month. */
  weekdayLast(): WeekdayLast {
    return new WeekdayLast(this.fields.weekday);
  }

  /** Whether all three parts are ok. */
  ok(): boolean {
    return this.year().ok() && this.month().ok() && this.weekday().ok();
  }

  /** @internal */
  override toText(style: TextStyle): string {
    return `${super.toText(style)}[last]`;
  }

  protected dayOfMonth(): number {
    requireOk(this.weekday());
    const { year, month, weekday } = this.fields;
    return weekdayOnOrBefore(weekday, year, month, daysInMonth(year, month));
  }

  protected movedTo(year: number, month: number): YearMonthWeekdayLast {
    return new YearMonthWeekdayLast(year, month, this.weekdayLast());
  }
}
