// Date fields as ISO 8601 text, the form that JSON and tables keep them in.
//   text   = date | time | date ("T" | " ") time
//   date   = year ["-" month ["-" day]] | yyyymmdd | "--" month "-" day
//   time   = hour ":" minute [":" second [("." | ",") fraction]] ["Z" | offset]
// After a whole date, the time may lack its colons or its minutes, and RFC 9557's zone and calendar may follow.
import { excerpt } from '../../support/excerpt.js';
import { civilFromDays, daysFromCivil } from '../civil.js';
import { Has } from '../moment.js';
import { fieldsOfMoment, momentOfFields } from './fields.js';
import type { DateFields } from './fields.js';

const DATE = /^(?:(\d{4}|[+-]\d{6})(?:-(\d\d)(?:-(\d\d))?)?|(\d{4})(\d\d)(\d\d)|--(\d\d)-(\d\d))$/;
const TIME = /^(\d\d)(?:(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d{1,9}))?)?)?(Z|[+-][\d:]+)?$/i;
const SUFFIXES = /(?<=[\dZ])(?:\[!?[\w./+:-]+\])?(?:\[!?u-ca=[\w-]+\])?$/i;
/** Longer than any date with the longest name of a zone. */
const MAX_LENGTH = 120;

function numberOf(digits: string | undefined): number | undefined {
  return digits === undefined ? undefined : Number(digits);
}

function dateFields(text: string): DateFields | undefined {
  const match = DATE.exec(text);
  if (!match) return undefined;
  const [, year = match[4], month = match[5] ?? match[7], day = match[6] ?? match[8]] = match;
  return { year: numberOf(year), month: numberOf(month), day: numberOf(day) };
}

function timeFields(text: string): DateFields | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hour, , minute, second, fraction, offset] = match;
  const [millisecond, microsecond, nanosecond] = fraction?.padEnd(9, '0').match(/.../g)!.map(Number) ?? [];
  return {
    ...{ hour: Number(hour), minute: numberOf(minute), second: numberOf(second) },
    ...{ millisecond, microsecond, nanosecond },
    offset: offset?.replace(/z/i, '+00:00'),
  };
}

function uncheckedFields(text: string): DateFields | undefined {
  const [first, second, ...rest] = text.replace(SUFFIXES, '').split(/[T ]/i);
  if (second === undefined) return /^\d\d:/.test(first!) ? timeFields(first!) : dateFields(first!);
  const [date, time] = [dateFields(first!), timeFields(second)];
  return date?.day !== undefined && time && rest.length === 0 ? { ...date, ...time } : undefined;
}

/** The same time on the next day. Without a whole date, that is the same fields. */
export function nextDay(fields: DateFields): DateFields {
  const { year, month, day } = fields;
  if (year === undefined || month === undefined || day === undefined) return fields;
  return { ...fields, ...civilFromDays(daysFromCivil(year, month, day) + 1) };
}

/** The fields of ISO 8601 text, in which `24:00` is the start of the next day. Throws a `RangeError` for other text. */
export function fieldsOfISO(text: string): DateFields {
  const given = text.length <= MAX_LENGTH ? uncheckedFields(text) : undefined;
  if (!given) {
    throw new RangeError(
      `Expected ISO 8601 text such as "2031-03-09" or "2031-03-09T21:40Z", not ${excerpt(text)}: parseDate reads other forms`,
    );
  }
  const isEndOfDay = given.hour === 24 && (given.year !== undefined || given.day === undefined);
  const moment = momentOfFields(isEndOfDay ? { ...given, hour: 0 } : given);
  if (isEndOfDay && moment.minute + moment.second + Number(moment.fraction) > 0) {
    throw new RangeError(`Expected no time after 24:00, not ${excerpt(text)}`);
  }
  if (given.second === undefined) moment.has &= ~Has.second;
  return isEndOfDay ? nextDay(fieldsOfMoment(moment)) : fieldsOfMoment(moment);
}

/** Whether ISO 8601 text ends in `Z`, and so gives an instant without saying what any local clock showed. */
export function isUTC(text: string): boolean {
  return /\dZ(?:\[|$)/i.test(text);
}

function padded(value: number, width = 2): string {
  return `${value}`.padStart(width, '0');
}

function isoYear(year: number): string {
  return year >= 0 && year <= 9999 ? padded(year, 4) : (year < 0 ? '-' : '+') + padded(Math.abs(year), 6);
}

function isoDate({ year, month, day }: DateFields): string {
  if (month === undefined) return year === undefined ? '' : isoYear(year);
  const rest = day === undefined ? padded(month) : `${padded(month)}-${padded(day)}`;
  return `${year === undefined ? '-' : isoYear(year)}-${rest}`;
}

function isoTime(fields: DateFields): string {
  const { hour, minute = 0, second, millisecond, microsecond, nanosecond, offset = '' } = fields;
  if (hour === undefined) return '';
  let text = `${padded(hour)}:${padded(minute)}`;
  if (second !== undefined) text += `:${padded(second)}`;
  if (millisecond !== undefined) text += `.${padded(millisecond, 3)}`;
  if (microsecond !== undefined) text += padded(microsecond, 3);
  if (nanosecond !== undefined) text += padded(nanosecond, 3);
  return text + (offset === '+00:00' ? 'Z' : offset);
}

/** The ISO 8601 text of fields that a reader gave, as precise as they are. It checks nothing. */
export function isoOfFields(fields: DateFields): string {
  const [date, time] = [isoDate(fields), isoTime(fields)];
  return date && time ? `${date}T${time}` : date || time;
}

/** The same for a caller's fields. Throws a `RangeError` for a set that ISO 8601 has no form for. */
export function checkedISO(fields: DateFields): string {
  const moment = momentOfFields(fields);
  const has = (parts: number): boolean => (moment.has & parts) !== 0;
  const hasDate = has(Has.date);
  const hasDay = has(Has.month) && has(Has.day);
  const hasForm =
    (has(Has.hour) ? hasDay || !hasDate : !has(Has.time) && hasDate) &&
    (hasDay || !hasDate || (has(Has.year) && !has(Has.day | Has.weekday)));
  if (!hasForm) {
    throw new RangeError(
      'Expected a date, a year, a year and month, a month and day, or a time with its hour',
    );
  }
  if (fields.second === undefined && moment.fraction === '') moment.has &= ~Has.second;
  return isoOfFields(fieldsOfMoment(moment));
}
