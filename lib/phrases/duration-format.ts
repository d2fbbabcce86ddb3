import { DURATION_UNITS } from '../../facets/phrases/durations/data.js';
import type { DurationData, DurationFields, DurationUnit } from '../../facets/phrases/durations/data.js';
import { DurationText } from '../../facets/phrases/durations/duration-text.js';
import type { DurationPart } from '../../facets/phrases/durations/duration-text.js';
import type { DurationOptions, ResolvedDurationOptions } from '../../facets/phrases/durations/options.js';
import { CldrDurationStyle, SAMPLE_DURATION } from '../../facets/phrases/durations/style.js';
import { secondsIn } from '../../facets/phrases/lengths.js';
import { describe } from '../../facets/support/excerpt.js';
import type { Format } from '../../facets/text/format.js';
import { Locale } from '../../locales/locale.js';
import { phraseContextOf } from './context.js';
import { dataIn } from './data.js';
import { phraseFormat } from './phrase-format.js';

/** Writes and reads durations in one locale and style. It reads the fields that are not zero. */
export interface DurationFormat extends Format<DurationFields, DurationFields, DurationPart> {
  /** The options with their defaults filled in. */
  readonly resolvedOptions: () => ResolvedDurationOptions;
}

/** A misspelt field, or an object of another kind, would be written as no time at all. */
function requireFields(duration: DurationFields): DurationFields {
  const isObject = typeof duration === 'object' && duration !== null;
  if (isObject && Object.getPrototypeOf(duration) === Object.prototype) {
    for (const name in duration) {
      if (DURATION_UNITS.includes(name as DurationUnit)) continue;
      throw new RangeError(`Expected fields such as hours and minutes, not ${describe(name)}`);
    }
  } else if (!isObject || !DURATION_UNITS.some((name) => name in duration)) {
    throw new TypeError(`Expected a duration such as { hours: 1, minutes: 30 }, not ${describe(duration)}`);
  }
  return duration;
}

/** `durationFormat` for the locales of a table. */
export function createDurationFormat(
  table: string,
  locale: Locale = Locale.global(),
  options: DurationOptions = {},
): DurationFormat {
  const data = dataIn<DurationData>(table, 'durations', locale, 'time');
  const style = new CldrDurationStyle(phraseContextOf(locale, 'time'), data, options);
  const facet = locale.use(DurationText);
  return {
    ...phraseFormat(locale, {
      format: (duration: DurationFields) => facet.format(requireFields(duration), style),
      formatToParts: (duration) => facet.formatToParts(requireFields(duration), style),
      tryParse: (text) => facet.parse(text, style),
      sample: SAMPLE_DURATION,
      compare: (a, b) => secondsIn(a) - secondsIn(b),
    }),
    resolvedOptions: () => ({ ...style.options }),
  };
}
