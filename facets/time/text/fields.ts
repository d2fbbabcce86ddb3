import { describe } from '../../support/excerpt.js';
import { daysInMonth } from '../civil.js';
import { Has, Moment } from '../moment.js';
import { writeOffset } from '../pattern/write.js';
import { offsetSeconds } from '../zones/offset.js';

/** Parts of a date and time in the ISO calendar, under Temporal's names. A Temporal object fits too. */
export interface DateFields {
  /** The whole year, such as 2031. */
  readonly year?: number;
  /** From 1 to 12. */
  readonly month?: number;
  /** From 1 to 31. */
  readonly day?: number;
  /** From 1 for Monday to 7. It is given and used only where there is no whole date. */
  readonly dayOfWeek?: number;
  /** From 0 to 23. */
  readonly hour?: number;
  /** From 0 to 59. */
  readonly minute?: number;
  /** From 0 to 59. */
  readonly second?: number;
  /** From 0 to 999. */
  readonly millisecond?: number;
  /** From 0 to 999, after the milliseconds. */
  readonly microsecond?: number;
  /** From 0 to 999, after the microseconds. */
  readonly nanosecond?: number;
  /** The offset from UTC, such as `+01:00`. */
  readonly offset?: string;
}

/** What the dates of Temporal and of other libraries have besides. */
interface ForeignFields extends DateFields {
  readonly calendarId?: string;
  readonly calendar?: string | { readonly id?: string; readonly identifier?: string } | null;
  readonly era?: string;
  readonly monthCode?: string;
}

/** The years of a `Date`. */
const MIN_YEAR = -271_821;
const MAX_YEAR = 275_760;

/** Whether a value is a `Date`. One of another realm, as in a frame or a test runner, is no instance of ours. */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || typeof (value as Partial<Date> | undefined)?.getTime === 'function';
}

function checked(
  name: string,
  value: number | undefined,
  min: number,
  max: number,
  otherwise: number,
): number {
  if (value === undefined) return otherwise;
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  throw new RangeError(`${name} must be a whole number from ${min} to ${max}, not ${describe(value)}`);
}

/** Checks fields. Where there is an hour, the smaller units default to zero. */
export function momentOfFields(fields: DateFields): Moment {
  if (typeof fields !== 'object' || fields === null) {
    throw new TypeError(`Expected a Date or date fields, not ${describe(fields)}`);
  }
  requireISOCalendar(fields);
  const moment = new Moment();
  setDate(moment, fields);
  setTime(moment, fields);
  if (moment.has === 0 && fields.offset === undefined) {
    throw new TypeError(`Expected a Date or fields such as { year, month, day }, not ${describe(fields)}`);
  }
  if (fields.offset === undefined) return moment;
  const offset = offsetSeconds(fields.offset);
  if (offset === undefined)
    throw new RangeError(`offset must be like +01:00, not ${describe(fields.offset)}`);
  moment.has |= Has.zone;
  return moment.setOffset(offset);
}

/** A year or a month of another calendar would be written as another date. */
function requireISOCalendar({ calendarId, calendar, era }: ForeignFields): void {
  const id = calendarId ?? (typeof calendar === 'object' ? (calendar?.id ?? calendar?.identifier) : calendar);
  if (id !== undefined && id !== 'iso8601' && id !== 'gregory') {
    throw new RangeError(`Expected fields in the ISO calendar, not in ${describe(id)}`);
  }
  // Only Temporal's year is the ISO year in every era.
  if (calendarId === undefined && era !== undefined && !/^(?:ad|ce)$/i.test(era)) {
    throw new RangeError(`Expected fields in the ISO calendar, not in the era ${describe(era)}`);
  }
}

/** A `Temporal.PlainMonthDay` has only the code. */
function monthOf({ month, monthCode }: ForeignFields): number | undefined {
  if (monthCode === undefined) return month;
  const coded = /^M\d\d$/.test(monthCode) ? Number(monthCode.slice(1)) : undefined;
  if (coded !== undefined && coded === (month ?? coded)) return coded;
  throw new RangeError(`monthCode must be like M03 and agree with the month, not ${describe(monthCode)}`);
}

/** The same fields, with a `month` where they have only its code. */
export function withMonth(fields: ForeignFields): DateFields {
  return fields?.monthCode === undefined || fields.month !== undefined
    ? fields
    : fieldsOfMoment(momentOfFields(fields));
}

function setDate(moment: Moment, fields: DateFields): void {
  const { year, day, dayOfWeek } = fields;
  const month = monthOf(fields);
  // Without a year, February has 29 days.
  moment.year = checked('year', year, MIN_YEAR, MAX_YEAR, 2000);
  moment.month = checked('month', month, 1, 12, 1);
  moment.day = checked('day', day, 1, daysInMonth(moment.year, moment.month), 1);
  moment.weekday = checked('dayOfWeek', dayOfWeek, 1, 7, 7) % 7;
  if (year !== undefined) moment.has |= Has.year;
  if (month !== undefined) moment.has |= Has.month;
  if (day !== undefined) moment.has |= Has.day;
  if (moment.has === Has.yearMonthDay) moment.completeDate();
  else if (dayOfWeek !== undefined) moment.has |= Has.weekday;
}

function setTime(moment: Moment, fields: DateFields): void {
  const { hour, minute, second, millisecond, microsecond, nanosecond } = fields;
  moment.hour = checked('hour', hour, 0, 23, 0);
  moment.minute = checked('minute', minute, 0, 59, 0);
  moment.second = checked('second', second, 0, 59, 0);
  if (hour !== undefined) moment.has |= Has.time;
  else if (minute !== undefined) moment.has |= Has.minute | Has.second;
  else if (second !== undefined) moment.has |= Has.second;
  if ((millisecond ?? microsecond ?? nanosecond) === undefined) return;
  const part = (name: string, value: number | undefined): number => checked(name, value, 0, 999, 0);
  const nanoseconds =
    part('millisecond', millisecond) * 1e6 +
    part('microsecond', microsecond) * 1e3 +
    part('nanosecond', nanosecond);
  moment.fraction = `${nanoseconds}`.padStart(9, '0').replace(/(000)+$/, '');
}

/** The fields for the parts that a moment has. */
export function fieldsOfMoment(moment: Moment): DateFields {
  const { has, fraction } = moment;
  const fields: { -readonly [Name in keyof DateFields]: DateFields[Name] } = {};
  if (has & Has.year) fields.year = moment.year;
  if (has & Has.month) fields.month = moment.month;
  if (has & Has.day) fields.day = moment.day;
  if (has & Has.weekday && (has & Has.yearMonthDay) !== Has.yearMonthDay)
    fields.dayOfWeek = moment.weekday || 7;
  if (has & Has.hour) fields.hour = moment.hour;
  if (has & Has.minute) fields.minute = moment.minute;
  if (has & Has.second) fields.second = moment.second;
  if (fraction.length > 0) fields.millisecond = Number(fraction.slice(0, 3).padEnd(3, '0'));
  if (fraction.length > 3) fields.microsecond = Number(fraction.slice(3, 6).padEnd(3, '0'));
  if (fraction.length > 6) fields.nanosecond = Number(fraction.slice(6, 9).padEnd(3, '0'));
  if (has & Has.offset) fields.offset = writeOffset(moment.offset, ':', true);
  return fields;
}
