// What needs no data, and so is the same in imbue-js/phrases and in the module of each language.
export type { DurationFields, DurationUnit } from '../../facets/phrases/durations/data.js';
export { DurationText } from '../../facets/phrases/durations/duration-text.js';
export type { DurationPart, DurationTextStyle } from '../../facets/phrases/durations/duration-text.js';
export type { DurationOptions, ResolvedDurationOptions } from '../../facets/phrases/durations/options.js';
export { IntervalText } from '../../facets/phrases/intervals/interval-text.js';
export type { Interval, IntervalPart, IntervalStyle } from '../../facets/phrases/intervals/interval-text.js';
export { ListText } from '../../facets/phrases/lists/list-text.js';
export type {
  ListOptions,
  ListPart,
  ListStyle,
  ResolvedListOptions,
} from '../../facets/phrases/lists/list-text.js';
export type { RelativeTimeUnit } from '../../facets/phrases/relative/data.js';
export { RelativeTimeText } from '../../facets/phrases/relative/relative-time-text.js';
export type {
  RelativeTime,
  RelativeTimeOptions,
  RelativeTimePart,
  RelativeTimeStyle,
  ResolvedRelativeTimeOptions,
} from '../../facets/phrases/relative/relative-time-text.js';
export type { InflectionOptions } from '../../facets/phrases/words/choose-set.js';
export { WordsText } from '../../facets/phrases/words/words-text.js';
export type {
  ResolvedWordsOptions,
  WordsOptions,
  WordsPart,
  WordsStyle,
} from '../../facets/phrases/words/words-text.js';
export type { DurationFormat } from './duration-format.js';
export type { IntervalFormat } from './interval-format.js';
export type { ListFormat } from './list-format.js';
export type { RelativeTimeFormat, RelativeTimeInput } from './relative-time-format.js';
export type { WordsFormat } from './rule-based-format.js';
