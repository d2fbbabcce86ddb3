// Canonical values in a locale's forms, for its spreadsheets. None of them loses a digit or a field.
import { BoundedCache } from '../../../facets/support/bounded-cache.js';
import type { Locale } from '../../../locales/locale.js';
import { dateFormat, moneyFormat, numberFormat } from '../../everyday/index.js';
import type { DateFields, DateFormat, DateOptions } from '../../everyday/index.js';
import { withIsoParts } from './iso-parts.js';

/** Rewrites a canonical value. */
export type Spell = (value: string) => string;

/** How a column of decimals is written. */
export interface DecimalStyle {
  readonly isPercent?: boolean;
  readonly currency?: string;
  readonly useGrouping: boolean;
}

const PERCENT_PLACES = 2;
const MAX_FORMATS = 128;

/** Writes decimals with just the places that each has. */
export function localDecimals(locale: Locale, { isPercent, currency, useGrouping }: DecimalStyle): Spell {
  const formats = new BoundedCache<number, Spell>(MAX_FORMATS);
  const build = (places: number): Spell => {
    const digits = isPercent ? Math.max(0, places - PERCENT_PLACES) : places;
    const options = {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      useGrouping: useGrouping && 'auto',
    } as const;
    return currency === undefined
      ? numberFormat(locale, { ...options, style: isPercent ? 'percent' : 'decimal' }).format
      : moneyFormat(locale, { ...options, currency }).format;
  };
  return (value) => {
    const point = value.indexOf('.');
    return formats.get(point < 0 ? 0 : value.length - point - 1, build)(value);
  };
}

/** Writes dates in digits, with whole years. A value that would not read back the same stays in ISO 8601. */
export function localDates(locale: Locale): Spell {
  const read = withIsoParts();
  const formats = new BoundedCache<string, DateFormat>(MAX_FORMATS);
  return (value) => {
    // A time on a day without a year has no local form.
    if (/^--.*T/.test(value)) return value;
    const fields = read(value);
    const names = Object.keys(fields) as (keyof DateFields)[];
    const { format, tryParse } = formats.get(names.join(), () => dateFormat(locale, optionsFor(fields)));
    const text = format(fields);
    const back = tryParse(text);
    return back.ok && names.every((name) => back.value[name] === fields[name]) ? text : value;
  };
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
