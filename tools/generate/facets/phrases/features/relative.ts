import { RELATIVE_UNITS } from '../../../../../facets/phrases/relative/data.js';
import type { RelativeData, RelativeUnitData } from '../../../../../facets/phrases/relative/data.js';
import type { ByWidth } from '../../../../../facets/phrases/widths.js';
import { byWidth, countPatterns, dateFields, hasPhrases, isEnglish } from '../cldr.js';
import type { Texts } from '../cldr.js';
import { relativeSynonyms, wordsForOne } from '../everyday-words.js';
import type { Feature } from '../feature.js';

const WORD = 'relative-type-';

function patternsOf(locale: string, field: string, tense: string): RelativeUnitData['past'][0] {
  return countPatterns(
    dateFields(locale)[field]![`relativeTime-type-${tense}`] as Texts,
    'relativeTimePattern',
  );
}

/** Such as `{ '-1': 'gestern' }`, without the English that CLDR's root lends to other languages. */
function wordsOf(locale: string, field: string): Texts {
  const root = dateFields('und')[field]!;
  const words = Object.entries(dateFields(locale)[field]!).filter(
    ([key, word]) => key.startsWith(WORD) && (isEnglish(locale) || word !== root[key]),
  );
  return Object.fromEntries(words.map(([key, word]) => [key.slice(WORD.length), word as string]));
}

function unitOf(locale: string, unit: string): RelativeUnitData {
  const widths = <T>(at: (field: string) => T): ByWidth<T> =>
    byWidth(at(unit), at(`${unit}-short`), at(`${unit}-narrow`));
  return {
    past: widths((field) => patternsOf(locale, field, 'past')),
    future: widths((field) => patternsOf(locale, field, 'future')),
    words: widths((field) => wordsOf(locale, field)),
  };
}

export const feature: Feature = {
  name: 'relative',
  functions: { relativeTimeFormat: 'relative-time-format' },
  recordOf(locale): RelativeData | undefined {
    if (!hasPhrases(locale)) return undefined;
    const units = Object.fromEntries(RELATIVE_UNITS.map((unit) => [unit, unitOf(locale, unit)]));
    return {
      units: units as RelativeData['units'],
      one: wordsForOne(locale),
      synonyms: relativeSynonyms(locale),
    };
  },
};
