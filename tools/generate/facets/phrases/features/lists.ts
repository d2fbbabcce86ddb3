import type { ListData, ListPatterns } from '../../../../../facets/phrases/lists/joiner.js';
import type { ByWidth } from '../../../../../facets/phrases/widths.js';
import { byWidth, isEnglish, isSame, listPatterns } from '../cldr.js';
import type { Feature } from '../feature.js';

/** A locale's patterns for one of CLDR's types of list. */
export function listsOfType(locale: string, type: 'standard' | 'or' | 'unit'): ByWidth<ListPatterns> {
  const at = (width: string): ListPatterns => {
    const { 2: two, start, middle, end } = listPatterns(locale)[`listPattern-type-${type}${width}`]!;
    return [two!, start!, middle!, end!];
  };
  return byWidth(at(''), at('-short'), at('-narrow'));
}

export const feature: Feature = {
  name: 'lists',
  functions: { listFormat: 'list-format' },
  recordOf(locale): ListData | undefined {
    if (!isEnglish(locale) && isSame(listPatterns(locale), listPatterns('und'))) return undefined;
    const disjunction = listsOfType(locale, 'or');
    const isOwn = isEnglish(locale) || !isSame(disjunction, listsOfType('und', 'or'));
    return {
      conjunction: listsOfType(locale, 'standard'),
      disjunction: isOwn ? disjunction : undefined,
      unit: listsOfType(locale, 'unit'),
    };
  },
};
