import type { FacetSource } from '../../../facet.js';
import { TimePunct } from '../../time-punct.js';

/** The order of a date's day, month and year. */
export type FieldOrder = 'dmy' | 'mdy' | 'ymd';

/** The order of the fields in one of a locale's styles. */
export function orderOfStyle(locale: FacetSource, style: 'short' | 'long'): FieldOrder {
  const pattern = locale.use(TimePunct).dateStyle(style);
  const [day, month, year] = [/%\W?O?[de]/, /%\W?[EO]?[mbBD]/, /%\W?E?[yYF]/].map((field) => {
    const index = pattern.search(field);
    return index < 0 ? Infinity : index;
  }) as [number, number, number];
  if (year < day && year < month) return 'ymd';
  return day < month ? 'dmy' : 'mdy';
}
