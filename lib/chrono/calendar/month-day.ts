// A day of a month in no particular year.

import type { TimeTarget } from '../../../facets/time/chrono/read.js';
import { Has } from '../../../facets/time/moment.js';
import { daysInMonth } from '../../../facets/time/civil.js';
import type { DateFields } from '../../../facets/time/text/fields.js';
import type { TextStyle } from '../text/style.js';
import { CalendarValue, OrderedCalendarValue } from './calendar-value.js';
import { Day, dayNumber } from './day.js';
import { Month, monthNumber } from './month.js';
import { indexedFields, lastFields, WeekdayIndexed, WeekdayLast } from './weekday.js';
import { calendarTarget } from './calendar-target.js';

const A_LEAP_YEAR = 2000;

/** `month_day`: a date that recurs each year, such as 29 May. */
export class MonthDay extends OrderedCalendarValue<{ month: number; day: number }> {
  /** Takes its parts, or their numbers. */
  constructor(month: Month | number, day: Day | number) {
    super({ month: monthNumber(month), day: dayNumber(day) });
  }

  /** The month. */
  month(): Month {
    return new Month(this.fields.month);
  }

  /** The day of the month. */
  day(): Day {
    return new Day(this.fields.day);
  }

  /** What `formatDate` writes. Throws a `RangeError` unless it is `ok()`. */
  toDateInput(): DateFields {
    return this.dateFields();
  }

  /** Whether some year has this date. 29 February is ok. */
  ok(): boolean {
    const { month, day } = this.fields;
    return this.month().ok() && day >= 1 && day <= daysInMonth(A_LEAP_YEAR, month);
  }

  /** How `parse` and `scan` read it. @internal */
  static timeTarget(): TimeTarget {
    return calendarTarget('%b/%d', Has.month | Has.day, ({ month, day }) => new MonthDay(month, day));
  }
}

/** `month_day_last`: the last day of a month. */
export class MonthDayLast extends OrderedCalendarValue<{ month: number }> {
  /** Takes the month, or its number. */
  constructor(month: Month | number) {
    super({ month: monthNumber(month) });
  }

  /** The month. */
  month(): Month {
    return new Month(this.fields.month);
  }

  /** Whether the month is ok. */
  ok(): boolean {
    return this.month().ok();
  }

  /** @internal */
  override toText(style: TextStyle): string {
    return `${super.toText(style)}/last`;
  }
}

/** `month_weekday`: such as the second Sunday of May. */
export class MonthWeekday extends CalendarValue<{ month: number; weekday: number; index: number }> {
  /** Takes a month and a weekday such as `Sunday.at(2)`. */
  constructor(month: Month | number, weekday: WeekdayIndexed) {
    super({ month: monthNumber(month), ...indexedFields(weekday) });
  }

  /** The month. */
  month(): Month {
    return new Month(this.fields.month);
  }

  /** The weekday and its index. */
  weekdayIndexed(): WeekdayIndexed {
    return new WeekdayIndexed(this.fields.weekday, this.fields.index);
  }

  /** Whether both parts are ok. */
  ok(): boolean {
    return this.month().ok() && this.weekdayIndexed().ok();
  }
}

/** `month_weekday_last`: such as the last Sunday of May. */
export class MonthWeekdayLast extends CalendarValue<{ month: number; weekday: number }> {
  /** Takes a month and a weekday such as `Sunday.at(last)`. */
  constructor(month: Month | number, weekday: WeekdayLast) {
    super({ month: monthNumber(month), ...lastFields(weekday) });
  }

  /** The month. */
  month(): Month {
    return new Month(this.fields.month);
  }

  /** The weekday. */
  weekdayLast(): WeekdayLast {
    return new WeekdayLast(this.fields.weekday);
  }

  /** Whether both parts are ok. */
  ok(): boolean {
    return this.month().ok() && this.weekdayLast().ok();
  }

  /** @internal */
  override toText(style: TextStyle): string {
    return `${super.toText(style)}[last]`;
  }
}
