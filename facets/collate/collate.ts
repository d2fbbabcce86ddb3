import { requireText } from '../ctype/arguments.js';
import { LocaleError } from '../errors.js';
import { Facet, type FacetId, StandardFacetId } from '../facet.js';
import { keywordsOf } from '../support/keywords.js';
import { requireKnownOptions } from '../support/known-options.js';
import { codePointKey, compareCodePoints } from './code-point-order.js';
import { BaseLetters } from './base-letters.js';
import { strengthOf } from './strength.js';

/** How a {@link Collate} differs from the classic one. */
export interface CollateOptions {
  /**
   * A BCP 47 tag, which may carry `-u-co-`, `-u-kn`, `-u-kf` and a strength: `-u-ks-level1` ignores accents and
   * case, `level2` only case, and `-u-ks-level1-kc` only accents. Without a tag, texts compare by code point.
   */
  readonly language?: string;
}

/**
 * `std::collate`: orders and hashes text. To sort, see `comparator`.
 *
 * @example
 * useFacet(Collate, locale('de')).compare('ä', 'z'); // -1
 * useFacet(Collate, locale('sv')).compare('ä', 'z'); // 1
 */
export class Collate extends Facet {
  /** Identifies this kind of facet. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'Collate',
    'collate',
    ({ language }) => new Collate({ language }),
  );

  readonly #language: string | undefined;
  readonly #compare: Comparison;
  #baseLetters: BaseLetters | undefined;

  constructor(options: CollateOptions = {}) {
    super();
    requireKnownOptions(options, ['language']);
    const { language } = options;
    this.#language = language;
    this.#compare = language === undefined ? compareCodePoints : comparisonOf(language);
  }

  /** -1 if `a` sorts first, 1 if `b` does, and 0 if they are equal. */
  compare(a: string, b: string): number {
    return this.doCompare(requireText(a), requireText(b));
  }

  /**
   * A key that `<` orders as {@link compare} orders the texts. With a language it throws a
   * `LocaleError`, because `Intl.Collator` offers no sort keys.
   */
  transform(text: string): string {
    return this.doTransform(requireText(text));
  }

  /**
   * An unsigned 32-bit hash, the same for texts that compare equal. It may change with the runtime. With a language,
   * it covers the first 64 base letters, up to one that is neither in the Basic Multilingual Plane nor an emoji,
   * so texts that differ only in case or accents collide. The first call sorts an alphabet.
   */
  hash(text: string): number {
    return this.doHash(requireText(text));
  }

  /** Implements {@link compare}. If you change which texts are equal, override {@link doHash} too. */
  protected doCompare(a: string, b: string): number {
    return Math.sign(this.#compare(a, b));
  }

  /** Implements {@link transform}. */
  protected doTransform(text: string): string {
    if (this.#language === undefined) return codePointKey(text);
    throw new LocaleError(
      'unsupported',
      'Only the classic Collate can transform, because Intl.Collator offers no sort keys: use compare()',
    );
  }

  /** Implements {@link hash}. */
  protected doHash(text: string): number {
    if (this.#language === undefined) return fnv1a(text);
    this.#baseLetters ??= new BaseLetters(collatorOf(this.#language, 'base'));
    return fnv1a(this.#baseLetters.spell(text));
  }
}

const CASE_FIRST = ['upper', 'lower', 'false'];

type Comparison = (a: string, b: string) => number;

function comparisonOf(language: string): Comparison {
  const { strength, hasCaseLevel } = strengthOf(language);
  if (strength === 'level1') return collatorOf(language, hasCaseLevel ? 'case' : 'base').compare;
  if (strength === 'level2') return collatorOf(language, 'accent').compare;
  const level3 = collatorOf(language, 'variant').compare;
  if (strength === 'level3') return level3;
  // Intl stops at level 3. What Japanese and Thai put at level 4, kana and punctuation, the root order has earlier.
  const root = collatorOf(language, 'variant', 'en').compare;
  const level4: Comparison = (a, b) => level3(a, b) || root(a.normalize('NFKC'), b.normalize('NFKC'));
  if (strength === 'level4') return level4;
  return (a, b) => level4(a, b) || compareCodePoints(a.normalize('NFD'), b.normalize('NFD'));
}

/** A collator with the settings of `language`, and the letters of `order`. */
function collatorOf(
  language: string,
  sensitivity: Intl.CollatorOptions['sensitivity'],
  order = language,
): Intl.Collator {
  const keywords = keywordsOf(language);
  const options = {
    collation: keywords.get('co') || undefined,
    numeric: keywords.get('kn') === '' || keywords.get('kn') === 'true',
    caseFirst: CASE_FIRST.find((value) => value === keywords.get('kf')),
    sensitivity,
  };
  // For a language that it lacks, Intl would take the host's. English is in root order.
  return new Intl.Collator([order, 'en'], options as Intl.CollatorOptions);
}

const FNV_OFFSET_BASIS = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** The 32-bit FNV-1a hash of a text's code units. */
function fnv1a(text: string): number {
  let hash = FNV_OFFSET_BASIS;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), FNV_PRIME);
  return hash >>> 0;
}
