// Spreadsheets have locale data of their own, which is not CLDR's. This is where the two agree, as LibreOffice shows.
import type { Locale } from '../../../../locales/locale.js';

/** The languages whose group separators and short dates are the same in both. */
const LIKE_CLDR =
  /^(?:ca|de|el|en|es|et|fi|fr|id|is|it|ja|ko|ms|nb|nl|no|pl|pt(?!-(?!BR))|ro|ru|sv|th|tr|uk|vi|zh)\b/;
/** The locales whose spreadsheets take a decimal point, whatever people write. */
const DECIMAL_POINT = /^(?:ar|fa|fr-CH)\b/;

function tagOf(locale: Locale): string {
  return locale.name().replaceAll('_', '-');
}

/** Whether the locale's own groups and dates are safe. Numbers without groups, and ISO 8601, always are. */
export function isLikeCldr(locale: Locale): boolean {
  return LIKE_CLDR.test(tagOf(locale));
}

/** Whether numbers must be written as machines do. */
export function needsDecimalPoint(locale: Locale): boolean {
  return DECIMAL_POINT.test(tagOf(locale));
}
