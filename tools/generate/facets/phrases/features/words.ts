import type { Feature } from '../feature.js';
import { rulesOf } from '../rule-texts.js';

export const feature: Feature = {
  name: 'words',
  functions: { wordsFormat: 'words-format' },
  recordOf: (locale) => rulesOf(locale, 'Spellout'),
};
