// The suffixes by which market data shortens a number in any language, as in `61,42M` and `873,60K`.
import type { FacetSource } from '../../../facet.js';
import { NumPunct } from '../../../numeric/num-punct.js';
import { foldText } from '../../../support/fold.js';
import { memoize } from '../../../support/memoize.js';

/** A text's suffix for a power of ten. */
export interface Magnitude {
  readonly suffix: string;
  /** The text without the suffix. */
  readonly amount: string;
  /** The powers that it may stand for. `M` has two in Indonesian, where it is also short for a billion. */
  readonly exponents: readonly number[];
}

const MARKET_SUFFIXES = { k: 3, K: 3, M: 6, Mn: 6, mn: 6, B: 9, Bn: 9, bn: 9, T: 12, Tn: 12, tn: 12 };
/** The word after the last digit. */
const SUFFIX = /(?<=\p{Nd})\s?(\p{L}[\p{L}\p{M}]*)\.?(?=\P{Nd}*$)/u;

/** The market's suffixes, and those of the locale's short compact notation. */
const suffixesIn = /* @__PURE__ */ memoize((locale: FacetSource): ReadonlyMap<string, readonly number[]> => {
  const suffixes = new Map(Object.entries(MARKET_SUFFIXES).map(([suffix, power]) => [suffix, [power]]));
  for (const [, exponent, forms] of locale.use(NumPunct).compactSteps().short) {
    for (const form of typeof forms === 'string' ? [forms] : Object.values(forms)) {
      const suffix = /^# ?([\p{L}\p{M}]+)\.?$/u.exec(foldText(form ?? ''))?.[1];
      if (suffix) suffixes.set(suffix, [...new Set([...(suffixes.get(suffix) ?? []), exponent])]);
    }
  }
  return suffixes;
});

/** Finds a suffix such as `K` or `Mio.`. One text cannot tell it from a unit: `5K` may be kelvins. */
export function magnitudeOf(text: string, locale: FacetSource): Magnitude | undefined {
  const suffix = SUFFIX.exec(text)?.[1];
  const exponents = suffix === undefined ? undefined : suffixesIn(locale).get(suffix);
  return exponents && { suffix: suffix!, amount: text.replace(SUFFIX, ''), exponents };
}
