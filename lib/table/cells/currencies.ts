// Which currency a unit names. A column is read without being told its currency, so this is stricter than
// the facets need to be: in a table, "km", "p" and "INV" are seldom money.
import { MoneyPunct } from '../../../facets/monetary/money-punct.js';
import { currencyNamedBy } from '../../../facets/monetary/text/read/currency-named.js';
import { defaultCurrency } from '../../../facets/monetary/text/currency.js';
import type { Locale } from '../../../locales/locale.js';
import type { Settings } from './settings.js';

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

let runtimeCodes: readonly string[] | undefined;

function isCurrencyCode(code: string, locale: Locale): boolean {
  runtimeCodes ??= Intl.supportedValuesOf?.('currency') ?? [];
  return runtimeCodes.includes(code) || locale.use(MoneyPunct).currencies().includes(code);
}

/** Whether a unit is a hundredth of the currency that it seems to name. */
export function isMinorUnit(unit: string): boolean {
  return MINOR_UNITS.includes(unit);
}

/** The currency that a unit names away from that currency's home. */
function foreignCurrency(unit: string, locale: Locale): string | undefined {
  if (Object.hasOwn(SIGNS, unit)) return SIGNS[unit];
  if (!/^[A-Za-z.]+$/.test(unit)) return currencyNamedBy(locale, unit);
  const code = unit.toUpperCase();
  // In lower case only the best known, since "cup" and "top" are codes too.
  return (code === unit ? isCurrencyCode(code, locale) : Object.values(SIGNS).includes(code))
    ? code
    : undefined;
}

/** The ISO code that a symbol or code stands for, `null` if several share it, or `undefined` if it is none. */
export function currencyOf(unit: string, { locale, isHint }: Settings): string | null | undefined {
  // Where no dollar or peso is at home, a bare $ is the American one.
  if (unit === '$') return isHint ? (currencyNamedBy(locale, unit) ?? 'USD') : null;
  if (isMinorUnit(unit)) return undefined;
  const home = defaultCurrency(locale);
  if (home !== undefined && currencyNamedBy(locale, unit) === home) return home;
  return foreignCurrency(unit, locale) ?? (SHARED_SYMBOL.test(unit) ? null : undefined);
}
