// imbue-js/phrases: each function with its table of all locales. imbue-js/phrases/de and the like are generated,
// and have the same functions with the table of one language.
import type { DurationOptions } from '../../facets/phrases/durations/options.js';
import type { ListOptions } from '../../facets/phrases/lists/list-text.js';
import type { RelativeTimeOptions } from '../../facets/phrases/relative/relative-time-text.js';
import type { InflectionOptions } from '../../facets/phrases/words/choose-set.js';
import type { WordsOptions } from '../../facets/phrases/words/words-text.js';
import type { Format } from '../../facets/text/format.js';
import type { DurationPunct } from '../../facets/time/duration-punct.js';
import type { Locale } from '../../locales/locale.js';
import { createDurationFormat } from './duration-format.js';
import type { DurationFormat } from './duration-format.js';
import { createDurationPunct } from './duration-punct.js';
import { DURATIONS } from './generated/durations.js';
import { INTERVALS } from './generated/intervals.js';
import { LISTS } from './generated/lists.js';
import { ORDINALS } from './generated/ordinals.js';
import { RELATIVE } from './generated/relative.js';
import { WORDS } from './generated/words.js';
import { createIntervalFormat } from './interval-format.js';
import type { IntervalFormat } from './interval-format.js';
import { createListFormat } from './list-format.js';
import type { ListFormat } from './list-format.js';
import { createOrdinalFormat } from './ordinal-format.js';
import { createRelativeTimeFormat } from './relative-time-format.js';
import type { RelativeTimeFormat } from './relative-time-format.js';
import type { WordsFormat } from './rule-based-format.js';
import { createWordsFormat } from './words-format.js';

export * from './facets.js';

/**
 * Writes intervals of a number, money or date format as `formatRange` does, and reads them. It has no options of
 * its own. Unlike `Intl`, it repeats the sign of two negative ends, and the zone of two times whose offsets differ.
 *
 * @example
 * intervalFormat(numberFormat(locale('de'))).parse('2,5 bis 7,5'); // { start: 2.5, end: 7.5 }
 */
export function intervalFormat<Value, Input>(
  ends: Format<Value, Input>,
  options?: Readonly<Record<string, never>>,
): IntervalFormat<Value, Input> {
  return createIntervalFormat(INTERVALS, ends, options);
}

/**
 * Writes lists as `Intl.ListFormat` does. Throws a `LocaleError` for a language without data.
 *
 * @example
 * listFormat(locale('de'), { type: 'disjunction' }).format(['A', 'B', 'C']); // 'A, B oder C'
 */
export function listFormat(locale?: Locale, options?: ListOptions): ListFormat {
  return createListFormat(LISTS, locale, options);
}

/**
 * Writes relative times as `Intl.RelativeTimeFormat` does, and reads them in every width. Throws a `LocaleError`
 * for a language without data.
 *
 * @example
 * const relative = relativeTimeFormat(locale('de'), { numeric: 'auto' });
 * relative.format({ value: -1, unit: 'day' }); // 'gestern'
 * relative.parse('vor 6 Tagen'); // { value: -6, unit: 'day' }
 */
export function relativeTimeFormat(locale?: Locale, options?: RelativeTimeOptions): RelativeTimeFormat {
  return createRelativeTimeFormat(RELATIVE, locale, options);
}

/**
 * Writes durations as `Intl.DurationFormat` does, and reads them in every width and in ISO 8601. Throws a
 * `LocaleError` for a language without data.
 *
 * @example
 * durationFormat(locale('de')).parse('1 Std. 30 Min.'); // { hours: 1, minutes: 30 }
 */
export function durationFormat(locale?: Locale, options?: DurationOptions): DurationFormat {
  return createDurationFormat(DURATIONS, locale, options);
}

/**
 * Writes ordinals in digits by CLDR's rules, and reads them in every gender and case. A wrong ending, as in
 * `32th`, is refused. Throws a `LocaleError` for a language without rules.
 *
 * @example
 * ordinalFormat(locale('en')).format(22); // '22nd'
 * ordinalFormat(locale('fr'), { gender: 'feminine' }).format(1); // '1re'
 */
export function ordinalFormat(locale?: Locale, options?: InflectionOptions): WordsFormat {
  return createOrdinalFormat(ORDINALS, locale, options);
}

/**
 * Writes numbers in words by CLDR's rules, and reads them in every gender and case. Case, accents, spaces and
 * hyphens do not count. Where a language's rules end, at 10^18 in most, it goes on in digits. Throws a
 * `LocaleError` for a language without rules.
 *
 * @example
 * wordsFormat(locale('de')).parse('einundzwanzig'); // 21
 * wordsFormat(locale('en'), { type: 'ordinal' }).format(42); // 'forty-second'
 */
export function wordsFormat(locale?: Locale, options?: WordsOptions): WordsFormat {
  return createWordsFormat(WORDS, locale, options);
}

/**
 * A facet with a locale's names for chrono's units, from nanoseconds to years. Symbols such as `ms` stay as they
 * are. Throws a `LocaleError` for a language without data.
 *
 * @example
 * const de = locale('de');
 * out.imbue(de.with(durationPunct(de)));
 */
export function durationPunct(locale?: Locale): DurationPunct {
  return createDurationPunct(DURATIONS, locale);
}
