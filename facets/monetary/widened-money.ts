// As in a number, the digits of an amount go through `widen`, and so does a pattern's `space`.
import { CType } from '../ctype/ctype.js';
import { facetOrClassic } from '../facet.js';
import type { FacetSource } from '../facet.js';
import { Numerals } from '../numeric/numerals.js';
import { memoize } from '../support/memoize.js';
import { MoneyPunct, MoneyPunctIntl } from './money-punct.js';
import { moneySymbolsOf } from './money-symbols.js';
import type { MoneySymbols } from './money-symbols.js';

/** A `MoneyPunct`'s answers as a stream writes them. The symbol, the signs and the marks stay the facet's. */
export interface WidenedMoney extends MoneySymbols {
  /** What a pattern's `space` stands for. */
  readonly space: string;
}

const localOf = /* @__PURE__ */ memoize((locale: FacetSource) => widenMoney(locale, false));
const internationalOf = /* @__PURE__ */ memoize((locale: FacetSource) => widenMoney(locale, true));

/** A locale's local or international symbols, through its `CType`. */
export function widenedMoneyOf(locale: FacetSource, intl: boolean): WidenedMoney {
  return intl ? internationalOf(locale) : localOf(locale);
}

function widenMoney(locale: FacetSource, intl: boolean): WidenedMoney {
  const ctype = facetOrClassic(locale, CType);
  const widen = (ascii: string): string => ctype.widen(ascii.charCodeAt(0));
  const symbols = moneySymbolsOf(locale, intl);
  const punct = locale.use(intl ? MoneyPunctIntl : MoneyPunct);
  const digits = punct.digits().replace(/\d/g, widen);
  const numerals = digits === punct.digits() ? symbols.numerals : new Numerals(punct, { digits });
  return { ...symbols, numerals, space: widen(' ') };
}
