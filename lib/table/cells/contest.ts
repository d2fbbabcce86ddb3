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

/** A form, and what stands for it in a column's format. */
export interface Entrant<Key> {
  readonly key: Key;
  readonly form: Form;
  /** Tells a cell that is wrong in itself from one of another form. */
  readonly excuses?: (form: Form, text: string) => boolean;
}

/** A cell's value, `null` if it fits the form but has none, or `undefined` if it does not fit. */
type TrialValue = string | null | undefined;

/** How one form fared. */
export interface Trial<Key> {
  readonly key: Key;
  readonly values: readonly TrialValue[];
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
const PROBES = 12;
const DIGIT = /\p{Nd}/u;

/** How many cells have a say in a column's kind. A word such as "Pending" has one, however often it comes. */
export function votesIn(cells: readonly string[]): number {
  const words = cells.filter((text) => !DIGIT.test(text));
  return words.length > cells.length / 2 ? cells.length : cells.length - words.length + new Set(words).size;
}

/** A few cells from all over a column. One without digits says as much as many. */
function probesOf(cells: readonly string[]): string[] {
  const step = Math.ceil(cells.length / PROBES);
  // In pairs, so that a column whose cells alternate shows both sorts.
  const spread = [...new Set(cells.filter((_, i) => i % step < 2))];
  const words = spread.filter((text) => !DIGIT.test(text));
  return [...spread.filter((text) => DIGIT.test(text)), ...words.slice(0, 1)];
}

/** Whether the probes leave hope that the forms read enough of a column. */
export function isWorthTrying(forms: readonly Form[], cells: readonly string[]): boolean {
  return probesOf(cells).some((text) => forms.some((form) => form(text).ok));
}

/** Gives a function from a cell to its entry in a trial. */
function examiner({ form, excuses }: Entrant<unknown>, cellCount: number): (text: string) => TrialValue {
  let excusesLeft = Math.ceil(cellCount * EXCUSED_SHARE);
  return (text) => {
    const result = form(text);
    if (result.ok) return result.value;
    if (excusesLeft === 0 || !excuses?.(form, text)) return undefined;
    excusesLeft--;
    return null;
  };
}

/** Tries a rival on the cells that the favourite does not read, and on the others until it has clearly lost. */
function challenge(
  rival: Entrant<unknown>,
  favourite: readonly TrialValue[],
  cells: readonly string[],
): TrialValue[] {
  const examine = examiner(rival, cells.length);
  const values = cells.map((text, i) => (typeof favourite[i] === 'string' ? undefined : examine(text)));
  const wins = values.filter((value, i) => value !== undefined && favourite[i] === undefined).length;
  let losses = 0;
  for (let i = 0; i < cells.length && losses <= wins * CLEAR_MAJORITY; i++) {
    if (typeof favourite[i] !== 'string') continue;
    values[i] = examine(cells[i]!);
    if (values[i] === undefined) losses++;
  }
  return values;
}

/** Tries each form on the cells, as far as is needed to judge them. */
export function trialsOf<Key>(entrants: readonly Entrant<Key>[], cells: readonly string[]): Trial<Key>[] {
  const probes = probesOf(cells);
  const scores = entrants.map(({ form }) => probes.filter((text) => form(text).ok).length);
  const favourite = entrants[scores.indexOf(Math.max(...scores))]!;
  const values = cells.map(examiner(favourite, cells.length));
  return entrants.map((entrant) => ({
    key: entrant.key,
    values: entrant === favourite ? values : challenge(entrant, values, cells),
  }));
}

/** The cells that any of the trials read. */
export function cellsRead(trials: readonly Trial<unknown>[], cells: readonly string[]): string[] {
  return cells.filter((_, i) => trials.some(({ values }) => typeof values[i] === 'string'));
}

function countFittingOnly({ values }: Trial<unknown>, rival?: Trial<unknown>): number {
  let count = 0;
  for (let i = 0; i < values.length; i++)
    if (values[i] !== undefined && rival?.values[i] === undefined) count++;
  return count;
}

function findDisputed(trials: readonly Trial<unknown>[]): number {
  if (trials.length < 2) return -1;
  return trials[0]!.values.findIndex((_, i) => {
    let reading: string | undefined;
    return trials.some(
      ({ values }) => typeof values[i] === 'string' && values[i] !== (reading ??= values[i]),
    );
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
