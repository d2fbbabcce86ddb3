import type { LocaleData } from './locale-data.js';

/** A group of facets that a locale takes from one source, like POSIX's `LC_NUMERIC`. */
export type Category = 'ctype' | 'numeric' | 'time' | 'collate' | 'monetary' | 'messages';

/**
 * The identity of one kind of facet. A locale holds at most one facet for each id, and a subclass
 * that declares no id of its own replaces its base class.
 */
export class FacetId {
  /** @param name Names the kind in error messages. */
  constructor(readonly name: string) {}
}

/** The id of a facet that every locale has. It builds the default, so an unused facet is never bundled. */
export class StandardFacetId extends FacetId {
  constructor(
    name: string,
    readonly category: Category,
    readonly create: (data: LocaleData) => Facet,
  ) {
    super(name);
  }
}

/**
 * The base of everything that a locale holds. Facets are immutable: their answers may be read once
 * and kept.
 *
 * @example
 * class JCtype extends Facet {
 *   static readonly id = new FacetId('JCtype');
 *   isKanji(c: string) { return /\p{Script=Han}/u.test(c); }
 * }
 */
export abstract class Facet {
  // Without a private member, any object would pass for a facet.
  declare private readonly facetBrand: never;
}

/** A facet's class, which is the key to look it up by. */
export type FacetClass<F extends Facet = Facet> = (abstract new (...args: never[]) => F) & {
  readonly id: FacetId;
};

/** Where a facet finds other facets. Every `Locale` is one. */
export interface FacetSource {
  /** The facet of this class. Throws if there is none. */
  use<F extends Facet>(kind: FacetClass<F>): F;
}

/** A source's facet, or the classic one where a plain object stands in for a locale and has only its `NumPunct`. */
export function facetOrClassic<F extends Facet>(
  source: FacetSource,
  Kind: (new () => F) & { readonly id: FacetId },
): F {
  try {
    const facet = source.use<F>(Kind);
    if (facet instanceof Kind) return facet;
  } catch (error) {
    // Every `Locale` has the standard facets, so its error has another cause.
    if ('has' in source) throw error;
  }
  return new Kind();
}
