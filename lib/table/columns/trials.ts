// Tries the formats of one kind on a column's cells, and finds those that the cells rule out.
import type { ColumnFormat } from '../column.js';
import type { SampleFacts } from './cell-parser.js';
import type { CountedText } from './column-sample.js';

/** How one format fared. */
export interface Trial {
  readonly format: ColumnFormat;
  /** What sets it apart from the other formats of its kind: a decimal mark or an order. */
  readonly choice?: string;
  /** For each cell its value, `null` if it fits the format but has none, or `undefined` if it does not fit. */
  readonly values: readonly (string | null | undefined)[];
}

/** The formats of one kind, tried on the same cells. */
export interface KindTrials {
  readonly kind: 'number' | 'date' | 'time' | 'text';
  /** What the formats have in common, which is the column's format while none is chosen. */
  readonly open: ColumnFormat;
  readonly cells: readonly CountedText[];
  readonly trials: readonly Trial[];
  /** How many of the column's cells are of this kind. */
  readonly read: number;
  /** Siblings of the same shape share their choice. */
  readonly shape?: string;
  /** The choice that the hint makes among those that the cells allow. */
  readonly hinted?: (allowed: readonly Trial[]) => string | undefined;
  readonly facts?: SampleFacts;
}

/** How many cells must call for a format, for each that calls for its rival, to rule the rival out. */
const CLEAR_MAJORITY = 3;

/** The indexes of the cells to which the trials give different values. */
export function disputedCells(trials: readonly Trial[]): number[] {
  const isDisputed = (i: number): boolean => {
    let first: string | undefined;
    return trials.some(({ values }) => typeof values[i] === 'string' && values[i] !== (first ??= values[i]));
  };
  return trials.length < 2 ? [] : [...trials[0]!.values.keys()].filter(isDisputed);
}

/** How many cells fit a format and not its rival. */
export function countFittingOnly(cells: readonly CountedText[], { values }: Trial, rival: Trial): number {
  return cells.reduce(
    (sum, { count }, i) => (values[i] !== undefined && rival.values[i] === undefined ? sum + count : sum),
    0,
  );
}

/** The trials that no other beats clearly. */
export function allowedTrials({ trials, cells }: KindTrials): Trial[] {
  const beats = (rival: Trial, trial: Trial): boolean => {
    const [wins, losses] = [countFittingOnly(cells, rival, trial), countFittingOnly(cells, trial, rival)];
    return wins > losses && wins >= losses * CLEAR_MAJORITY;
  };
  return trials.filter((trial) => !trials.some((rival) => rival !== trial && beats(rival, trial)));
}
