import type { FacetSource } from '../facet.js';
import { memoize } from '../support/memoize.js';
import { bracketsOf, leadingMinus } from './layout.js';
import { NumPunct } from './num-punct.js';
import { Numerals } from './numerals.js';
import { PlainNumber } from './plain-number.js';

/** The answers of a locale's `NumPunct` that the C++ surface needs. */
export interface NumberSymbols {
  readonly numerals: Numerals;
  readonly plain: PlainNumber;
  readonly minus: string;
  /** What stands around a negative decimal number in place of `minus`, if anything. */
  readonly brackets: readonly [open: string, close: string] | undefined;
  readonly plus: string;
  readonly truename: string;
  readonly falsename: string;
  /** Turns ASCII letters into those that a stream writes. */
  readonly widen: (ascii: string) => string;
}

/** Reads a locale's `NumPunct` once. */
export const numberSymbolsOf = /* @__PURE__ */ memoize((locale: FacetSource): NumberSymbols => {
  const punct = locale.use(NumPunct);
  const numerals = new Numerals(punct);
  return {
    numerals,
    plain: new PlainNumber(numerals),
    minus: leadingMinus(punct.minusSign()),
    brackets: bracketsOf(punct.minusSign()),
    plus: punct.plusSign(),
    truename: punct.truename(),
    falsename: punct.falsename(),
    widen: (ascii) => ascii,
  };
});
