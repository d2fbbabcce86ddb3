import { BoundedCache } from '../../facets/support/bounded-cache.js';
import { fromParts, fromTable, isClassic, languageOf, namesByCategory } from '../../locales/from-name.js';
import { Locale } from '../../locales/locale.js';
import { textOf } from '../../locales/tag.js';
import { tableOf } from './language-table.js';

// Formats are kept for each Locale object, so a name should keep giving the same one.
const cache = /* @__PURE__ */ new BoundedCache<string, Locale>(1024);

/**
 * The same locale as `locale(name)`, but only its language's data is loaded, when it is asked for. A bundler makes one
 * small chunk for each language. Where `locale` would throw, the promise is rejected.
 *
 * @example
 * const luxembourg = await loadLocale('de-LU');
 * formatMoney(1234.5, luxembourg); // '1.234,50 €'
 */
export async function loadLocale(name: string | Intl.Locale): Promise<Locale> {
  const text = textOf(name);
  if (isClassic(text)) return Locale.classic;
  const names = namesByCategory(text);
  if (names) return fromParts(text, await Promise.all(names.map(loadLocale)));
  const table = await tableOf(languageOf(text));
  return cache.get(text, () => fromTable(text, table));
}
