import { Locale } from '../../../locales/locale.js';
import { dateFormat } from '../../everyday/index.js';

const PLACEHOLDERS: Readonly<Record<string, string>> = { year: 'yyyy', month: 'm', day: 'd' };
/** The layout that every program reads. */
export const ISO_LAYOUT = 'yyyy-mm-dd';
/** Three fields with one mark between them. */
const PLAIN_LAYOUT = /^[ymd]+([-./])[ymd]+\1[ymd]+$/;

/**
 * The locale's short date as a spreadsheet's format, such as `dd.mm.yyyy`. One with words, spaces or another
 * calendar is read only by some programs, so ISO 8601, which all read, takes its place.
 */
export function dateLayoutOf(locale: Locale): string {
  if (locale === Locale.classic) return ISO_LAYOUT;
  const parts = dateFormat(locale, {
    dateStyle: 'short',
    fullYear: true,
    numberingSystem: 'latn',
  }).formatToParts({ year: 2031, month: 3, day: 9 });
  const layout = parts
    .map(
      ({ type, value }) =>
        (type === 'year' ? PLACEHOLDERS[type] : PLACEHOLDERS[type]?.repeat(value.length)) ?? value,
    )
    .join('')
    .replace(/\p{Cf}/gu, '');
  const isGregorian = parts.some(({ type, value }) => type === 'year' && value === '2031');
  return isGregorian && PLAIN_LAYOUT.test(layout) ? layout : ISO_LAYOUT;
}
