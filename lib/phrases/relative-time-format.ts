import { secondsIn } from '../../facets/phrases/lengths.js';
import { timeBetween } from '../../facets/phrases/relative/between.js';
import type { Instant } from '../../facets/phrases/relative/between.js';
import type { RelativeData, RelativeTimeUnit } from '../../facets/phrases/relative/data.js';
import { RelativeTimeText } from '../../facets/phrases/relative/relative-time-text.js';
import type {
  RelativeTime,
  RelativeTimeOptions,
  RelativeTimePart,
  RelativeTimeStyle,
  ResolvedRelativeTimeOptions,
} from '../../facets/phrases/relative/relative-time-text.js';
import { CldrRelativeTimeStyle, relativeUnitOf, SAMPLE_TIME } from '../../facets/phrases/relative/style.js';
import { describe } from '../../facets/support/excerpt.js';
import type { Format } from '../../facets/text/format.js';
import { zoneOf } from '../../facets/time/zones/zone-of.js';
import { Locale } from '../../locales/locale.js';
import { phraseContextOf } from './context.js';
import { dataIn } from './data.js';
import { phraseFormat } from './phrase-format.js';

/**
 * What a {@link RelativeTimeFormat} writes: a value with its unit, or the instant `to` as seen from the instant
 * `from`, in the largest unit of which a whole one lies between them.
 */
export type RelativeTimeInput =
  | { readonly value: number; readonly unit: RelativeTimeUnit | `${RelativeTimeUnit}s` }
  | { readonly from: Instant; readonly to: Instant };

/** Writes and reads relative times in one locale and style. */
export interface RelativeTimeFormat extends Format<RelativeTime, RelativeTimeInput, RelativeTimePart> {
  /** The options with their defaults filled in. */
  readonly resolvedOptions: () => ResolvedRelativeTimeOptions;
}

/** `relativeTimeFormat` for the locales of a table. */
export function createRelativeTimeFormat(
  table: string,
  locale: Locale = Locale.global(),
  options: RelativeTimeOptions = {},
): RelativeTimeFormat {
  const data = dataIn<RelativeData>(table, 'relative times', locale, 'time');
  const style = new CldrRelativeTimeStyle(phraseContextOf(locale, 'time'), data, options);
  const facet = locale.use(RelativeTimeText);
  const zone = zoneOf(options.timeZone);
  let numericStyle: RelativeTimeStyle | undefined;

  const resolve = (input: RelativeTimeInput): [RelativeTime, RelativeTimeStyle] => {
    if (typeof input !== 'object' || input === null) {
      throw new TypeError(`Expected { value, unit } or { from, to }, not ${describe(input)}`);
    }
    if (!('to' in input)) return [{ value: input.value, unit: relativeUnitOf(input.unit) }, style];
    const time = timeBetween(input.from, input.to, zone);
    // What was a whole year ago need not have been "last year", and likewise for months and weeks.
    const hasWords = time.unit === 'day' || time.unit === 'second';
    return [time, hasWords ? style : (numericStyle ??= style.with({ numeric: 'always' }))];
  };
  return {
    ...phraseFormat(locale, {
      format: (input: RelativeTimeInput) => facet.format(...resolve(input)),
      formatToParts: (input) => facet.formatToParts(...resolve(input)),
      tryParse: (text) => facet.parse(text, style),
      sample: SAMPLE_TIME,
      compare: (a, b) => secondsIn({ [`${a.unit}s`]: a.value }) - secondsIn({ [`${b.unit}s`]: b.value }),
    }),
    resolvedOptions: () => ({ ...style.options }),
  };
}
