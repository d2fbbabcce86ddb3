import { strengthOf } from '../facets/collate/strength.js';
import { LocaleError } from '../facets/errors.js';
import { describe } from '../facets/support/excerpt.js';
import { keywordsOf } from '../facets/support/keywords.js';

/** A locale's name, taken apart. */
export interface Tag {
  readonly language: string;
  readonly script?: string;
  readonly region?: string;
  readonly variant?: string;
  /** The `-u-` keywords, such as `nu` → `latn`. */
  readonly keywords: ReadonlyMap<string, string>;
}

/** What CLDR knows about names. Each gives `undefined` where it has nothing to say. */
export interface TagRules {
  /** `zh-TW` → `zh-Hant-TW` */
  likely(tag: string): string | undefined;
  /** `en-AT` → `en-150` */
  parent(tag: string): string | undefined;
}

const MAX_NAME_LENGTH = 100;
const KEYWORDS = ['ca', 'co', 'cu', 'hc', 'kc', 'kf', 'kn', 'ks', 'nu'];
/**
 * These would change money, dates or collation, so ignoring one would give a wrong result. Any other keyword
 * concerns something else, such as line breaks or units.
 */
const REFUSED_KEYWORDS = ['cf', 'ka', 'kb', 'kh', 'kk', 'kr', 'kv', 'rg', 'tz', 'va', 'vt'];
const MODIFIER_SCRIPTS: Readonly<Record<string, string>> = {
  latin: 'latn',
  cyrillic: 'cyrl',
  devanagari: 'deva',
};

// name      = language ['-' script] ['-' region] {'-' variant} {extension} [private] ['.' codeset] ['@' modifier]
// extension = '-' singleton '-' subtag {'-' subtag}; after 'u', a subtag of two characters is a key
// private   = '-x-' subtag {'-' subtag}
const NAME =
  /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?((?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)((?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*)(?:-x(?:-[a-z\d]{1,8})+)?(?:\.[a-z\d-]+)?(?:@([a-z]+))?$/;

/** Reads a BCP 47 tag or a POSIX name, in any case. Gives `undefined` for anything else. */
export function scanTag(name: unknown): Tag | undefined {
  const readable = typeof name === 'string' && name.length <= MAX_NAME_LENGTH;
  const match = readable ? NAME.exec(name.toLowerCase().replaceAll('_', '-')) : null;
  if (!match) return undefined;
  const [, language = '', written, region, variants = '', extensions = '', modifier = ''] = match;
  const script =
    written ?? (Object.hasOwn(MODIFIER_SCRIPTS, modifier) ? MODIFIER_SCRIPTS[modifier] : undefined);
  return {
    language,
    script: script && script[0]!.toUpperCase() + script.slice(1),
    region: region?.toUpperCase(),
    variant: variants.slice(1) || (modifier === 'valencia' ? modifier : undefined),
    keywords: new Map(
      [...keywordsOf(extensions)].filter(([key]) => KEYWORDS.includes(key) || REFUSED_KEYWORDS.includes(key)),
    ),
  };
}

/** The same, but throws a `LocaleError` for what is no name or has a keyword that cannot be honoured. */
export function parseTag(name: string): Tag {
  const tag = scanTag(name);
  if (!tag) {
    throw new LocaleError(
      'bad-name',
      `${describe(name)} is not a locale name such as "de-DE" or "de_DE.UTF-8"`,
    );
  }
  const refused = REFUSED_KEYWORDS.find((key) => tag.keywords.has(key));
  if (refused) {
    const problem = `The keyword "${refused}" in ${describe(name)} is not supported`;
    throw new LocaleError('unsupported', `${problem}: use ${KEYWORDS.join(', ')}`);
  }
  if (tag.keywords.size > 0) strengthOf(nameOf(tag));
  return tag;
}

/** The name of an `Intl.Locale`. Anything else is left for {@link parseTag} to judge. */
export function textOf(name: string | Intl.Locale): string {
  // Unlike instanceof, this knows a polyfill's and another realm's.
  const isIntl = typeof name === 'object' && Object.prototype.toString.call(name) === '[object Intl.Locale]';
  return isIntl ? name.toString() : (name as string);
}

function join(...subtags: (string | undefined)[]): string {
  return subtags.filter(Boolean).join('-');
}

/** The canonical name. */
export function nameOf({ language, script, region, variant, keywords }: Tag): string {
  const extension = [...keywords].sort().flat();
  return join(language, script, region, variant, extension.length > 0 ? 'u' : '', ...extension);
}

/** The region that a tag names, or else the one that it most likely means. */
export function regionOf({ language, script, region }: Tag, rules: TagRules): string | undefined {
  if (region || language === 'und') return region;
  return (rules.likely(join(language, script)) ?? rules.likely(language))?.split('-')[2];
}

/** The names to look for data under, most specific first. It never passes to another script. */
export function fallbacksOf(tag: Tag, rules: TagRules): string[] {
  const { language, variant } = tag;
  // To CLDR, an unknown language is most likely English, but the root locale has no script.
  const likelyScript = (region: string | undefined): string | undefined =>
    language === 'und'
      ? undefined
      : (rules.likely(join(language, region)) ?? rules.likely(language))?.split('-')[1];
  const script = tag.script ?? likelyScript(tag.region);
  const namesFor = (region: string | undefined, variant?: string): string[] => [
    join(language, script, region, variant),
    ...(script === likelyScript(region) ? [join(language, region, variant)] : []),
  ];

  const names = variant ? [...namesFor(tag.region, variant), ...namesFor(undefined, variant)] : [];
  // The bound only guards against a circle in an application's own data.
  for (let region = tag.region; region && names.length < 20;) {
    names.push(...namesFor(region));
    const parent = rules.parent(join(language, script, region)) ?? rules.parent(join(language, region));
    region = parent?.startsWith(`${language}-`) ? parseTag(parent).region : undefined;
  }
  names.push(...namesFor(undefined));
  const macrolanguage = rules.parent(language);
  if (macrolanguage && names.includes(language)) names.push(macrolanguage);
  return [...new Set(names)];
}
