import type { FacetSource } from '../../../facet.js';
import { tokenText } from '../../../numeric/text/read/grammar.js';
import { memoize } from '../../../support/memoize.js';
import { MoneyPunct } from '../../money-punct.js';
import { currencyIn, defaultCurrency } from '../currency.js';

/** A symbol as people vary it: they leave out the dot of "kr.", and do not mind its case. */
export function symbolKey(symbol: string): string {
  return tokenText(symbol).replace(/\.$/, '').toLowerCase();
}

/** The currency that each symbol means in a locale, by {@link symbolKey}. */
export const symbolsIn = /* @__PURE__ */ memoize((locale: FacetSource): ReadonlyMap<string, string> => {
  const meanings = new Map<string, string>();
  for (const code of locale.use(MoneyPunct).currencies())
    meanings.set(symbolKey(currencyIn(locale, code).symbol), code);
  const home = defaultCurrency(locale);
  if (home === undefined) return meanings;
  // At home the short form means the home currency: in Denmark "kr" is never Swedish.
  const { symbol, narrowSymbol = symbol, nicknames = [] } = currencyIn(locale, home);
  for (const name of [symbol, narrowSymbol, ...nicknames]) meanings.set(symbolKey(name), home);
  return meanings;
});

/** The currencies that each short form could mean, such as `zł`, `kr` and `US$`. */
const shortFormsIn = /* @__PURE__ */ memoize(
  (locale: FacetSource): ReadonlyMap<string, readonly string[]> => {
    const meanings = new Map<string, string[]>();
    for (const code of locale.use(MoneyPunct).currencies()) {
      const { symbol, narrowSymbol = symbol } = currencyIn(locale, code);
      for (const key of [narrowSymbol, code.slice(0, 2) + narrowSymbol].map(symbolKey)) {
        meanings.set(key, [...(meanings.get(key) ?? []), code]);
      }
    }
    return meanings;
  },
);

/**
 * The ISO code that a symbol, a home spelling or a code stands for in a locale. A short form that several
 * currencies share, such as `kr` in English, stands for none. Any three capitals pass for a code.
 */
export function currencyNamedBy(locale: FacetSource, name: string): string | undefined {
  const key = symbolKey(name);
  const meant = symbolsIn(locale).get(key);
  if (meant !== undefined) return meant;
  if (/^[A-Z]{3}$/.test(name)) return name;
  const candidates = shortFormsIn(locale).get(key);
  return candidates?.length === 1 ? candidates[0] : undefined;
}
