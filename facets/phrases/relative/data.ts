import type { CountPatterns } from '../counts.js';
import type { ByWidth } from '../widths.js';

/** A unit of a relative time. */
export type RelativeTimeUnit = 'year' | 'quarter' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second';

/** The units, from the largest. */
// prettier-ignore
export const RELATIVE_UNITS: readonly RelativeTimeUnit[] = [
  'year', 'quarter', 'month', 'week', 'day', 'hour', 'minute', 'second',
];

/** A locale's phrases for one unit. */
export interface RelativeUnitData {
  readonly past: ByWidth<CountPatterns>;
  readonly future: ByWidth<CountPatterns>;
  /** Such as `{ '-1': 'yesterday' }`. */
  readonly words: ByWidth<Readonly<Partial<Record<string, string>>>>;
}

/** A locale's relative times. */
export interface RelativeData {
  readonly units: Readonly<Record<RelativeTimeUnit, RelativeUnitData>>;
  /** The words that are read as 1, such as "an". */
  readonly one?: readonly string[];
  /** Pieces of the patterns, each with another way to write it that is only read. */
  readonly synonyms?: readonly (readonly [usual: string, other: string])[];
}
