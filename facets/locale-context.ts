import type { FacetSource } from './facet.js';

/** A locale as a style needs it: its facets, and the language of the category that the style belongs to. */
export interface LocaleContext {
  readonly locale: FacetSource;
  /** The BCP 47 tag for plural rules and names, if the locale has one. */
  readonly language: string | undefined;
  /** What `resolvedOptions` calls the locale. */
  readonly name: string;
}
