import type { FacetSource } from '../facet.js';
import { memoize } from '../support/memoize.js';
import { NumPunct } from './num-punct.js';
import { Numerals } from './numerals.js';

/** The answers of a locale's `NumPunct` that the C++ surface needs. */
export interface NumberSymbols {
  readonly numerals: Numerals;
  readonly minus: string;
  readonly plus: string;
  readonly truename: string;
  readonly falsename: string;
}

/** Reads a locale's `NumPunct` once. */
export const numberSymbolsOf = /* @__PURE__ */ memoize((locale: FacetSource): NumberSymbols => {
  const punct = locale.use(NumPunct);
  return {
    numerals: new Numerals(punct),
    minus: punct.minusSign(),
    plus: punct.plusSign(),
    truename: punct.truename(),
    falsename: punct.falsename(),
  };
});
