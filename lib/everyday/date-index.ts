export type { DateFields } from '../../facets/time/text/fields.js';
export type { DateComponents, DateOptions, ResolvedDateOptions } from '../../facets/time/text/options.js';
export type { DatePart } from '../../facets/time/text/parts.js';
export { dateFormat, formatDate, parseDate } from './date-format.js';
export type { AnyDateOptions, DateFormat, ISODateFormat } from './date-format.js';
export { dateToISO } from './date-input.js';
export type { DateInput } from './date-input.js';
