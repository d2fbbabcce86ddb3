import type { Catalog, MessageOptions } from './catalog.js';

/** The catalogs of one name along a fallback chain. Each message comes from the first that has it. */
export class CatalogChain implements Catalog {
  readonly find: Catalog['find'];
  /** The language of the translation that `find` gives. */
  readonly languageOf: (id: string, options: MessageOptions) => string | undefined;

  // The members need no `this`, so that an override of `doOpen` can spread or wrap them.
  constructor(chain: readonly { readonly tag: string; readonly catalog: Catalog }[]) {
    this.find = (id, options) => {
      for (const { catalog } of chain) {
        const text = catalog.find(id, options);
        if (text !== undefined) return text;
      }
      return undefined;
    };
    this.languageOf = (id, options) =>
      chain.find(({ catalog }) => catalog.find(id, options) !== undefined)?.tag;
  }
}
