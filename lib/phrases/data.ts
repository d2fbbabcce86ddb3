import { LocaleError } from '../../facets/errors.js';
import type { Category } from '../../facets/facet.js';
import { BoundedCache } from '../../facets/support/bounded-cache.js';
import { decode, lookUp } from '../../locales/cldr/lines.js';
import type { Locale } from '../../locales/locale.js';
import { contextOf } from '../everyday/locale-context.js';

const records = /* @__PURE__ */ new BoundedCache<string, unknown>(64);

/**
 * A feature's data for a locale, from the first of its fallbacks that the table has. The table is that of all
 * locales, or that of one language. `noun` names the feature, as in "durations".
 */
export function dataIn<T>(table: string, noun: string, locale: Locale, category: Category): T {
  const { language, name } = contextOf(locale, category);
  for (const fallback of locale.dataOf(category).fallbacks ?? (language ? [language] : [])) {
    const line = lookUp(table, fallback);
    if (line !== undefined) return records.get(`${noun} ${fallback}`, () => decode(table, line)) as T;
  }
  const causes = 'CLDR has none, or the function is from the module of another language';
  throw new LocaleError('unsupported', `There is no data for ${noun} in "${name}": ${causes}`);
}
