// Finds the records that show what a table's rows look like, so that titles and later tables get no vote.
import { isValue, lookOf } from '../cells/cell-text.js';
import { filledIn, hasCaption, isRule } from './profile.js';
import type { Cells } from './profile.js';
import { mentionsTotal } from './totals.js';

/** A part of the records. */
export interface MainTable {
  /** No record above this one is a row. */
  readonly start: number;
  readonly end: number;
  /** Where its entries with a date and an amount start, if it has some. They are never a mere summary. */
  readonly firstEntry: number | undefined;
}

/** So many entries make a table without a header. Under one, a second entry does. */
const ENTRIES_WITHOUT_HEADER = 3;

/** Whether any cell looks like a number or a date. */
export function hasValue(cells: Cells): boolean {
  return cells.some((cell) => isValue(lookOf(cell)));
}

function isEntry(cells: Cells): boolean {
  const looks = cells.map(lookOf);
  return (
    looks.includes('date') && looks.includes('number') && !hasCaption(cells) && !cells.some(mentionsTotal)
  );
}

/** It starts at the last line of words that is fuller than all above it, unless entries came before that. */
export function findMainTable(records: readonly Cells[]): MainTable {
  const last = records.findLastIndex(hasValue);
  let [start, fullest, entries] = [0, 0, 0];
  let firstEntry: number | undefined;
  for (const [i, cells] of records.slice(0, last + 1).entries()) {
    if (isRule(cells)) continue;
    if (filledIn(cells) > fullest && !hasValue(cells)) {
      if (firstEntry !== undefined) return { start, end: i, firstEntry };
      start = i;
    }
    fullest = Math.max(fullest, filledIn(cells));
    if (firstEntry !== undefined) continue;
    entries = isEntry(cells) ? entries + 1 : 0;
    const above = records[i - entries];
    const hasHeader = above !== undefined && filledIn(above) >= filledIn(cells) && !hasValue(above);
    if (entries >= (hasHeader ? 2 : ENTRIES_WITHOUT_HEADER)) firstEntry = i + 1 - entries;
  }
  return { start, end: records.length, firstEntry };
}
