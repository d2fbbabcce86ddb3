// Turns the number that a cell stores into the value that its format makes of it.
import type { ErrorCell, TypedCell } from '../source.js';
import type { NumberFormat, ShownSigns } from './number-formats.js';
import { clockText, DAY, isoDay, millisecondsOf } from './serial-dates.js';
import type { DateSystem } from './serial-dates.js';

/** How many digits a spreadsheet shows, and keeps of what is typed. */
export const SIGNIFICANT_DIGITS = 15;

const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?$/;
const CANONICAL = /^(?:0|-?[1-9]\d*|-?(?:0|[1-9]\d*)\.\d*[1-9])$/;
const NO_NUMBER: ErrorCell = { kind: 'error', problem: 'Expected a number' };
const NO_SIGN: ErrorCell = { kind: 'error', problem: 'Expected a number format that shows one clear sign' };
const NO_DATE: ErrorCell = { kind: 'error', problem: 'Expected a date from 1900 to 9999' };

/** A plain decimal of the digits that a spreadsheet shows, times a power of ten. */
function shownDecimal(value: number, scale = 0): string {
  if (value === 0) return '0';
  const [mantissa, exponent] = Math.abs(value)
    .toExponential(SIGNIFICANT_DIGITS - 1)
    .split('e');
  const digits = mantissa!.replace('.', '').replace(/0+$/, '');
  const point = Number(exponent) + 1 + scale;
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits;
  return `${value < 0 ? '-' : ''}${whole}${fraction && '.'}${fraction}`;
}

/** The digits in the places of a pattern such as `000-0000`. Those that do not fit stand before it. */
function codeOf(digits: string, pattern: string): string {
  const places = pattern.replace(/[^0]/g, '').length;
  const all = digits.padStart(places, '0');
  let next = all.length - places;
  return all.slice(0, next) + pattern.replace(/0/g, () => all[next++]!);
}

function withShownSign(value: string, [positive, negative]: ShownSigns): string | undefined {
  const [sign, digits] = value.startsWith('-') ? [negative, value.slice(1)] : [positive, value];
  return sign === 0 ? undefined : sign < 0 ? `-${digits}` : digits;
}

function timeOf(
  serial: number,
  format: Extract<NumberFormat, { unit: string }>,
  system: DateSystem,
): TypedCell | string {
  const { kind, unit } = format;
  const milliseconds = millisecondsOf(serial, unit);
  if (kind === 'duration') return (milliseconds < 0 ? '-' : '') + clockText(Math.abs(milliseconds), unit);
  if (milliseconds < 0) return NO_DATE;
  if (kind === 'time') return { kind, value: clockText(milliseconds % DAY, unit) };
  const day = isoDay(Math.floor(milliseconds / DAY), system);
  if (day === undefined) return NO_DATE;
  return { kind, value: kind === 'date' ? day : `${day}T${clockText(milliseconds % DAY, unit)}` };
}

/** What a stored number stands for. A code or a duration is text, as it is shown. */
export function numberCell(stored: string, format: NumberFormat, system: DateSystem): TypedCell | string {
  const isShown = stored.length <= SIGNIFICANT_DIGITS && CANONICAL.test(stored);
  if (!isShown && !(NUMBER.test(stored) && Number.isFinite(Number(stored)))) return NO_NUMBER;
  if ('unit' in format) return timeOf(Number(stored), format, system);
  const value = isShown ? stored : shownDecimal(Number(stored));
  if (format.kind === 'code')
    return /^\d+$/.test(value) ? codeOf(value, format.pattern) : { kind: 'number', value };
  const { kind, currency, signs } = format;
  const signed = signs && value !== '0' ? withShownSign(value, signs) : value;
  if (signed === undefined) return NO_SIGN;
  return currency === undefined ? { kind, value: signed } : { kind, value: signed, currency };
}

/** What a cell stands for that stores a date in ISO 8601, as strict workbooks do. */
export function isoCell(stored: string, format: NumberFormat): TypedCell | string {
  const [, day, time] = /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?Z?$/.exec(stored) ?? [];
  const instant = Date.parse(`${day ?? '1970-01-01'}T${time ?? '00:00'}Z`);
  const isReal = day ? !Number.isNaN(instant) && new Date(instant).toISOString().startsWith(day) : time;
  if (!isReal || Number.isNaN(instant)) return NO_DATE;
  const own = { kind: day ? (time ? 'datetime' : 'date') : 'time', unit: 'second' } as const;
  const isByFormat = 'unit' in format && format.kind !== 'duration' && (day || format.kind === 'time');
  const { kind, unit } = isByFormat ? format : own;
  const clock = clockText(((instant % DAY) + DAY) % DAY, unit);
  if (kind === 'date') return { kind, value: day! };
  return kind === 'time' ? { kind, value: clock } : { kind: 'datetime', value: `${day}T${clock}` };
}

/** The text of a typed cell. */
export function textOf(cell: TypedCell, stored: string): string {
  if (cell.kind === 'error') return stored;
  if (cell.currency !== undefined) return `${cell.value} ${cell.currency}`;
  return cell.kind === 'percent' ? `${shownDecimal(Number(cell.value), 2)}%` : cell.value;
}
