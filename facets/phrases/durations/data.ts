import type { CountPatterns } from '../counts.js';
import type { ListPatterns } from '../lists/joiner.js';
import type { ByWidth } from '../widths.js';

/** A field of a duration. */
// prettier-ignore
export type DurationUnit =
  | 'years' | 'months' | 'weeks' | 'days' | 'hours' | 'minutes' | 'seconds'
  | 'milliseconds' | 'microseconds' | 'nanoseconds';

/** The fields, from the largest. */
// prettier-ignore
export const DURATION_UNITS: readonly DurationUnit[] = [
  'years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds', 'milliseconds', 'microseconds', 'nanoseconds',
];

/** The places in {@link DURATION_UNITS}. */
// prettier-ignore
export enum Unit { years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds }

/** A length of time, under Temporal's names: whole numbers of one sign. A `Temporal.Duration` fits too. */
export type DurationFields = Readonly<Partial<Record<DurationUnit, number>>>;

/** A locale's names for one unit. */
export interface DurationUnitData {
  readonly names: ByWidth<CountPatterns>;
  /** Patterns that are only read, such as those of other grammatical cases. */
  readonly others?: readonly string[];
}

/** A locale's durations. */
export interface DurationData {
  readonly units: Readonly<Record<DurationUnit, DurationUnitData>>;
  readonly lists: ByWidth<ListPatterns>;
  /** The pattern of "A and B", which is only read. */
  readonly and: string;
  /** What stands between hours, minutes and seconds. */
  readonly separator: string;
  /** The words that are read as 1, such as "an". */
  readonly one?: readonly string[];
}
