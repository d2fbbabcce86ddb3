import { currencyDigits } from '../../facets/monetary/currency-digits.js';
import { MoneyPunct, MoneyPunctIntl } from '../../facets/monetary/money-punct.js';
import type { CurrencyStyle } from '../../facets/monetary/money-punct.js';
import { describe } from '../../facets/support/excerpt.js';
import { foldText } from '../../facets/support/fold.js';
import type { Locale } from '../../locales/locale.js';

/** One currency as a locale knows it. */
export interface Currency extends CurrencyStyle {
  readonly code: string;
  readonly symbol: string;
  readonly fractionDigits: number;
  /** Whether the facet's `currSymbol` and `fracDigits` speak of this currency. */
  readonly isOwn: boolean;
}

/** The currency of the locale's `MoneyPunct`, or, where a replacement names none, of its international one. */
export function defaultCurrency(locale: Locale): string | undefined {
  return locale.use(MoneyPunct).currency() ?? locale.use(MoneyPunctIntl).currency();
}

/** Checks an ISO code, and gives it in upper case. */
export function requireCurrencyCode(code: unknown): string {
  if (typeof code === 'string' && /^[a-z]{3}$/i.test(code)) return code.toUpperCase();
  if (code === undefined) throw new RangeError('The locale has no currency: give the currency option');
  throw new RangeError(`currency must be an ISO code such as "EUR", not ${describe(code)}`);
}

/** Looks a currency up in a locale. */
export function currencyIn(locale: Locale, code: string): Currency {
  const punct = locale.use(MoneyPunct);
  const style = punct.currencyStyle(code);
  const isOwn = code === defaultCurrency(locale) && punct.currSymbol() !== '';
  return {
    ...style,
    code,
    isOwn,
    symbol: isOwn ? punct.currSymbol() : (style.symbol ?? code),
    fractionDigits: isOwn ? Math.max(punct.fracDigits(), 0) : (style.fractionDigits ?? currencyDigits(code)),
  };
}

/** The folded symbols by which a locale means other currencies than `code`. */
export function foreignSymbols(locale: Locale, code: string): string[] {
  const own = defaultCurrency(locale) ?? code;
  return [own, ...locale.use(MoneyPunct).currencies()].flatMap((other) => {
    if (other === code) return [];
    const { symbol, narrowSymbol = symbol } = currencyIn(locale, other);
    // At home the short form means the home currency: in Denmark "kr" is never Swedish.
    return [symbol, other === own ? narrowSymbol : symbol].map(foldText);
  });
}
