import type { MoneyPunctOptions } from './monetary/punct-options.js';
import type { NumPunctOptions } from './numeric/punct-options.js';
import type { TimePunctOptions } from './time/time-data.js';

/** What the standard facets of a locale are built from. Whatever is absent is as in the classic locale. */
export interface LocaleData {
  /** The BCP 47 tag that selects casing and collation rules. */
  readonly language?: string;
  /** The tags to look for message catalogs under, most specific first: `de-AT`, `de`. */
  readonly fallbacks?: readonly string[];
  readonly numeric?: NumPunctOptions;
  readonly monetary?: MoneyPunctOptions;
  readonly monetaryIntl?: MoneyPunctOptions;
  readonly time?: TimePunctOptions;
}
