// What the rows of a table look like, and how a line compares with them.
import { unwrap } from '../columns/cell-text.js';
import type { Line } from './line.js';
import { isStatus, isUnit, isValue } from './look.js';
import type { Look } from './look.js';

/** Sorts of numbers that may name a column, unless its values are such: `10 Yr`, `0042`, `2031`, `5`. */
const NUMBER_SORTS = {
  measure: /^(?!.*\d[.,]\d).*\p{L}/u,
  code: /^0\d+$/,
  year: /^(?:1[89]|2[01])\d\d$/,
  whole: /^\d+$/,
};
type NumberSort = keyof typeof NUMBER_SORTS;

/** What a column's cells mostly look like. */
export interface ColumnProfile {
  readonly look: Look;
  /** The sorts of numbers that its values are not. */
  readonly unusual?: readonly NumberSort[];
  /** Whether words are common among its values, so that one proves nothing. */
  readonly isMixed?: boolean;
}

/** The look of a table's rows. */
export interface Profile {
  /** The usual number of cells. */
  readonly width: number;
  /** The usual number of those that are not blank. */
  readonly filled: number;
  readonly columns: readonly ColumnProfile[];
}

/** What a line has in the columns of numbers and dates. */
export interface Fit {
  /** How many cells look like their column's values. */
  readonly values: number;
  /** How many stand for a missing value. */
  readonly marks: number;
  /** The other cells that are not blank. */
  readonly labels: readonly string[];
  /** The distinct labels that can only be names of columns. */
  readonly names: readonly string[];
  /** Whether some of the labels are numbers in sequence, such as years. */
  readonly isSequence: boolean;
}

const MIXED_SHARE = 0.2;

/** The commonest key among lines. Full lines weigh far more, so that a few rows outvote many titles. */
function commonest<Key>(lines: readonly Line[], keyOf: (line: Line) => Key): Key | undefined {
  const sums = new Map<Key, number>();
  for (const line of lines) sums.set(keyOf(line), (sums.get(keyOf(line)) ?? 0) + line.filled ** 2);
  return [...sums].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function columnProfile(rows: readonly Line[], index: number): ColumnProfile {
  const filled = rows.filter(({ looks }) => looks[index] === 'words' || isValue(looks[index]));
  const look = commonest(filled.toReversed(), ({ looks }) => looks[index]!) ?? 'blank';
  if (!isValue(look)) return { look };
  const texts = filled.filter(({ looks }) => looks[index] === look).map(({ cells }) => unwrap(cells[index]!));
  const unusual = (Object.keys(NUMBER_SORTS) as NumberSort[]).filter((sort) => {
    const count = texts.filter((text) => NUMBER_SORTS[sort].test(text)).length;
    return sort === 'year' || sort === 'whole' ? count <= texts.length / 2 : count === 0;
  });
  return { look, unusual, isMixed: texts.length < filled.length * (1 - MIXED_SHARE) };
}

/** Finds the look of the rows among lines that may include titles and a header. */
export function profileOf(all: readonly Line[]): Profile {
  const lines = all.filter((line) => !line.isRule);
  const width = commonest(lines, ({ cells }) => cells.length) ?? 0;
  const wide = lines.filter(({ cells }) => cells.length > width / 2);
  const withValues = wide.filter(({ looks }) => looks.some(isValue));
  // Lines of words are headers and notes, unless they are clearly the most.
  const isOfValues = commonest([...withValues.slice(0, 1), ...wide.slice(1)], (line) => line.hasValue);
  const voters =
    withValues.length > 0 && (isOfValues || withValues.length >= (wide.length - 1) / 2) ? withValues : wide;
  // The first may be a header whose names are numbers, and each section may repeat it.
  const others = voters.filter((line) => !line.cells.every((cell, i) => cell === voters[0]!.cells[i]));
  const rows = others.length >= voters.length / 2 ? others : voters.slice(voters.length > 1 ? 1 : 0);
  const length = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = Array.from({ length }, (_, i) => columnProfile(rows, i));
  const usual = rows.filter(({ cells }) => cells.length === width);
  return { width, filled: commonest(usual.length > 0 ? usual : rows, ({ filled }) => filled) ?? 0, columns };
}

/** How many columns hold numbers or dates. */
export function valueColumnsIn({ columns }: Profile): number {
  return columns.filter(({ look }) => isValue(look)).length;
}

function isMonotonic(texts: readonly string[]): boolean {
  const steps = texts.slice(1).map((text, i) => Math.sign(Number(text) - Number(texts[i])));
  return steps.every((step) => step !== 0 && step === steps[0]);
}

/** Compares a line with the columns. */
export function fitOf(line: Line, { columns }: Profile): Fit {
  const labels: string[] = [];
  const names = new Set<string>();
  const numbers: { text: string; is: (sort: NumberSort) => boolean }[] = [];
  let marks = 0;
  // No header has an amount past the last column.
  let others = line.cells.slice(columns.length).filter((cell) => /^[-+\d\s.,]*\d[.,]\d+$/.test(cell)).length;
  for (const [i, { look: expected, unusual, isMixed }] of columns.entries()) {
    const look = line.looks[i] ?? 'blank';
    if (!isValue(expected) || look === 'blank') continue;
    const text = unwrap(line.cells[i]!);
    const is = (sort: NumberSort): boolean =>
      unusual?.includes(sort) === true && NUMBER_SORTS[sort].test(text);
    if (look === 'mark') marks++;
    else if (look === 'date' && expected === 'date') others++;
    else if (look === expected && !is('measure') && !is('code')) numbers.push({ text, is });
    else {
      labels.push(text);
      if (!isMixed && !isStatus(text) && !isUnit(text)) names.add(text);
    }
  }
  const texts = numbers.map(({ text }) => text);
  const areYears = numbers.length > (labels.length > 0 ? 0 : 1) && numbers.every(({ is }) => is('year'));
  const areSteps = numbers.length > 2 && numbers.every(({ is }) => labels.length > 0 || is('whole'));
  const isSequence = others === 0 && (areYears || areSteps) && isMonotonic(texts);
  return isSequence
    ? { values: 0, marks, labels: [...labels, ...texts], names: [...names, ...texts], isSequence }
    : { values: others + numbers.length, marks, labels, names: [...names], isSequence };
}
