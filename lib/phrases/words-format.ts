import { readWords } from '../../facets/phrases/words/read-words.js';
import { RuleBasedStyle } from '../../facets/phrases/words/style.js';
import type { RulesData } from '../../facets/phrases/words/style.js';
import type { WordsOptions } from '../../facets/phrases/words/words-text.js';
import { Locale } from '../../locales/locale.js';
import { phraseContextOf } from './context.js';
import { dataIn } from './data.js';
import { ruleBasedFormat } from './rule-based-format.js';
import type { WordsFormat } from './rule-based-format.js';

/** `wordsFormat` for the locales of a table. */
export function createWordsFormat(
  table: string,
  locale: Locale = Locale.global(),
  options: WordsOptions = {},
): WordsFormat {
  const data = dataIn<RulesData>(table, 'numbers in words', locale, 'numeric');
  return ruleBasedFormat(new RuleBasedStyle(phraseContextOf(locale, 'numeric'), data, options, readWords));
}
