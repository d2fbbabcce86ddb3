import type { FacetSource } from '../facet.js';
import { Numerals } from '../numeric/numerals.js';
import { describe } from '../support/excerpt.js';
import { MAX_TEXT_LENGTH } from '../support/limits.js';
import { memoize } from '../support/memoize.js';
import { MoneyPunct, MoneyPunctIntl } from './money-punct.js';
import { requirePattern } from './pattern.js';
import type { MoneyPattern } from './pattern.js';

/** The answers of a `MoneyPunct` that `MoneyPut` and `MoneyGet` need. */
export interface MoneySymbols {
  readonly numerals: Numerals;
  readonly symbol: string;
  readonly symbolSpace: string;
  readonly positiveSign: string;
  readonly negativeSign: string;
  readonly fracDigits: number;
  readonly posFormat: MoneyPattern;
  readonly negFormat: MoneyPattern;
}

const readSymbols = /* @__PURE__ */ memoize((punct: MoneyPunct): MoneySymbols => {
  const fracDigits = punct.fracDigits();
  if (!Number.isInteger(fracDigits) || fracDigits > MAX_TEXT_LENGTH) {
    throw new RangeError(
      `fracDigits must be a whole number up to ${MAX_TEXT_LENGTH}, not ${describe(fracDigits)}`,
    );
  }
  return {
    numerals: new Numerals(punct),
    symbol: punct.currSymbol(),
    symbolSpace: punct.symbolSpace(),
    positiveSign: punct.positiveSign(),
    negativeSign: punct.negativeSign(),
    fracDigits: Math.max(fracDigits, 0),
    posFormat: requirePattern(punct.posFormat()),
    negFormat: requirePattern(punct.negFormat()),
  };
});

/** Reads a locale's local or international `MoneyPunct` once. */
export function moneySymbolsOf(locale: FacetSource, intl: boolean): MoneySymbols {
  return readSymbols(locale.use(intl ? MoneyPunctIntl : MoneyPunct));
}
