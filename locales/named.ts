import { LocaleError } from '../facets/errors.js';
import type { Category } from '../facets/facet.js';
import { Facet } from '../facets/facet.js';
import type { LocaleData } from '../facets/locale-data.js';
import { BoundedCache } from '../facets/support/bounded-cache.js';
import { describe } from '../facets/support/excerpt.js';
import { checkCalendar, choose, withSystem } from './cldr/choices.js';
import { cldrLocaleData } from './cldr/locale-data.js';
import { aliasOf, BUILT_IN, builtInRecord } from './cldr/table.js';
import { CATEGORIES, Locale } from './locale.js';
import { fallbacksOf, nameOf, parseTag } from './tag.js';
import type { Tag } from './tag.js';
import { userLocaleName } from './user.js';

// Large enough for every CLDR locale at once.
const cache = /* @__PURE__ */ new BoundedCache<string, Locale>(1024);

/**
 * A built-in locale, by BCP 47 tag or POSIX name. `'C'` is the classic locale and `''` the user's.
 * An unknown region falls back along CLDR's parents; an unknown language throws a `LocaleError`.
 *
 * @example
 * locale('de-DE'); locale('de_DE.UTF-8'); locale('ar-EG-u-nu-latn');
 */
export function locale(name: string): Locale;
export function locale(name: string, facet?: unknown): Locale {
  if (facet instanceof Facet) throw new TypeError('To add a facet, call locale(name).with(facet)');
  if (name === '') return combineNames(userLocaleName);
  return cache.get(name, build);
}

/** What the facets of one category are built from in a named locale, for the `Byname` classes. */
export function dataOf(name: string, category: Category): LocaleData {
  return locale(name).dataOf(category);
}

function build(name: string): Locale {
  if (typeof name === 'string') {
    if (name.startsWith('LC_') && name.length < 1000) return fromComposite(name);
    if (/^(C|POSIX)(\.[\w-]{1,20})?$/.test(name)) return Locale.classic;
  }
  const tag = withoutAliases(parseTag(name));
  for (const fallback of fallbacksOf(tag, BUILT_IN)) {
    const record = builtInRecord(fallback);
    if (!record) continue;
    checkCalendar(tag, record);
    const choices = choose(tag, record.numbers, BUILT_IN);
    const chosen = { ...record, numbers: withSystem(record.numbers, choices.system) };
    return Locale.of({ name: choices.name, builtIn: true, data: () => cldrLocaleData(chosen, choices) });
  }
  const part = builtInRecord(tag.language) ? `script "${tag.script}"` : `language "${tag.language}"`;
  throw new LocaleError(
    'unknown-locale',
    `Unknown locale "${nameOf(tag)}": there is no data for the ${part}`,
  );
}

function withoutAliases(tag: Tag): Tag {
  const [language = tag.language, script] = aliasOf(tag.language)?.split('-') ?? [];
  return { ...tag, language, script: tag.script ?? script, region: aliasOf(tag.region ?? '') ?? tag.region };
}

/** Reads what `Locale.name` gives for a mix, such as `LC_CTYPE=C;LC_NUMERIC=de;…`. */
function fromComposite(name: string): Locale {
  const parts = name.split(';').map((part) => /^LC_([A-Z]+)=([^=]+)$/.exec(part));
  return combineNames((category) => {
    // With a default for what is left out, `LC_ALL=de` or a misspelt category would quietly mean "C".
    const part = parts.find((each) => each?.[1] === category.toUpperCase());
    if (part && !parts.includes(null)) return part[2]!;
    throw new LocaleError('bad-name', `${describe(name)} is not a list of LC_NAME=locale for every category`);
  });
}

function combineNames(nameFor: (category: Category) => string): Locale {
  const locales = CATEGORIES.map((category) => locale(nameFor(category)));
  if (locales.every((each) => each === locales[0])) return locales[0]!;
  return CATEGORIES.reduce((mix, category, i) => mix.combine(category, locales[i]!), Locale.classic);
}
