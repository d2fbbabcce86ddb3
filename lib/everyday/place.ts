import type { Category } from '../../facets/facet.js';
import type { Place } from '../../facets/numeric/text/everyday-style.js';
import { memoize } from '../../facets/support/memoize.js';
import { requireLocale } from '../../locales/locale.js';
import type { Locale } from '../../locales/locale.js';

const placesOf = /* @__PURE__ */ memoize((_: Locale): Partial<Record<Category, Place>> => ({}));

/** A locale with the language of one of its categories. The classic locale speaks English. */
export function placeOf(locale: Locale, category: Category): Place {
  const places = placesOf(requireLocale(locale));
  if (places[category]) return places[category];
  const data = locale.dataOf(category);
  const language = data.language ?? (data.numeric ? undefined : 'en');
  places[category] = { locale, language, name: data.language ?? locale.name() };
  return places[category];
}
