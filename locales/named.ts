import type { Category } from '../facets/facet.js';
import { Facet } from '../facets/facet.js';
import type { LocaleData } from '../facets/locale-data.js';
import { BoundedCache } from '../facets/support/bounded-cache.js';
import { fromParts, fromTable, isClassic, namesByCategory } from './from-name.js';
import { LOCALES } from './generated/table.js';
import { Locale } from './locale.js';
import { textOf } from './tag.js';

/** Enough for every CLDR locale at once. */
const MAX_LOCALES = 1024;

const cache = /* @__PURE__ */ new BoundedCache<string, Locale>(MAX_LOCALES);

/**
 * A built-in locale, by BCP 47 tag, POSIX name or `Intl.Locale`. `'C'` is the classic locale and `''` the
 * user's. An unknown region falls back along CLDR's parents; an unknown language throws a `LocaleError`.
 *
 * A POSIX name's codeset is ignored, and so is any modifier but `latin`, `cyrillic`, `devanagari` and `valencia`.
 * A mix is named as `name()` writes it, with all six categories: `LC_CTYPE=C;LC_NUMERIC=de;…`.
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

/** What `systemLocale` has loaded, by name. */
export const systemLocales = /* @__PURE__ */ new Map<string, Locale>();

/** Keeps a locale in {@link systemLocales}, and gives it back. */
export function rememberSystemLocale(name: string, loaded: Locale): Locale {
  // A host has fewer locales than this, but takes any number of spellings of their names.
  if (systemLocales.size >= MAX_LOCALES) systemLocales.delete(systemLocales.keys().next().value!);
  systemLocales.set(name, loaded);
  return loaded;
}

/**
 * What a `Byname` facet is built from: the data of one category of a locale. A name stands for what
 * `systemLocale` has loaded under it, or else for the built-in locale.
 */
export function dataOf(source: string | Locale, category: Category): LocaleData {
  if (source instanceof Locale) return source.dataOf(category);
  const loaded = isClassic(source) ? undefined : systemLocales.get(source);
  return (loaded ?? locale(source)).dataOf(category);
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
