import type { Catalog, MessageOptions } from '../facets/messages/catalog.js';
import type { Locale } from '../locales/locale.js';

/** A message that `translate` has looked up, and what it is to be filled in with. */
export interface FoundMessage {
  readonly text: string;
  readonly locale: Locale;
  readonly catalog: Catalog | undefined;
  readonly id: string;
  readonly lookup: MessageOptions;
  readonly args: readonly unknown[];
  /** Its own members are the named values. */
  readonly named: object;
}

/** The key of {@link MessageSyntax}'s method. */
export const FILL_IN: unique symbol = /* @__PURE__ */ Symbol('fill in');

/** A `Messages` facet whose texts are no format strings. */
export interface MessageSyntax {
  /** The finished text, or `undefined` if this one is a format string after all. A fault is a `FormatError`. */
  [FILL_IN](message: FoundMessage): string | undefined;
}
