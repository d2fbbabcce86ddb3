import { BoundedCache } from '../facets/support/bounded-cache.js';
import { describe } from '../facets/support/excerpt.js';
import { preferencesIn } from './accept-language.js';
import type { Requested } from './accept-language.js';
import { BUILT_IN, withoutAliases } from './cldr/supplemental.js';
import { fallbacksOf, nameOf, parseTag, regionOf, scanTag } from './tag.js';
import type { Tag } from './tag.js';

/** A tag as matching sees it. */
interface Language {
  /** The canonical name, without keywords. */
  readonly name: string;
  /** The region that it names or most likely means. */
  readonly region: string | undefined;
  /** Itself and its parents, nearest first. */
  readonly ancestors: readonly string[];
}

/** One of the application's languages, with the name that the application gave it. */
interface Offer<Name> extends Language {
  readonly given: Name;
}

const offered = /* @__PURE__ */ new BoundedCache<string, Language>(1024);

function languageOf(written: Tag): Language {
  const tag = { ...withoutAliases(written), keywords: new Map<string, string>() };
  return { name: nameOf(tag), region: regionOf(tag, BUILT_IN), ancestors: fallbacksOf(tag, BUILT_IN) };
}

function offersOf<Name extends string>(supported: readonly Name[]): Offer<Name>[] {
  if (!Array.isArray(supported)) {
    throw new TypeError(`Expected a list of tags such as ['en', 'fr'], not ${describe(supported)}`);
  }
  return supported.map((given: Name) => ({
    ...offered.get(given, () => languageOf(parseTag(given))),
    given,
  }));
}

/** Whether `range` is the name or its start, as `en` is of `en-GB`. */
function covers(range: Language, { name }: Language): boolean {
  return name === range.name || name.startsWith(`${range.name}-`);
}

/** The offer that shares the nearest ancestor with `wanted`. */
function closest<Name>(wanted: Language, choices: readonly Offer<Name>[]): Offer<Name> | undefined {
  for (const ancestor of wanted.ancestors) {
    const relatives = choices.filter(({ ancestors }) => ancestors.includes(ancestor));
    if (relatives.length === 0) continue;
    const shared = scanTag(ancestor);
    const usualRegion = shared && regionOf(shared, BUILT_IN);
    return (
      relatives.find(({ name }) => name === wanted.name) ??
      relatives.find(({ name }) => wanted.ancestors.includes(name)) ??
      relatives.find(({ region }) => region === usualRegion) ??
      relatives[0]
    );
  }
  return undefined;
}

/**
 * Picks the best of an application's languages for an Accept-Language header or `navigator.languages`.
 * Another region of a language will do, but another script will not. Whatever the client sends, it never throws.
 *
 * @param supported The application's tags. The result is one of them, spelled as it is here.
 * @param fallback The result if none of them will do.
 * @example
 * matchLocale('da, fr-CH;q=0.9', ['en', 'fr'], 'en'); // 'fr'
 * matchLocale(navigator.languages, ['en-US', 'de-DE'], 'en-US');
 */
export function matchLocale<Name extends string, Fallback extends string | undefined>(
  requested: Requested,
  supported: readonly Name[],
  fallback: Fallback,
): Name | Fallback {
  const all = offersOf(supported);
  const wishes = preferencesIn(requested).map(({ range, weight }) => {
    const tag = scanTag(range);
    return { isAny: range === '*', isRefusal: weight === 0, language: tag && languageOf(tag) };
  });
  const named = (isRefusal: boolean): Language[] =>
    wishes.flatMap((wish) => (wish.isRefusal === isRefusal && wish.language) || []);
  const [wanted, refused] = [named(false), named(true)];
  // `fr-CH, fr;q=0` refuses all French but the Swiss.
  const acceptable = all.filter(
    (offer) =>
      wanted.some(({ name }) => name === offer.name) || !refused.some((range) => covers(range, offer)),
  );

  for (const { isAny, isRefusal, language } of wishes) {
    if (isRefusal) break;
    const any = acceptable.find(({ given }) => given === (fallback as string)) ?? acceptable[0];
    const match = isAny ? any : language && closest(language, acceptable);
    if (match) return match.given;
  }
  return fallback;
}
