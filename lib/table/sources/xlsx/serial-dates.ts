// A spreadsheet counts days from an epoch, and a time is a fraction of a day.
import { civilFromDays } from '../../../../facets/time/civil.js';
import type { TimeUnit } from './number-formats.js';

/** The milliseconds of a day. */
export const DAY = 86_400_000;
/** The serial number of 1970-01-01 in each date system. */
export const UNIX_EPOCH = { 1900: 25_569, 1904: 24_107 };
/** The serial number of 29 February 1900, a day that there never was. The days before it are one off. */
export const FALSE_LEAP_DAY = 60;
/** The days from 1970 to the year 10000. */
const END_OF_TIME = 2_932_897;

/** The year from which a workbook counts its days. */
export type DateSystem = keyof typeof UNIX_EPOCH;

function padded(value: number, width = 2): string {
  return String(value).padStart(width, '0');
}

/** A serial number in milliseconds, without the error of its binary fraction. */
export function millisecondsOf(serial: number, unit: TimeUnit): number {
  const step = unit === 'millisecond' ? 1 : 1000;
  return Math.round(serial * (DAY / step)) * step;
}

/** The day in ISO 8601, or `undefined` if a spreadsheet shows none. */
export function isoDay(serial: number, system: DateSystem): string | undefined {
  const isEarly = system === 1900 && serial <= FALSE_LEAP_DAY;
  const days = serial - UNIX_EPOCH[system] + (isEarly ? 1 : 0);
  if (isEarly ? serial < 1 || serial === FALSE_LEAP_DAY : serial < 0 || days >= END_OF_TIME) return undefined;
  const { year, month, day } = civilFromDays(days);
  return `${year}-${padded(month)}-${padded(day)}`;
}

/** Hours and minutes, and the finer units that the format shows or the time has. */
export function clockText(milliseconds: number, unit: TimeUnit): string {
  const seconds = Math.floor(milliseconds / 1000);
  const minutes = `${padded(Math.floor(seconds / 3600))}:${padded(Math.floor(seconds / 60) % 60)}`;
  if (unit === 'minute' && seconds % 60 === 0) return minutes;
  const fraction = unit === 'millisecond' ? `.${padded(milliseconds % 1000, 3)}` : '';
  return `${minutes}:${padded(seconds % 60)}${fraction}`;
}
