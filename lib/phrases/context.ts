import type { Category } from '../../facets/facet.js';
import type { PhraseContext } from '../../facets/phrases/context.js';
import type { Locale } from '../../locales/locale.js';
import { contextOf } from '../everyday/locale-context.js';
import { numberFormat } from '../everyday/number-format.js';

/** A locale with the language of one of its categories, and with its numbers. */
export function phraseContextOf(locale: Locale, category: Category): PhraseContext {
  return { ...contextOf(locale, category), numbers: (options) => numberFormat(locale, options) };
}
