export type { DateFields } from './date-fields.js';
export { dateFormat, formatDate, parseDate } from './date-format.js';
export type { DateFormat, DateOptions } from './date-format.js';
