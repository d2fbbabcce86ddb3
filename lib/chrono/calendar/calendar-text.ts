// The fields and the default forms of calendar values, by each class's operator<< in [time.cal].
import type { FacetSource } from '../../../facets/facet.js';
import { Has, Moment } from '../../../facets/time/moment.js';
import { writePattern } from '../../../facets/time/chrono/patterns.js';

/** The numbers that a calendar value may hold. */
export type CalendarFields = Readonly<
  Partial<Record<'year' | 'month' | 'day' | 'weekday' | 'index', number>>
>;

/** The year that `Year` can hold but is not ok. */
const BAD_YEAR = -32_768;

/** A moment of just these fields, be they valid or not. */
export function momentOfFields(fields: CalendarFields): Moment {
  const moment = new Moment();
  for (const name of ['year', 'month', 'day', 'weekday'] as const) {
    if (fields[name] === undefined) continue;
    moment[name] = fields[name];
    moment.has |= Has[name];
  }
  return moment;
}

/** Such as `2016/May/Sun[5]`, where each part that is impossible says so. */
export function writeFields(fields: CalendarFields, locale: FacetSource): string {
  const { year, month, day, weekday, index } = fields;
  const moment = momentOfFields(fields);
  const write = (pattern: string): string => writePattern(pattern, moment, locale);
  const invalid = (shown: string | number, noun: string): string => `${shown} is not a valid ${noun}`;
  const parts = [];
  if (year !== undefined) parts.push(year === BAD_YEAR ? invalid(year, 'year') : write('%Y'));
  if (month !== undefined) parts.push(month >= 1 && month <= 12 ? write('%b') : invalid(month, 'month'));
  if (day !== undefined) parts.push(day >= 1 && day <= 31 ? write('%d') : invalid(write('%d'), 'day'));
  if (weekday !== undefined) parts.push(weekday <= 6 ? write('%a') : invalid(weekday, 'weekday'));
  const text = parts.join('/');
  return index === undefined
    ? text
    : `${text}[${index >= 1 && index <= 5 ? index : invalid(index, 'index')}]`;
}
