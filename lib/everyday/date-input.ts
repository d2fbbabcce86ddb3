import type { EverydayDateStyle } from '../../facets/time/text/everyday-style.js';
import type { DateFields } from '../../facets/time/text/fields.js';

/**
 * What `formatDate` writes: a `Date`, milliseconds since 1970, date fields or a Temporal object, or one of
 * chrono's dates and time points.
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

/** A value as `TimeText` takes it. What is none of the others is left for that to judge. */
export function plainDate(value: DateInput, style: EverydayDateStyle): Date | DateFields {
  if (value instanceof Date) return value;
  if (typeof value === 'number') return new Date(value);
  const { year, epochNanoseconds, epochMilliseconds, toDateInput } = (value ?? {}) as Members;
  if (typeof toDateInput === 'function') return plainDate(toDateInput.call(value) as DateFields, style);
  // A Temporal.ZonedDateTime is an instant too, but has a zone of its own.
  if (year !== undefined) return value as DateFields;
  if (typeof epochNanoseconds === 'bigint') return style.valueAt(epochNanoseconds);
  return typeof epochMilliseconds === 'number' ? new Date(epochMilliseconds) : (value as DateFields);
}
