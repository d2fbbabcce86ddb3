import { BoundedCache } from '../../../facets/support/bounded-cache.js';
import type { Locale } from '../../../locales/locale.js';
import { dateFormat } from '../../everyday/index.js';
import type { DateFields, DateFormat, DateOptions } from '../../everyday/index.js';
import { withIsoParts } from './iso-parts.js';

const MAX_FORMATS = 128;
/** The days of about 45 years. */
const MAX_DAYS = 16_384;

/** Writes dates in digits, with whole years. A value that would not read back the same stays in ISO 8601. */
export function localDates(locale: Locale): (value: string) => string {
  const read = withIsoParts();
  const formats = new BoundedCache<string, DateFormat>(MAX_FORMATS);
  const days = new BoundedCache<string, string>(MAX_DAYS);
  const write = (value: string): string => {
    // A time on a day without a year has no local form.
    if (/^--.*T/.test(value)) return value;
    const fields = read(value);
    const names = Object.keys(fields) as (keyof DateFields)[];
    const { format, tryParse } = formats.get(names.join(), () => dateFormat(locale, optionsFor(fields)));
    let text: string;
    try {
      text = format(fields);
    } catch (error) {
      // The locale's calendar may have no such year.
      if (error instanceof RangeError) return value;
      throw error;
    }
    const back = tryParse(text);
    return back.ok && names.every((name) => back.value[name] === fields[name]) ? text : value;
  };
  // Days come again and again, and times seldom do.
  return (value) => (value.includes(':') ? write(value) : days.get(value, write));
}

function optionsFor({ year, month, day, hour, second, millisecond, offset }: DateFields): DateOptions {
  if (month !== undefined && day === undefined) return { year: 'numeric', month: '2-digit' };
  if (month !== undefined && year === undefined) return { month: '2-digit', day: '2-digit' };
  // Only the default form has room for these.
  if (millisecond !== undefined || offset !== undefined) return {};
  const timeStyle = second === undefined ? 'short' : 'medium';
  return {
    ...(day !== undefined && { dateStyle: 'short', fullYear: true }),
    ...(hour !== undefined && { timeStyle }),
  };
}
