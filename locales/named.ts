import type { Category } from '../facets/facet.js';
import { Facet } from '../facets/facet.js';
import type { LocaleData } from '../facets/locale-data.js';
import { BoundedCache } from '../facets/support/bounded-cache.js';
import { fromParts, fromTable, isClassic, namesByCategory } from './from-name.js';
import { LOCALES } from './generated/table.js';
import { Locale } from './locale.js';
import { textOf } from './tag.js';

// Large enough for every CLDR locale at once.
const cache = /* @__PURE__ */ new BoundedCache<string, Locale>(1024);

/**
 * A built-in locale, by BCP 47 tag, POSIX name or `Intl.Locale`. `'C'` is the classic locale and `''` the
 * user's. An unknown region falls back along CLDR's parents; an unknown language throws a `LocaleError`.
 *
 * @example
 * locale('de-DE'); locale('de_DE.UTF-8'); locale('ar-EG-u-nu-latn');
 */
export function locale(name: string | Intl.Locale): Locale;
export function locale(name: string | Intl.Locale, facet?: unknown): Locale {
  if (facet instanceof Facet) throw new TypeError('To add a facet, call locale(name).with(facet)');
  // The user's locale is not kept, because the environment can change.
  return name === '' ? build(name) : cache.get(textOf(name), build);
}

/** What the facets of one category are built from in a named locale, for the `Byname` classes. */
export function dataOf(name: string, category: Category): LocaleData {
  return locale(name).dataOf(category);
}

function build(name: string): Locale {
  if (isClassic(name)) return Locale.classic;
  const names = namesByCategory(name);
  if (names)
    return fromParts(
      name,
      names.map((each) => locale(each)),
    );
  return fromTable(name, LOCALES);
}
