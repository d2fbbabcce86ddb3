import type { InflectionOptions } from '../../facets/phrases/words/choose-set.js';
import { RuleBasedStyle } from '../../facets/phrases/words/style.js';
import type { RulesData } from '../../facets/phrases/words/style.js';
import { Locale } from '../../locales/locale.js';
import { phraseContextOf } from './context.js';
import { dataIn } from './data.js';
import { ruleBasedFormat } from './rule-based-format.js';
import type { WordsFormat } from './rule-based-format.js';

/** `ordinalFormat` for the locales of a table. */
export function createOrdinalFormat(
  table: string,
  locale: Locale = Locale.global(),
  options: InflectionOptions = {},
): WordsFormat {
  const data = dataIn<RulesData>(table, 'ordinals', locale, 'numeric');
  return ruleBasedFormat(new RuleBasedStyle(phraseContextOf(locale, 'numeric'), data, options));
}
