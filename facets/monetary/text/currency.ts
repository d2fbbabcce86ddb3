import type { FacetSource } from '../../facet.js';
import { currencyDigits } from '../currency-digits.js';
import { MoneyPunct, MoneyPunctIntl } from '../money-punct.js';
import type { CurrencyStyle } from '../punct-options.js';

/** One currency as a locale knows it. */
export interface Currency extends CurrencyStyle {
  readonly code: string;
  readonly symbol: string;
  readonly fractionDigits: number;
  /** Whether the facet's `currSymbol` and `fracDigits` speak of this currency. */
  readonly isOwn: boolean;
}

/** The currency of the locale's `MoneyPunct`, or, where a replacement names none, of its international one. */
export function defaultCurrency(locale: FacetSource): string | undefined {
  return locale.use(MoneyPunct).currency() ?? locale.use(MoneyPunctIntl).currency();
}

/** Looks a currency up in a locale. */
export function currencyIn(locale: FacetSource, code: string, punct = locale.use(MoneyPunct)): Currency {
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
