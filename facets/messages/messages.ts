import { requireText } from '../ctype/arguments.js';
import { LocaleError } from '../errors.js';
import { Facet, type FacetId, type FacetSource, StandardFacetId } from '../facet.js';
import { hasPluralRules, Plurals, pluralsOf } from '../plurals/plurals.js';
import type { PluralCategory } from '../plurals/rules.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { describe, excerpt } from '../support/excerpt.js';
import { requireKnownOptions } from '../support/known-options.js';
import { CatalogChain } from './catalog-chain.js';
import { type Catalog, type CatalogData, catalogOf, type MessageOptions } from './catalog.js';
import { LanguagePlurals } from './plural-categories.js';

/** How a {@link Messages} differs from the classic one, which has no catalogs. */
export interface MessagesOptions {
  /** The language tags to look under, most specific first. Without them, the locale given to `open` decides. */
  readonly fallbacks?: readonly string[];
  /** Catalogs by name, then by language tag. */
  readonly catalogs?: Readonly<Record<string, Readonly<Record<string, CatalogData>>>>;
}

const knownLanguages = /* @__PURE__ */ new BoundedCache<string, boolean>(256);

/** A locale's fallback chain. It is a facet of its own so that it outlives a replaced `Messages`. */
export class FallbackChain extends Facet {
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'FallbackChain',
    'messages',
    ({ fallbacks = [] }) => new FallbackChain(fallbacks),
  );

  constructor(readonly tags: readonly string[]) {
    super();
  }
}

/**
 * `std::messages`: looks up translations. To supply them from elsewhere, override {@link doLoad}.
 *
 * @example
 * const messages = new Messages({ catalogs: { app: { de: { messages: { Hello: 'Hallo' } } } } });
 * const app = messages.open('app', locale('de-AT'));
 * messages.get(app, 'Hello'); // 'Hallo'
 * messages.close(app);
 */
export class Messages extends Facet {
  /** Identifies this kind of facet. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'Messages',
    'messages',
    ({ fallbacks = [] }) => new Messages({ fallbacks }),
  );

  readonly #fallbacks: readonly string[] | undefined;
  readonly #needsLocale: boolean;
  readonly #catalogs = new Map<string, ReadonlyMap<string, Catalog>>();
  /** Each open catalog, with the locale whose `Plurals` picks its forms. */
  readonly #open = new WeakMap<Catalog, FacetSource | undefined>();
  /** That locale, during a look-up. It cannot be a parameter, since overrides of the hooks would drop it. */
  #locale: FacetSource | undefined;

  constructor(options: MessagesOptions = {}) {
    super();
    requireKnownOptions(options, ['fallbacks', 'catalogs']);
    const { fallbacks, catalogs } = options;
    this.#fallbacks = fallbacks?.slice();
    this.#needsLocale = !fallbacks && catalogs !== undefined;
    for (const [name, languages] of Object.entries(catalogs ?? {})) {
      const entries = Object.entries(languages).map(
        ([tag, data]) => [keyOf(tag), catalogOf(data, new LanguagePlurals(tag, this))] as const,
      );
      this.#catalogs.set(name, new Map(entries));
    }
  }

  /**
   * Opens a catalog in the facet's language or, if it has none, in that of `locale`. Returns
   * `undefined` if no language in the fallback chain has the catalog; `get` and `close` accept that.
   */
  open(name: string, locale?: FacetSource): Catalog | undefined {
    if (this.#needsLocale && !locale) {
      throw new TypeError('This Messages facet has no language of its own: call open(name, locale)');
    }
    const catalog = this.doOpen(requireText(name), this.#fallbacks ?? locale?.use(FallbackChain).tags ?? []);
    if (catalog) this.#open.set(catalog, locale);
    return catalog;
  }

  /** The translation of a message in the first language that has one, or else its default text. */
  get(catalog: Catalog | undefined, id: string, options?: MessageOptions): string;
  /** As in C++: message `id` in the context `set`, or else the translation of `text`, or else `text`. */
  get(catalog: Catalog | undefined, set: number, id: number, text: string): string;
  get(
    catalog: Catalog | undefined,
    key: string | number,
    detail: MessageOptions | number = {},
    text?: string,
  ): string {
    const outer = this.#locale;
    this.#locale = catalog === undefined ? undefined : this.#open.get(this.#requireOpen(catalog));
    try {
      if (typeof key !== 'number' || typeof detail !== 'number') {
        return this.doGet(catalog, requireText(key as string), requireOptions(detail));
      }
      const byText = catalog?.find(requireText(text!), {}) ?? requireText(text!);
      return this.doGet(catalog, String(detail), { context: String(key), default: byText });
    } finally {
      this.#locale = outer;
    }
  }

  /** {@link get} from a catalog that several locales share. @internal */
  getForLocale(
    locale: FacetSource,
    catalog: Catalog | undefined,
    id: string,
    options: MessageOptions,
  ): string {
    if (catalog) this.#open.set(this.#requireOpen(catalog), locale);
    return this.get(catalog, id, options);
  }

  /** Closes a catalog, after which using it throws. One that is never closed is simply garbage-collected. */
  close(catalog: Catalog | undefined): void {
    if (catalog === undefined) return;
    this.#open.delete(this.#requireOpen(catalog));
    this.doClose(catalog);
  }

  /**
   * CLDR's plural category of a count in a language, from the `Plurals` facet. Throws a
   * `LocaleError` if CLDR has no rules for the language.
   *
   * @example
   * messages.pluralCategory(3, 'ru'); // 'few'
   */
  pluralCategory(count: number | bigint, language: string): PluralCategory {
    return this.doPluralCategory(requireCount(count), requireText(language));
  }

  /** The `Plurals` of the look-up that is under way. @internal */
  currentPlurals(): Plurals | undefined {
    return this.#locale?.use(Plurals);
  }

  /** Implements {@link open} by chaining what {@link doLoad} has for each tag. Each call makes a new object. */
  protected doOpen(name: string, fallbacks: readonly string[]): Catalog | undefined {
    const chain = fallbacks.flatMap((tag) => {
      const catalog = this.doLoad(name, tag);
      return catalog === undefined ? [] : [{ tag, catalog }];
    });
    return chain.length === 0 ? undefined : new CatalogChain(chain);
  }

  /** The catalog of this name in exactly this language, if there is one. */
  protected doLoad(name: string, tag: string): Catalog | undefined {
    return this.#catalogs.get(name)?.get(keyOf(tag));
  }

  /** Implements {@link get}. */
  protected doGet(catalog: Catalog | undefined, id: string, options: MessageOptions): string {
    const isPlural = options.count !== undefined && Number(options.count) !== 1;
    return catalog?.find(id, options) ?? (isPlural ? options.plural : undefined) ?? options.default ?? id;
  }

  /** Implements {@link close}. Built-in catalogs hold nothing that needs releasing. */
  protected doClose(_catalog: Catalog): void {}

  /** Implements {@link pluralCategory}, and so picks the form in every catalog that has no rule for it. */
  protected doPluralCategory(count: number | bigint, language: string): PluralCategory {
    const plurals = pluralsOf(this.#locale, language);
    if (plurals.constructor !== Plurals || knownLanguages.get(language, hasPluralRules))
      return plurals.select(count);
    throw new LocaleError(
      'unsupported',
      `CLDR has no plural rules for ${excerpt(language)}: give the catalog lists of forms and a Plural-Forms ` +
        'rule, or give the locale a Plurals facet of your own',
    );
  }

  #requireOpen(catalog: Catalog): Catalog {
    if (this.#open.has(catalog)) return catalog;
    throw new TypeError('Expected a catalog that this facet has opened and not yet closed');
  }
}

function keyOf(tag: string): string {
  return tag.toLowerCase().replaceAll('_', '-');
}

function requireOptions(options: MessageOptions | number): MessageOptions {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`Expected options, such as { default: text }, not ${describe(options)}`);
  }
  requireKnownOptions(options, ['context', 'count', 'default', 'plural', 'values']);
  if (options.count !== undefined) requireCount(options.count);
  return options;
}

function requireCount(count: number | bigint): number | bigint {
  const isValid =
    typeof count === 'bigint'
      ? count === BigInt.asUintN(64, count)
      : typeof count === 'number' && count >= 0 && count <= Number.MAX_SAFE_INTEGER;
  if (isValid) return count;
  throw new RangeError(`Expected a count of 0 or more that fits 64 bits, not ${describe(count)}`);
}
