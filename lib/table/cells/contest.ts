// Tries rival forms on a column's cells, and says which of them the cells allow.
import type { ColumnBasis, ColumnFormat } from '../column.js';
import type { Form } from './form.js';

/** What detection found out about a column. */
export interface Finding {
  readonly format: ColumnFormat;
  readonly basis: ColumnBasis;
  readonly reason: string;
  /** Whether a cell ruled out every other decimal mark or order. */
  readonly isProven: boolean;
}

/** How one form fared. */
export interface Trial<Key> {
  readonly key: Key;
  /** For each cell: its value, `null` if it fits the form but has none, or `undefined` if it does not fit. */
  readonly values: readonly (string | null | undefined)[];
}

/** What the cells say of their forms. */
export interface Outcome<Key> {
  /** The forms that the cells allow. Where they conflict, those that some cell calls for. */
  readonly leaders: readonly Trial<Key>[];
  /** Whether some cells call for one form and some for another, and neither side is clearly the mistake. */
  readonly conflict: boolean;
  /** The index of a cell to which two leaders give different values, or -1. */
  readonly disputed: number;
  /** The index of a cell that the first leader reads and the next best form does not, or -1. */
  readonly proof: number;
}

/** The share of its cells that a kind must read. The rest are then bad cells, not a sign of text. */
export const NEEDED_SHARE = 2 / 3;
/** How many cells must call for a form, for each that calls for its rival, to decide disputed cells. */
const CLEAR_MAJORITY = 3;
/** More cells than this are no slips. */
const EXCUSED_SHARE = 0.1;
const PROBES = 30;

/** How many cells have a say in a column's kind. A word such as "Pending" has one, however often it comes. */
export function votesIn(cells: readonly string[]): number {
  const words = cells.filter((text) => !/\p{Nd}/u.test(text));
  return words.length > cells.length / 2 ? cells.length : cells.length - words.length + new Set(words).size;
}

/** Reads each cell by one form. `excuses` tells a cell that is wrong in itself from one of another form. */
export function trialOf<Key>(
  key: Key,
  form: Form,
  cells: readonly string[],
  excuses?: (form: Form, text: string) => boolean,
): Trial<Key> {
  let excusesLeft = Math.ceil(cells.length * EXCUSED_SHARE);
  const values = cells.map((text) => {
    const result = form(text);
    if (result.ok) return result.value;
    if (excusesLeft === 0 || !excuses?.(form, text)) return undefined;
    excusesLeft--;
    return null;
  });
  return { key, values };
}

/** Whether a few cells from all over the column leave hope that the forms read enough of it. */
export function isWorthTrying(forms: readonly Form[], cells: readonly string[]): boolean {
  const step = Math.ceil(cells.length / PROBES);
  const probes = cells.filter((_, i) => i % step === 0);
  return probes.some((text) => forms.some((form) => form(text).ok));
}

/** The cells that any of the trials read. */
export function cellsRead(trials: readonly Trial<unknown>[], cells: readonly string[]): string[] {
  return cells.filter((_, i) => trials.some(({ values }) => typeof values[i] === 'string'));
}

function countFittingOnly(trial: Trial<unknown>, rival?: Trial<unknown>): number {
  return trial.values.filter((value, i) => value !== undefined && rival?.values[i] === undefined).length;
}

function findDisputed(trials: readonly Trial<unknown>[]): number {
  return trials[0]!.values.findIndex((_, i) => {
    const values = trials.map(({ values }) => values[i]).filter((value) => typeof value === 'string');
    return values.some((value) => value !== values[0]);
  });
}

/** Weighs the trials of all the rival forms. */
export function judge<Key>(trials: readonly Trial<Key>[]): Outcome<Key> {
  const [best, ...rest] = trials.toSorted((a, b) => countFittingOnly(b) - countFittingOnly(a)) as [
    Trial<Key>,
    ...Trial<Key>[],
  ];
  const rivals = rest.filter((rival) => {
    const [wins, losses] = [countFittingOnly(best, rival), countFittingOnly(rival, best)];
    return wins === losses || (wins < losses * CLEAR_MAJORITY && findDisputed([best, rival]) >= 0);
  });
  const leaders = [best, ...rivals];
  return {
    leaders,
    conflict: rivals.some((rival) => countFittingOnly(rival, best) > 0),
    disputed: findDisputed(leaders),
    proof: best.values.findIndex((value, i) => typeof value === 'string' && rest[0]?.values[i] === undefined),
  };
}

/** The values that the leaders give a cell, for a reason. */
export function readingsOf({ leaders, disputed }: Outcome<unknown>): string {
  const values = leaders.map(({ values }) => values[disputed]).filter((value) => typeof value === 'string');
  return [...new Set(values)].join(' or ');
}
