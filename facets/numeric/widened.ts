// Stage 2 of [facet.num.put.virtuals] and [facet.num.get.virtuals]: a number's characters go through `widen`.
import { CType } from '../ctype/ctype.js';
import type { Cursor } from '../cursor.js';
import { facetOrClassic } from '../facet.js';
import type { FacetSource } from '../facet.js';
import { memoize } from '../support/memoize.js';
import { NumPunct } from './num-punct.js';
import { numberSymbolsOf } from './number-symbols.js';
import type { NumberSymbols } from './number-symbols.js';
import { Numerals } from './numerals.js';

/** Every ASCII character of a number, but for the marks, which are `NumPunct`'s. */
const ATOMS = '0123456789abcdefpxinABCDEFPXIN+-';
const REPLACEMENT_CHARACTER = 0xfffd;

/** The atoms that a locale's `CType` changes. Usually there are none. */
const widenedAtomsOf = /* @__PURE__ */ memoize((locale: FacetSource) => {
  const ctype = facetOrClassic(locale, CType);
  const pairs = [...ATOMS].map((atom) => [atom, ctype.widen(atom.charCodeAt(0))] as const);
  return new Map(pairs.filter(([atom, wide]) => atom !== wide));
});

/** A locale's symbols as a stream writes them. */
export const widenedSymbolsOf = /* @__PURE__ */ memoize((locale: FacetSource): NumberSymbols => {
  const symbols = numberSymbolsOf(locale);
  const atoms = widenedAtomsOf(locale);
  if (atoms.size === 0) return symbols;
  const widen = (ascii: string): string => [...ascii].map((atom) => atoms.get(atom) ?? atom).join('');
  const punct = locale.use(NumPunct);
  const numerals = new Numerals(punct, { digits: widen(punct.digits()) });
  return { ...symbols, numerals, widen, minus: widen(symbols.minus), plus: widen(symbols.plus) };
});

/** The input with widened atoms shown as ASCII. An atom that widens to something else is none itself. */
export function narrowed(input: Cursor, locale: FacetSource): Cursor {
  const atoms = widenedAtomsOf(locale);
  if (atoms.size === 0) return input;
  const codes = new Map<number, number>();
  for (const atom of atoms.keys()) codes.set(atom.charCodeAt(0), REPLACEMENT_CHARACTER);
  for (const [atom, wide] of atoms) if (wide.length === 1) codes.set(wide.charCodeAt(0), atom.charCodeAt(0));
  const { point, separator } = numberSymbolsOf(locale).numerals;
  for (const mark of point + separator) codes.delete(mark.charCodeAt(0));
  return {
    peek: (ahead) => codes.get(input.peek(ahead)) ?? input.peek(ahead),
    skip: (count) => input.skip(count),
  };
}
