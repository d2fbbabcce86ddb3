import type { DateFields } from '../../everyday/index.js';

function padded(value: number, width: number): string {
  return String(value).padStart(width, '0');
}

function twoDigits(value: number): string {
  return value < 10 ? `0${value}` : `${value}`;
}

/** By month and then by day, with no day as day 0. */
const afterYears: (string | undefined)[][] = [];

/** Such as `-03-09` or `-03`. Each is joined once, since joining takes longer than reading the date. */
function afterYear(month: number, day = 0): string {
  return ((afterYears[month] ??= [])[day] ??= `-${twoDigits(month)}${day === 0 ? '' : `-${twoDigits(day)}`}`);
}

/** The date in ISO 8601, as `2031-03` or `--03-09` if a field is missing; empty if the fields fix no month. */
export function isoDate({ year, month, day }: DateFields): string {
  if (month === undefined) return '';
  if (year === undefined) return day === undefined ? '' : `-${afterYear(month, day)}`;
  return (year < 1000 ? padded(year, 4) : year) + afterYear(month, day);
}

/** The time in ISO 8601, as precise as it was written; empty if the fields hold none. */
export function isoTime(fields: DateFields): string {
  const { hour, minute = 0, second, millisecond, microsecond, nanosecond, offset = '' } = fields;
  if (hour === undefined) return '';
  let text = `${twoDigits(hour)}:${twoDigits(minute)}`;
  if (second !== undefined) text += `:${twoDigits(second)}`;
  if (millisecond !== undefined) text += `.${padded(millisecond, 3)}`;
  if (microsecond !== undefined) text += padded(microsecond, 3);
  if (nanosecond !== undefined) text += padded(nanosecond, 3);
  return text + (offset === '+00:00' ? 'Z' : offset);
}
