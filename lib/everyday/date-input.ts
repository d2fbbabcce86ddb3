import type { EverydayDateStyle } from '../../facets/time/text/everyday-style.js';
import { isDate } from '../../facets/time/text/fields.js';
import type { DateFields } from '../../facets/time/text/fields.js';
import { checkedISO, fieldsOfISO, isUTC } from '../../facets/time/text/iso.js';

/**
 * What `formatDate` writes beside ISO 8601 text: a `Date`, milliseconds since 1970, date fields or a Temporal
 * object, or one of chrono's dates and time points.
 */
export type DateInput =
  | Date
  | number
  | DateFields
  | { readonly epochNanoseconds: bigint }
  | { readonly epochMilliseconds: number }
  | { toDateInput(): DateFields | { readonly epochNanoseconds: bigint } };

interface Members {
  readonly year?: unknown;
  readonly epochNanoseconds?: unknown;
  readonly epochMilliseconds?: unknown;
  readonly toDateInput?: unknown;
}

/** A value as `TimeText` takes it. The style checks what is left as fields. */
export function plainDate(value: DateInput | string, style: EverydayDateStyle): Date | DateFields {
  if (value instanceof Date) return value;
  if (typeof value === 'number') return new Date(value);
  if (typeof value === 'string') return isUTC(value) ? style.inZone(fieldsOfISO(value)) : fieldsOfISO(value);
  const { year, epochNanoseconds, epochMilliseconds, toDateInput } = (value ?? {}) as Members;
  if (typeof toDateInput === 'function') return plainDate(toDateInput.call(value) as DateFields, style);
  // A Temporal.ZonedDateTime is an instant too, but has a zone of its own.
  if (year !== undefined) return value as DateFields;
  if (typeof epochNanoseconds === 'bigint') return style.valueAt(epochNanoseconds);
  return typeof epochMilliseconds === 'number' ? new Date(epochMilliseconds) : (value as DateFields);
}

/**
 * Date fields as ISO 8601 text, for JSON or a database. The text is as precise as the fields: a part of a date
 * is `2031`, `2031-03` or `--03-09`, and an offset is written only with a time. A `Date` is written in UTC.
 * Fields that ISO 8601 has no form for, such as a weekday alone, are a `RangeError`.
 *
 * @example
 * dateToISO(parseDate('9.3.2031, 14:30', locale('de'))); // '2031-03-09T14:30'
 */
export function dateToISO(value: DateFields | Date): string {
  return isDate(value) ? value.toISOString() : checkedISO(value);
}
