import type { Category } from '../../facets/facet.js';
import type { LocaleContext } from '../../facets/locale-context.js';
import { memoize } from '../../facets/support/memoize.js';
import { requireLocale } from '../../locales/locale.js';
import type { Locale } from '../../locales/locale.js';

const contextsOf = /* @__PURE__ */ memoize((_: Locale): Partial<Record<Category, LocaleContext>> => ({}));

/** A locale with the language of one of its categories. The classic locale speaks English. */
export function contextOf(locale: Locale, category: Category): LocaleContext {
  const contexts = contextsOf(requireLocale(locale));
  if (contexts[category]) return contexts[category];
  const data = locale.dataOf(category);
  const language = data.language ?? (data.numeric ? undefined : 'en');
  contexts[category] = { locale, language, name: data.language ?? locale.name() };
  return contexts[category];
}
