import { civilFromDays, dayOfYearOf, daysFromCivil, weekdayFromDays } from './civil.js';

/** The parts that a {@link Moment} may have, and that a specifier needs. */
export enum Has {
  year = 1 << 0,
  month = 1 << 1,
  day = 1 << 2,
  weekday = 1 << 3,
  dayOfYear = 1 << 4,
  hour = 1 << 5,
  minute = 1 << 6,
  second = 1 << 7,
  offset = 1 << 8,
  zone = 1 << 9,
  /** A duration's count and unit. */
  count = 1 << 10,
  yearMonthDay = year | month | day,
  date = yearMonthDay | weekday | dayOfYear,
  time = hour | minute | second,
}

/** The length of a day without a leap second. */
export const SECONDS_PER_DAY = 86_400;

/** A Gregorian date and time of day, or some of their parts: what a pattern writes, and what it reads. */
export class Moment {
  /** Which members mean something, as {@link Has} bits. */
  has = 0;
  /** Set only where the date is counted in a calendar's own years. */
  era = 0;
  year = 0;
  /** From 1. */
  month = 1;
  day = 1;
  /** 0 is Sunday. */
  weekday = 0;
  /** From 1. */
  dayOfYear = 1;
  hour = 0;
  minute = 0;
  second = 0;
  /** The digits of the fraction of a second. */
  fraction = '';
  /** What stands between `%S` and the fraction. If it is empty, `%S` leaves the fraction out. */
  decimalMark = '';
  /** Seconds east of Greenwich. */
  offset = 0;
  /** The zone's abbreviation. */
  zone = '';
  /** `%Q` */
  count = '';
  /** `%q` */
  unit = '';

  /** Sets every part of the date from a day number. */
  setDays(days: number): this {
    const { year, month, day } = civilFromDays(days);
    this.year = year;
    this.month = month;
    this.day = day;
    return this.completeDate(days);
  }

  /** Works out the weekday and the day of the year from a valid year, month and day. */
  completeDate(days = daysFromCivil(this.year, this.month, this.day)): this {
    this.weekday = weekdayFromDays(days);
    this.dayOfYear = dayOfYearOf(this.year, this.month, this.day);
    this.has |= Has.date;
    return this;
  }

  /** Sets the date and the time from whole seconds since the start of 1970 on the same clock. */
  setSeconds(seconds: number): this {
    const days = Math.floor(seconds / SECONDS_PER_DAY);
    const ofDay = (seconds - days * SECONDS_PER_DAY) | 0;
    this.hour = (ofDay / 3600) | 0;
    this.minute = ((ofDay / 60) | 0) % 60;
    this.second = ofDay % 60;
    this.has |= Has.time;
    return this.setDays(days);
  }

  /** Sets the offset from UTC. */
  setOffset(seconds: number): this {
    this.offset = seconds;
    this.has |= Has.offset;
    return this;
  }

  /** The inverse of {@link Moment.setSeconds}. Members outside their ranges carry over, except the month. */
  seconds(): number {
    const days = daysFromCivil(this.year, this.month, this.day);
    return days * SECONDS_PER_DAY + this.hour * 3600 + this.minute * 60 + this.second;
  }
}
