// The steps from a name to a built-in locale, which `locale` and `loadLocale` share.
import { LocaleError } from '../facets/errors.js';
import { describe } from '../facets/support/excerpt.js';
import { choose, withSystem } from './cldr/choices.js';
import { lookUp, recordIn } from './cldr/lines.js';
import { cldrLocaleData } from './cldr/locale-data.js';
import { BUILT_IN, withoutAliases } from './cldr/supplemental.js';
import { CATEGORIES, Locale } from './locale.js';
import { messageFallbacks, withLanguageList } from './message-languages.js';
import { fallbacksOf, nameOf, parseTag } from './tag.js';
import { userLocaleName } from './user.js';

const MAX_COMPOSITE_LENGTH = 1000;

/** Whether a name means the classic locale. */
export function isClassic(name: unknown): boolean {
  return typeof name === 'string' && /^(C|POSIX)(\.[\w-]{1,20})?$/.test(name);
}

/** A name for each of `CATEGORIES`, if this is the user's locale or a mix such as `LC_CTYPE=C;LC_NUMERIC=de;…`. */
export function namesByCategory(name: unknown): string[] | undefined {
  if (name === '') return CATEGORIES.map(userLocaleName);
  if (typeof name !== 'string' || !name.startsWith('LC_') || name.length >= MAX_COMPOSITE_LENGTH)
    return undefined;
  const parts = name.split(';').map((part) => /^LC_([A-Z]+)=([^=]+)$/.exec(part));
  return CATEGORIES.map((category) => {
    // With a default for what is left out, `LC_ALL=de` or a misspelt category would quietly mean "C".
    const part = parts.find((each) => each?.[1] === category.toUpperCase());
    if (part && !parts.includes(null)) return part[2]!;
    throw new LocaleError('bad-name', `${describe(name)} is not a list of LC_NAME=locale for every category`);
  });
}

function mix(parts: readonly Locale[]): Locale {
  if (parts.every((each) => each === parts[0])) return parts[0]!;
  return CATEGORIES.reduce((mixed, category, i) => mixed.combine(category, parts[i]!), Locale.classic);
}

/** The locale of such a name, given the locales of its {@link namesByCategory}. */
export function fromParts(name: string, parts: readonly Locale[]): Locale {
  if (name !== '') return mix(parts);
  return withLanguageList(mix(parts), () => parts[CATEGORIES.indexOf('messages')]!, BUILT_IN);
}

/** The language whose table has the data for a name. */
export function languageOf(name: string): string {
  return withoutAliases(parseTag(name)).language;
}

/** The locale of a tag or POSIX name, from the first of its fallbacks that a table of locales has. */
export function fromTable(name: string, table: string): Locale {
  const tag = withoutAliases(parseTag(name));
  // A modifier's script, as in be_BY@latin, is a wish: without data for it, only the messages follow it.
  const tags = name.includes('@') ? [tag, { ...tag, script: undefined }] : [tag];
  for (const each of tags) {
    for (const fallback of fallbacksOf(each, BUILT_IN)) {
      const record = recordIn(table, fallback);
      if (!record) continue;
      const own = choose(each, record.numbers, BUILT_IN);
      const choices = { ...own, fallbacks: messageFallbacks(name, each, own.fallbacks, BUILT_IN) };
      const chosen = { ...record, numbers: withSystem(record.numbers, choices.system) };
      return Locale.of({ name: choices.name, builtIn: true, data: () => cldrLocaleData(chosen, choices) });
    }
  }
  const part = lookUp(table, tag.language) ? `script "${tag.script}"` : `language "${tag.language}"`;
  throw new LocaleError(
    'unknown-locale',
    `Unknown locale "${nameOf(tag)}": there is no data for the ${part}`,
  );
}
