import { StandardFacetId } from '../../facet.js';
import type { FacetId, FacetSource } from '../../facet.js';
import { TextFacet } from '../../text/text-facet.js';

/** The options of `listFormat`, as in `Intl.ListFormat`. Any other is an error. */
export interface ListOptions {
  /** "A and B", "A or B", or measures such as "5 ft, 3 in". Default `conjunction`. */
  readonly type?: 'conjunction' | 'disjunction' | 'unit';
  /** Default `long`. */
  readonly style?: 'long' | 'short' | 'narrow';
  /** Has no effect, since the locale is given. */
  readonly localeMatcher?: 'best fit' | 'lookup';
}

/** {@link ListOptions} with their defaults filled in. */
export interface ResolvedListOptions extends Required<Omit<ListOptions, 'localeMatcher'>> {
  /** The locale's tag. */
  readonly locale: string;
}

/** A labelled piece of a written list. */
export interface ListPart {
  /** An item, or what joins the items. */
  readonly type: 'element' | 'literal';
  /** Its text. */
  readonly value: string;
}

/** What a caller of {@link ListText} resolved once. Hand it on to `super`. */
export interface ListStyle {
  /** The locale's other facets. */
  readonly locale: FacetSource;
  /** The options with their defaults filled in. */
  readonly options: ResolvedListOptions;
  /** The same style with some options changed. */
  with(changes: ListOptions): ListStyle;
}

/**
 * Writes the text of a list, for `listFormat`.
 *
 * @example
 * class Sorted extends ListText {
 *   protected override doFormat(items: readonly string[], style: ListStyle): string {
 *     return super.doFormat([...items].sort(), style);
 *   }
 * }
 */
export class ListText extends TextFacet<readonly string[], ListStyle, ListPart> {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId(
    'ListText',
    'messages',
    () => new ListText(),
  );
}
