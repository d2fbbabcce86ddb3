import { requireText } from '../ctype/arguments.js';
import { LocaleError } from '../errors.js';
import { Facet, type FacetId, StandardFacetId } from '../facet.js';
import { requireKnownOptions } from '../support/known-options.js';
import { codePointKey, compareCodePoints } from './code-point-order.js';
import { PrimarySpeller } from './primary-speller.js';

/** How a {@link Collate} differs from the classic one. */
export interface CollateOptions {
  /** A BCP 47 tag, which may carry `-u-co-`, `-u-kn` and `-u-kf`. Without one, texts compare by code point. */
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
  readonly #collator: Intl.Collator | undefined;
  #speller: PrimarySpeller | undefined;

  constructor(options: CollateOptions = {}) {
    super();
    requireKnownOptions(options, ['language']);
    const { language } = options;
    this.#language = language;
    this.#collator = language === undefined ? undefined : collatorOf(language, 'variant');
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

  /** An unsigned 32-bit hash, the same for texts that compare equal. It may change with the runtime. */
  hash(text: string): number {
    return this.doHash(requireText(text));
  }

  /** Implements {@link compare}. If you change which texts are equal, override {@link doHash} too. */
  protected doCompare(a: string, b: string): number {
    return this.#collator ? Math.sign(this.#collator.compare(a, b)) : compareCodePoints(a, b);
  }

  /** Implements {@link transform}. */
  protected doTransform(text: string): string {
    if (!this.#collator) return codePointKey(text);
    throw new LocaleError(
      'unsupported',
      'Only the classic Collate can transform, because Intl.Collator offers no sort keys: use compare()',
    );
  }

  /** Implements {@link hash}. */
  protected doHash(text: string): number {
    if (this.#language === undefined) return fnv1a(text);
    this.#speller ??= new PrimarySpeller(collatorOf(this.#language, 'base'));
    return fnv1a(this.#speller.spell(text));
  }
}

function collatorOf(language: string, sensitivity: 'base' | 'variant'): Intl.Collator {
  const { collation, numeric, caseFirst } = new Intl.Locale(language);
  // For a language that it lacks, Intl would take the host's. English is in root order.
  return new Intl.Collator([language, 'en'], {
    collation,
    numeric,
    caseFirst,
    sensitivity,
  } as Intl.CollatorOptions);
}

const FNV_OFFSET_BASIS = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** The 32-bit FNV-1a hash of a text's code units. */
function fnv1a(text: string): number {
  let hash = FNV_OFFSET_BASIS;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), FNV_PRIME);
  return hash >>> 0;
}
