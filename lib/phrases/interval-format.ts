import type { IntervalData } from '../../facets/phrases/intervals/data.js';
import { DateIntervalStyle } from '../../facets/phrases/intervals/date-style.js';
import { IntervalText } from '../../facets/phrases/intervals/interval-text.js';
import type { Interval, IntervalPart, IntervalStyle } from '../../facets/phrases/intervals/interval-text.js';
import { NumberIntervalStyle } from '../../facets/phrases/intervals/number-style.js';
import type { ParseResult } from '../../facets/parse-error.js';
import { describe } from '../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../facets/support/known-options.js';
import type { Format } from '../../facets/text/format.js';
import { contextOf } from '../everyday/locale-context.js';
import { ORIGIN } from '../everyday/origin.js';
import type { FormatOrigin } from '../everyday/origin.js';
import { dataIn } from './data.js';
import { phraseFormat } from './phrase-format.js';

/** Writes and reads intervals whose ends are those of another format. */
export type IntervalFormat<Value, Input = Value> = Format<Interval<Value>, Interval<Input>, IntervalPart>;

const CATEGORIES = { number: 'numeric', money: 'monetary', date: 'time' } as const;

function styleOf(table: string, ends: Format<unknown>, origin: FormatOrigin): IntervalStyle {
  const { kind, locale, options, patterns, pluralsOf } = origin;
  const data = dataIn<IntervalData>(table, 'intervals', locale, CATEGORIES[kind]);
  if (kind === 'date')
    return new DateIntervalStyle(data, ends, patterns!(), ends.tryParse === origin.tryParse);
  const plurals = pluralsOf!(locale, contextOf(locale, CATEGORIES[kind]).language);
  return new NumberIntervalStyle(locale, data, kind, ends, options, plurals);
}

function requireEnds(interval: Interval<unknown>): Interval<unknown> {
  if (interval?.start !== undefined && interval.end !== undefined) return interval;
  throw new TypeError(`Expected an interval such as { start, end }, not ${describe(interval)}`);
}

/** `intervalFormat` for the locales of a table. */
export function createIntervalFormat<Value, Input>(
  table: string,
  ends: Format<Value, Input>,
  options: object = {},
): IntervalFormat<Value, Input> {
  requireKnownOptions(options, []);
  const origin = (ends as { [ORIGIN]?: FormatOrigin } | undefined)?.[ORIGIN];
  if (!origin || !(origin.kind in CATEGORIES)) {
    throw new TypeError(`Expected a number, money or date format, not ${describe(ends)}`);
  }
  const style = styleOf(table, ends as Format<unknown>, origin);
  const facet = origin.locale.use(IntervalText);
  return phraseFormat(origin.locale, {
    format: (interval: Interval<Input>) => facet.format(requireEnds(interval), style),
    formatToParts: (interval) => facet.formatToParts(requireEnds(interval), style),
    tryParse: (text) => facet.parse(text, style) as ParseResult<Interval<Value>>,
    sample: style.sample as Interval<Input>,
  });
}
