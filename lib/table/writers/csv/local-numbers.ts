// Numbers as a locale's spreadsheets read them. Those take less than people do: only ASCII digits and the hyphen,
// no bidi marks, and no currency but their own. Which space or apostrophe groups digits differs between programs.
import { defaultCurrency } from '../../../../facets/monetary/text/currency.js';
import { Locale } from '../../../../locales/locale.js';
import { moneyFormat, numberFormat } from '../../../everyday/index.js';
import { placesOf } from '../writer.js';
import { isLikeCldr, needsDecimalPoint } from './spreadsheet-locales.js';

/** From a plain decimal to text. */
type Write = (decimal: string) => string;

interface Digits {
  readonly numberingSystem: 'latn';
  readonly useGrouping: 'auto' | false;
  readonly minimumFractionDigits: number;
  readonly maximumFractionDigits: number;
}

const PERCENT_PLACES = 2;
/** The most that a format writes. */
const MAX_PLACES = 100;
/** The symbols that are the same in every program. */
const PLAIN_SYMBOLS: Readonly<Record<string, string>> = { EUR: '€', GBP: '£', USD: '$' };

function markOf(locale: Locale, type: 'decimal' | 'group'): string {
  const parts = numberFormat(locale, { numberingSystem: 'latn' }).formatToParts('1234567.5');
  return parts.find((part) => part.type === type)?.value ?? '';
}

/** The mark before the decimals of a number or a second. */
export function decimalMarkOf(locale: Locale): string {
  return needsDecimalPoint(locale) ? '.' : markOf(locale, 'decimal');
}

/** Writes every digit, and at least the decimals that the value has. */
function unrounded(
  locale: Locale,
  useGrouping: boolean,
  placesFor: (places: number) => number,
  formatFor: (digits: Digits) => Write,
): Write {
  const grouping = useGrouping && isLikeCldr(locale) && /^[.,]$/.test(markOf(locale, 'group')) && 'auto';
  const byPlaces: Write[] = [];
  return (decimal) => {
    const places = placesFor(placesOf(decimal));
    if (places > MAX_PLACES) return decimal.replace('.', decimalMarkOf(locale));
    byPlaces[places] ??= formatFor({
      numberingSystem: 'latn',
      useGrouping: grouping,
      minimumFractionDigits: places,
      maximumFractionDigits: places,
    });
    return byPlaces[places](decimal).replace(/[−\p{Cf}]/gu, (sign) => (sign === '−' ? '-' : ''));
  };
}

/** Writes numbers or percents. */
export function localNumbers(locale: Locale, isPercent: boolean, useGrouping: boolean): Write {
  const placesFor = (places: number): number => Math.max(0, places - (isPercent ? PERCENT_PLACES : 0));
  return unrounded(locale, useGrouping, placesFor, (digits) => {
    const { format } = numberFormat(needsDecimalPoint(locale) ? Locale.classic : locale, {
      ...digits,
      style: isPercent ? 'percent' : 'decimal',
    });
    // Not before the number, as in Turkish.
    return isPercent ? (decimal) => format(decimal).replace(/^(-?)%\s?(.*)/, '$1$2%') : format;
  });
}

/** Writes amounts with their symbol. It is `undefined` if they would then be text. */
export function localAmounts(locale: Locale, currency: string, useGrouping: boolean): Write | undefined {
  if (currency !== defaultCurrency(locale)) return undefined;
  const parts = moneyFormat(locale).formatToParts(1);
  if (!parts.some(({ type, value }) => type === 'currency' && value === PLAIN_SYMBOLS[currency]))
    return undefined;
  const least = parts.find(({ type }) => type === 'fraction')?.value.length ?? 0;
  const placesFor = (places: number): number => Math.max(places, least);
  return unrounded(locale, useGrouping, placesFor, (digits) => moneyFormat(locale, digits).format);
}
