import type { Plurals } from '../../facets/plurals/plurals.js';
import type { PatternSource } from '../../facets/time/text/pattern-source.js';
import type { Locale } from '../../locales/locale.js';

/** What a format was made from, so that a field can derive its own without bundling every kind. */
export interface FormatOrigin<Format = unknown, Options = object> {
  readonly kind: 'number' | 'money' | 'date';
  readonly locale: Locale;
  readonly options: Options;
  /** The function that made it, such as `numberFormat`. */
  create(locale: Locale, options: Options): Format;
  /** The format's own. A user's copy of a format has the origin too, but may read otherwise. */
  readonly tryParse: unknown;
  /** For intervals of numbers and money. One of dates then bundles no plural rules. */
  readonly pluralsOf?: (locale: Locale, language: string | undefined) => Plurals;
  /** For intervals of dates. */
  readonly patterns?: () => PatternSource;
}

/** What a phrase's format tells `bounded` and fields. */
export interface PhraseOrigin {
  readonly kind: 'phrase';
  readonly locale: Locale;
  /** Orders values that are not plain numbers. */
  readonly compare?: (a: unknown, b: unknown) => number;
}

/** The key under which every format holds its {@link FormatOrigin}. */
export const ORIGIN: unique symbol = /* @__PURE__ */ Symbol('origin');
