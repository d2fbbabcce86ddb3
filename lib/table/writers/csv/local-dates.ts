// Dates and times as a locale's spreadsheets read them: digits, a whole year, a space, and a 24-hour clock.
import { BoundedCache } from '../../../../facets/support/bounded-cache.js';
import { fieldsOfISO } from '../../../../facets/time/text/iso.js';
import type { Locale } from '../../../../locales/locale.js';
import { dateFormat } from '../../../everyday/index.js';
import type { DateFields, DateFormat, DateOptions } from '../../../everyday/index.js';
import { dateLayoutOf, ISO_LAYOUT } from '../date-layout.js';
import { SPREADSHEET_TIME } from '../writer.js';
import { decimalMarkOf } from './local-numbers.js';
import { isLikeCldr } from './spreadsheet-locales.js';

const MAX_FORMATS = 128;

function optionsFor({ year, month, day }: DateFields): DateOptions {
  if (month !== undefined && day === undefined) return { year: 'numeric', month: '2-digit' };
  // Only the default form has room for an offset.
  return month !== undefined && year === undefined ? { month: '2-digit', day: '2-digit' } : {};
}

/** Writes what no spreadsheet holds, such as a month or an offset. What would not read back stays in ISO 8601. */
function otherDates(locale: Locale): (value: string) => string {
  const formats = new BoundedCache<string, DateFormat>(MAX_FORMATS);
  return (value) => {
    try {
      const fields = fieldsOfISO(value);
      const names = Object.keys(fields) as (keyof DateFields)[];
      const { format, tryParse } = formats.get(names.join(), () => dateFormat(locale, optionsFor(fields)));
      const text = format(fields);
      const back = tryParse(text);
      return back.ok && names.every((name) => back.value[name] === fields[name]) ? text : value;
    } catch (error) {
      // The locale's calendar may have no such year.
      if (error instanceof RangeError) return value;
      throw error;
    }
  };
}

/** From ISO 8601 to the locale's text. */
export function localDates(locale: Locale): (value: string) => string {
  const tokens = (isLikeCldr(locale) ? dateLayoutOf(locale) : ISO_LAYOUT).match(/[ymd]+|./g)!;
  const decimalMark = decimalMarkOf(locale);
  const writeOther = otherDates(locale);
  return (value) => {
    const match = SPREADSHEET_TIME.exec(value);
    if (!match) return writeOther(value);
    const [, yyyy, mm = '', dd = '', clock] = match;
    const time = clock?.replace('.', decimalMark);
    if (yyyy === undefined) return time!;
    const fields: Record<string, string | number> = { yyyy, mm, dd, m: Number(mm), d: Number(dd) };
    const date = tokens.map((token) => fields[token] ?? token).join('');
    return time === undefined ? date : `${date} ${time}`;
  };
}
