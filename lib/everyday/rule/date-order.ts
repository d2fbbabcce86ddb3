import { daysFromCivil } from '../../../facets/time/civil.js';
import { offsetSeconds } from '../../../facets/time/zones/offset.js';
import type { DateFields } from '../../../facets/time/text/fields.js';

const DAY_UNITS = ['year', 'month', 'day'] as const;
const SMALL_UNITS = ['minute', 'second', 'millisecond', 'microsecond', 'nanosecond'] as const;
const SECONDS_PER_DAY = 86_400;

/** The units that a date may have or lack. The smaller ones come with the hour. */
export const MAIN_UNITS = [...DAY_UNITS, 'hour'] as const;

/** Whether a value has a year, month, day or hour of its own. An instant has none. */
export function hasDateFields(value: unknown): boolean {
  return MAIN_UNITS.some((unit) => (value as DateFields | null | undefined)?.[unit] !== undefined);
}

/** Whether there is a year, a month and a day. */
export function isWholeDate(fields: DateFields): boolean {
  return DAY_UNITS.every((unit) => fields[unit] !== undefined);
}

/** The same text for fields that say the same, though one has `second: 0` or is a Temporal object. */
export function dateKey(fields: DateFields): string {
  const main = MAIN_UNITS.map((unit) => [unit, fields[unit]]);
  const small = SMALL_UNITS.map((unit) => [unit, fields[unit] || undefined]);
  const dayOfWeek = isWholeDate(fields) ? undefined : fields.dayOfWeek;
  return JSON.stringify({ ...Object.fromEntries([...main, ...small]), dayOfWeek, offset: fields.offset });
}

/** The whole seconds from `b` to `a`, which both have a time and an offset. */
function secondsBetween(a: DateFields, b: DateFields): number {
  const hasDays = isWholeDate(a) && isWholeDate(b);
  const secondsOf = ({ year, month, day, hour, minute = 0, second = 0, offset }: DateFields): number =>
    (hasDays ? daysFromCivil(year!, month!, day!) * SECONDS_PER_DAY : 0) +
    (hour! * 3600 + minute * 60 + second - offsetSeconds(offset!)!);
  return secondsOf(a) - secondsOf(b);
}

/** Orders dates by the units that both have, so that a day as `max` includes all of its hours. */
export function compareDates(a: DateFields, b: DateFields): number {
  const bothHave = (unit: keyof DateFields): boolean => a[unit] !== undefined && b[unit] !== undefined;
  const orderBy = (units: readonly Exclude<keyof DateFields, 'offset'>[]): number =>
    units.reduce((order, unit) => order || (a[unit] ?? 0) - (b[unit] ?? 0), 0);
  if (!bothHave('hour')) return orderBy(DAY_UNITS.filter(bothHave));
  if (!bothHave('offset')) return orderBy([...MAIN_UNITS.filter(bothHave), ...SMALL_UNITS]);
  return secondsBetween(a, b) || orderBy(['millisecond', 'microsecond', 'nanosecond']);
}
