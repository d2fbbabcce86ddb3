// Where GNU gettext looks for messages beyond CLDR's fallback chain: under a POSIX name's modifier, and
// along the list in LANGUAGE. Both become BCP 47 tags, which is what a Messages facet is handed.
import { BoundedCache } from '../facets/support/bounded-cache.js';
import { memoize } from '../facets/support/memoize.js';
import { Locale } from './locale.js';
import { fallbacksOf, nameOf, parseTag, scanTag } from './tag.js';
import type { Tag, TagRules } from './tag.js';
import { userLocaleName } from './user.js';

interface Host {
  readonly process?: { readonly env?: { readonly LANGUAGE?: string } };
}

const MAX_LANGUAGES = 32;
const CLASSIC_NAMES = ['C', 'POSIX'];

/** Keeps `locale('')` the same object while the variables stay the same. */
const listedLocales = /* @__PURE__ */ memoize((_user: Locale) => new BoundedCache<string, Locale>(4));

/**
 * The tag that a POSIX name stands for, or `undefined` if it is no name. A modifier that is neither a script
 * nor a variant is kept as private use: `sr@latin` is `sr-Latn`, and `en@quot` is `en-x-quot`.
 */
export function tagOfPosixName(name: string): string | undefined {
  const tag = scanTag(name);
  return tag && nameOf(tag) + privateUseOf(name, tag);
}

/**
 * A name's fallbacks for messages, given those of the tag whose data it has. A POSIX name that says more than
 * that tag is first looked for as it is written: `tl_PH` has the data of `fil-PH`, and `en@quot` that of `en`.
 */
export function messageFallbacks(
  name: string,
  { language }: Tag,
  fallbacks: readonly string[],
  rules: TagRules,
): readonly string[] {
  const written = parseTag(name);
  const saysMore = name.includes('@') || (/[_.]/.test(name) && written.language !== language);
  return saysMore ? [...new Set([...fallbacksOfName(name, rules), ...fallbacks])] : fallbacks;
}

/**
 * The user's locale, with its messages taken from the languages in `LANGUAGE`. As in gettext, that list
 * does not count in the "C" locale, and ends at a "C" within it.
 */
export function withLanguageList(user: Locale, named: (name: string) => Locale, rules: TagRules): Locale {
  const env = (globalThis as Host).process?.env;
  const list = env?.LANGUAGE;
  const name = userLocaleName('messages');
  if (!list || CLASSIC_NAMES.includes(name)) return user;
  return listedLocales(user).get(list, () => {
    const fallbacks = fallbacksOfList(list, rules);
    // As in C++, the list is no part of the locale's name, nor of its equality.
    const listed = Locale.of({ name: named(name).name(), builtIn: true, data: () => ({ fallbacks }) });
    return user.combine('messages', listed);
  });
}

function fallbacksOfList(list: string, rules: TagRules): string[] {
  const fallbacks: string[] = [];
  for (const name of list.split(':', MAX_LANGUAGES)) {
    if (CLASSIC_NAMES.includes(name)) break;
    fallbacks.push(...fallbacksOfName(name, rules));
  }
  return [...new Set(fallbacks)];
}

/** Puts gettext's names around CLDR's: `tt-RU-x-iqtelif` and `tt-x-iqtelif` first, `tt-RU` and `tt` last. */
export function fallbacksOfName(name: string, rules: TagRules): string[] {
  const tag = scanTag(name);
  if (!tag) return [];
  const plain = tag.region ? [`${tag.language}-${tag.region}`, tag.language] : [tag.language];
  const privateUse = privateUseOf(name, tag);
  const modified = privateUse === '' ? [] : plain.map((each) => each + privateUse);
  return [...new Set([...modified, ...fallbacksOf(tag, rules), ...plain])];
}

function privateUseOf(name: string, { script, variant }: Tag): string {
  const [, modifier] = name.split('@');
  return modifier === undefined || script || variant ? '' : `-x-${modifier.toLowerCase()}`;
}
