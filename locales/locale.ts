import { LocaleError } from '../facets/errors.js';
import { Facet, FacetId, StandardFacetId } from '../facets/facet.js';
import type { Category, FacetClass, FacetSource } from '../facets/facet.js';
import type { LocaleData } from '../facets/locale-data.js';
import { describe } from '../facets/support/excerpt.js';

/** Every category, in the order of a composite locale name. */
export const CATEGORIES: readonly Category[] = [
  'ctype',
  'numeric',
  'time',
  'collate',
  'monetary',
  'messages',
];

/** The name of a locale that has none, as in C++. */
export const UNNAMED = '*';

/** What supplies a category's default facets. */
export interface Origin {
  readonly name: string;
  /** Whether the name alone determines the data. */
  readonly builtIn: boolean;
  /** Called on each facet's first lookup, so that making a locale costs nothing. */
  data(): LocaleData;
}

type Origins = Readonly<Record<Category, Origin>>;

let classic: Locale | undefined;
let global: Locale | undefined;

/**
 * An immutable set of facets. Get one from `locale(name)`, from `imbue-js/locales/NAME` or as
 * `Locale.classic`, and derive others with {@link Locale.with} and {@link Locale.combine}.
 */
export class Locale implements FacetSource {
  /**
   * All that a log or a deep comparison sees: the name where that settles everything, and otherwise a symbol,
   * which equals no other.
   */
  private readonly id: string | symbol;
  readonly #origins: Origins;
  readonly #overrides: ReadonlyMap<FacetId, Facet>;
  readonly #defaults = new Map<FacetId, Facet>();

  private constructor(origins: Origins, overrides: ReadonlyMap<FacetId, Facet> = new Map()) {
    if (!origins?.time) throw new TypeError('Get a Locale from locale(name)');
    this.#origins = origins;
    this.#overrides = overrides;
    const isBuiltIn = overrides.size === 0 && CATEGORIES.every((category) => origins[category].builtIn);
    this.id = isBuiltIn ? this.name() : Symbol(this.name());
  }

  /** @internal */
  static of(origin: Origin): Locale {
    return new Locale(Object.fromEntries(CATEGORIES.map((category) => [category, origin])) as Origins);
  }

  /** The "C" locale. */
  static get classic(): Locale {
    return (classic ??= Locale.of({ name: 'C', builtIn: true, data: () => ({}) }));
  }

  /**
   * Returns the global locale, after which it installs `replacement` if given. New streams and calls
   * without a locale use it. It starts as the classic locale.
   */
  static global(replacement?: Locale): Locale {
    const previous = global ?? Locale.classic;
    if (replacement !== undefined) global = requireLocale(replacement);
    return previous;
  }

  /** The name that `locale` or `systemLocale` takes, such as `de-DE`, or `*` once a facet has been replaced. */
  name(): string {
    const names = CATEGORIES.map((category) => this.#origins[category].name);
    if (this.#overrides.size > 0 || names.includes(UNNAMED)) return UNNAMED;
    if (names.every((name) => name === names[0])) return names[0]!;
    return CATEGORIES.map((category, i) => `LC_${category.toUpperCase()}=${names[i]}`).join(';');
  }

  /** The {@link Locale.name | name}, which is what `JSON.stringify` writes. */
  toJSON(): string {
    return this.name();
  }

  /** Whether both are the same locale, or have the same name and the same source of data. */
  equals(other: Locale): boolean {
    if (this === other) return true;
    if (this.name() === UNNAMED || this.name() !== other.name()) return false;
    return CATEGORIES.every((category) => {
      const [mine, theirs] = [this.#origins[category], other.#origins[category]];
      return mine === theirs || (mine.builtIn && theirs.builtIn);
    });
  }

  /**
   * A copy that holds these facets in place of any of their kinds.
   *
   * @example
   * de.with(NumPunct.from(de, { thousandsSep: "'" }))
   */
  with(...facets: Facet[]): Locale {
    const overrides = new Map(this.#overrides);
    for (const facet of facets) {
      if (!(facet instanceof Facet)) throw new TypeError(`Expected a facet, not ${describe(facet)}`);
      overrides.set(idOf(facet.constructor as FacetClass), facet);
    }
    return new Locale(this.#origins, overrides);
  }

  /**
   * A copy that takes one facet, or whole categories, from another locale.
   *
   * @example
   * de.combine(MoneyPunct, locale('en-US'));
   * de.combine(['numeric', 'monetary'], Locale.classic);
   */
  combine(part: FacetClass | Category | 'all' | readonly Category[], other: Locale): Locale {
    requireLocale(other);
    if (typeof part === 'function') {
      return new Locale(this.#origins, new Map(this.#overrides).set(part.id, other.use(part)));
    }
    const taken = part === 'all' ? CATEGORIES : [part].flat();
    const origins = { ...this.#origins };
    for (const category of taken) {
      if (!CATEGORIES.includes(category)) {
        throw new RangeError(`Expected a category (${CATEGORIES.join(', ')}), not ${describe(category)}`);
      }
      origins[category] = other.#origins[category];
    }
    const isTaken = ([id]: [FacetId, Facet]): boolean =>
      id instanceof StandardFacetId && taken.includes(id.category);
    const kept = [...this.#overrides].filter((entry) => !isTaken(entry));
    return new Locale(origins, new Map([...kept, ...[...other.#overrides].filter(isTaken)]));
  }

  /** The same as `hasFacet(kind, this)`. */
  has(kind: FacetClass): boolean {
    return this.#find(idOf(kind)) instanceof kind;
  }

  /** The same as `useFacet(kind, this)`. */
  use<F extends Facet>(kind: FacetClass<F>): F {
    const facet = this.#find(idOf(kind));
    if (facet instanceof kind) return facet;
    const wanted = facet ? kind.name : kind.id.name;
    throw new LocaleError('missing-facet', `The locale has no ${wanted} facet: add one with locale.with()`);
  }

  /** @internal */
  dataOf(category: Category): LocaleData {
    return this.#origins[category].data();
  }

  #find(id: FacetId): Facet | undefined {
    let facet = this.#overrides.get(id) ?? this.#defaults.get(id);
    if (!facet && id instanceof StandardFacetId) {
      this.#defaults.set(id, (facet = id.create(this.dataOf(id.category))));
    }
    return facet;
  }
}

function idOf(kind: FacetClass): FacetId {
  if (kind?.id instanceof FacetId) return kind.id;
  throw new TypeError('Expected a facet class with "static readonly id = new FacetId(name)"');
}

/** Returns its argument, or explains that a name is not a locale. */
export function requireLocale(value: unknown): Locale {
  if (value instanceof Locale) return value;
  throw new TypeError(`Expected a Locale, such as locale('de-DE'), not ${describe(value)}`);
}

/**
 * A locale's facet of the given class. Throws a `LocaleError` if it has none.
 *
 * @example
 * useFacet(NumPunct, locale('de')).decimalPoint(); // ','
 */
export function useFacet<F extends Facet>(kind: FacetClass<F>, locale: FacetSource): F {
  // Looks at the class first, so that swapped arguments get its message.
  idOf(kind);
  return locale.use(kind);
}

/** Whether {@link useFacet} would find a facet of this class. */
export function hasFacet(kind: FacetClass, locale: FacetSource): boolean {
  if (locale instanceof Locale) return locale.has(kind);
  idOf(kind);
  if (typeof locale?.use !== 'function') requireLocale(locale);
  // Any other source can say that it lacks a facet only by throwing.
  try {
    return locale.use(kind) instanceof kind;
  } catch {
    return false;
  }
}
