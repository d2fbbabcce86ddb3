// Which currency a unit names. A column is read without being told its currency, so this is stricter than
// the facets need to be: in a table, "km", "p" and "INV" are seldom money.
import type { FacetSource } from '../../../facet.js';
import { CURRENCY_CODES } from '../../generated/currency-codes.js';
import { defaultCurrency } from '../currency.js';
import { currencyNamedBy } from './currency-named.js';

/** Symbols that say that a cell is money, even where they do not say which. */
const SHARED_SYMBOL = /^(?:\p{Sc}|kr\.?|Rs\.?|Fr\.?)$/iu;
/** What these signs mean abroad. The classic locale knows none of them, and to CLDR `C$` is the córdoba. */
// prettier-ignore
const SIGNS: Readonly<Record<string, string>> = {
  '€': 'EUR', '£': 'GBP', '₹': 'INR', '₺': 'TRY', '₽': 'RUB', '₴': 'UAH', '₪': 'ILS', '₩': 'KRW', '₫': 'VND',
  '฿': 'THB', '₱': 'PHP', '₦': 'NGN', '₸': 'KZT', 'zł': 'PLN', 'Kč': 'CZK', '円': 'JPY', 'US$': 'USD', 'R$': 'BRL',
  'A$': 'AUD', 'CA$': 'CAD', 'HK$': 'HKD', 'NZ$': 'NZD', 'NT$': 'TWD', 'MX$': 'MXN', 'C$': 'CAD', 'S$': 'SGD',
  'U$S': 'USD',
};
/** How brokers write pence and cents, which differ from the ISO code only by case. */
const MINOR_UNITS: readonly string[] = ['GBp', 'ZAc', 'USc', 'ILa'];

/** The currencies that write each of the commonest shared symbols. Nearly every dollar's code ends in D. */
// prettier-ignore
const SHARERS: Readonly<Record<string, RegExp>> = {
  $: /^(?!MAD|DZD|KWD|BHD|JOD|TND|IQD|LYD|AED|AMD|RSD|MKD|VND|GMD)..D|MXN|ARS|CLP|COP|UYU|DOP|CUP|BRL/,
  '£': /GBP|EGP|GIP|FKP|SHP/, '¥': /JPY|CNY/, kr: /SEK|NOK|DKK|ISK/, rs: /INR|PKR|LKR|NPR|MUR|SCR/, fr: /CHF|..F/,
};

/** A text with its number replaced by a zero, such as `-$0`. Texts of one frame name the same currency. */
export function frameOf(text: string): string {
  return text.replace(/\p{Nd}(?:.*\p{Nd})?/su, '0');
}

/** The symbols and codes in a frame, without signs and without the `,-` that closes a whole amount. */
export function unitsIn(frame: string): string[] {
  return frame
    .split(/[.,]?0(?:[.,:/][-–—]+)?|[-+−–()\p{Cf}]/u)
    .map((unit) => unit.trim())
    .filter((unit) => unit !== '');
}

/** Whether a symbol that several currencies share is one that a currency writes. */
export function mayStandFor(unit: string, currency: string): boolean {
  const key = unit.toLowerCase().replace(/\.$/, '');
  return Object.hasOwn(SHARERS, key) && SHARERS[key]!.test(currency);
}

/** The currency that a unit names away from that currency's home. */
function foreignCurrency(unit: string, locale: FacetSource): string | undefined {
  if (Object.hasOwn(SIGNS, unit)) return SIGNS[unit];
  if (!/^[A-Za-z.]+$/.test(unit)) return currencyNamedBy(locale, unit);
  const code = unit.toUpperCase();
  // In lower case only the best known, since "cup" and "top" are codes too.
  const isKnown =
    code === unit
      ? /^\w{3}$/.test(code) && CURRENCY_CODES.includes(code)
      : Object.values(SIGNS).includes(code);
  return isKnown ? code : undefined;
}

/**
 * The ISO code that a symbol or code stands for, `null` if several share it, or `undefined` if it is none.
 * `isHome` says that the locale is the text's own.
 */
export function currencyOfUnit(
  unit: string,
  locale: FacetSource,
  isHome: boolean,
): string | null | undefined {
  // Where no dollar or peso is at home, a bare $ is the American one.
  if (unit === '$') return isHome ? (currencyNamedBy(locale, unit) ?? 'USD') : null;
  if (MINOR_UNITS.includes(unit)) return undefined;
  const home = defaultCurrency(locale);
  if (home !== undefined && currencyNamedBy(locale, unit) === home) return home;
  return foreignCurrency(unit, locale) ?? (SHARED_SYMBOL.test(unit) ? null : undefined);
}
