import type { Feature } from '../feature.js';
import { rulesOf } from '../rule-texts.js';

export const feature: Feature = {
  name: 'ordinals',
  functions: { ordinalFormat: 'ordinal-format' },
  recordOf: (locale) => rulesOf(locale, 'Ordinal'),
};
