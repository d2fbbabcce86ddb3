import type { CatalogChain } from '../../facets/messages/catalog-chain.js';
import { Messages } from '../../facets/messages/messages.js';
import { pluralsOf } from '../../facets/plurals/plurals.js';
import { compileOnce } from '../format/compile-once.js';
import { FILL_IN } from '../message-syntax.js';
import type { FoundMessage } from '../message-syntax.js';
import { compileMessage } from './compile.js';

const writerOf = /* @__PURE__ */ compileOnce(compileMessage);

/**
 * A `Messages` facet whose texts are ICU MessageFormat. `translate` fills them in through the locale's facets, and
 * `get` returns them as they stand.
 *
 * It writes what intl-messageformat writes, except in these cases:
 * - A plain `{n}` has the locale's digits and decimal mark, though no groups. A plain `{d}` writes a `Date`.
 * - A tag such as `<b>` is text.
 * - An unknown style or skeleton is an error, and so is `null` outside a `select`.
 * - `%x100`, `percent scale/100`, `unit-width-…`, `.##`, `.0+` and the hour `j` mean what they do in ICU.
 *
 * @example
 * const catalogs = { shop: { de: { messages: { cart: '{count, plural, one {ein Buch} other {# Bücher}}' } } } };
 * translate(de.with(new IcuMessages({ catalogs })), 'shop', 'cart', { values: { count: 1200 } }); // '1.200 Bücher'
 */
export class IcuMessages extends Messages {
  /** @internal */
  [FILL_IN]({ text, locale, catalog, id, lookup, args, named }: FoundMessage): string {
    const isUntranslated = (): boolean =>
      [id, lookup.default, lookup.plural].includes(text) && catalog?.find(id, lookup) === undefined;
    // A message has the plural forms of its catalog's language. One that no catalog has is English, as in gettext.
    const language = (mayBeEnglish: boolean): string | undefined =>
      (catalog as Partial<CatalogChain> | undefined)?.languageOf?.(id, lookup) ??
      (mayBeEnglish && isUntranslated() ? 'en' : undefined);
    return writerOf(text)({
      locale,
      args,
      named,
      plurals: (mayBeEnglish) => pluralsOf(locale, language(mayBeEnglish)),
    });
  }
}
