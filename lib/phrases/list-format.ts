import type { ListData } from '../../facets/phrases/lists/joiner.js';
import { ListText } from '../../facets/phrases/lists/list-text.js';
import type { ListOptions, ListPart, ResolvedListOptions } from '../../facets/phrases/lists/list-text.js';
import { CldrListStyle } from '../../facets/phrases/lists/style.js';
import { describe } from '../../facets/support/excerpt.js';
import { Locale } from '../../locales/locale.js';
import { contextOf } from '../everyday/locale-context.js';
import { dataIn } from './data.js';

/** Writes lists in one locale and style. It does not read them, since an item may hold a comma or an "and". */
export interface ListFormat {
  /** Writes strings as `Intl.ListFormat` does. */
  readonly format: (items: Iterable<string>) => string;
  /** The same in labelled parts. */
  readonly formatToParts: (items: Iterable<string>) => ListPart[];
  /** The options with their defaults filled in. */
  readonly resolvedOptions: () => ResolvedListOptions;
}

function itemsOf(given: Iterable<string>): readonly string[] {
  if (typeof given !== 'object' || typeof given?.[Symbol.iterator] !== 'function') {
    throw new TypeError(`Expected a list of strings, not ${describe(given)}`);
  }
  const items = Array.isArray(given) ? (given as string[]) : [...given];
  for (const item of items) {
    if (typeof item !== 'string') throw new TypeError(`Expected a string in the list, not ${describe(item)}`);
  }
  return items;
}

/** `listFormat` for the locales of a table. */
export function createListFormat(
  table: string,
  locale: Locale = Locale.global(),
  options: ListOptions = {},
): ListFormat {
  const data = dataIn<ListData>(table, 'lists', locale, 'messages');
  const style = new CldrListStyle(contextOf(locale, 'messages'), data, options);
  const facet = locale.use(ListText);
  return {
    format: (items) => facet.format(itemsOf(items), style),
    formatToParts: (items) => facet.formatToParts(itemsOf(items), style),
    resolvedOptions: () => ({ ...style.options }),
  };
}
