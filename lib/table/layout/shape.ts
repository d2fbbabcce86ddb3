// What every row of a table has in common.
import { isBlank, isValue, lookOf } from '../cells/cell-text.js';
import type { Look } from '../cells/cell-text.js';
import { MAX_MARGIN_LINES } from '../limits.js';
import type { TextRecord } from '../sources/csv/records.js';
import { findMainTable } from './main-table.js';
import { followsGap, Profile, usedIn } from './profile.js';
import type { Cells } from './profile.js';
import { endsInTotal, labelOf, mentionsTotal } from './totals.js';

/** What a row has in one column. */
export interface ColumnShape {
  readonly look: Look;
  /** Whether nearly every row fills it, so that a line that does not may be a total or a footer. */
  readonly filled: boolean;
}

/** What tells a row from other lines. */
export interface Shape {
  readonly columns: readonly ColumnShape[];
  /** The fewest cells that a row may have. Some programs leave out the blank ones at the end. */
  readonly minCells: number;
  /** The most, of which those past the columns must be blank. `null` allows any number of them. */
  readonly maxCells: number | null;
  readonly trailingDelimiter: boolean;
  /** Whether rows are named "Total", as in statistics, so that the last of them is no footer. */
  readonly totalsAreRows: boolean;
}

const NEARLY_ALL = 0.95;
/** The share of the rows that must have a number of cells, for that to be a habit and no damage. */
const HABIT = 0.1;

/** The records that are rows beyond doubt: they have values, and are not in a short part after a last gap. */
function sureRows(records: readonly TextRecord[], profile: Profile): Cells[] {
  const gap = records.findLastIndex((_, i) => followsGap(records, i));
  const main = gap >= records.length / 2 ? records.slice(0, gap) : records;
  const dated = profile.columns.findIndex(({ look }) => look === 'date');
  const hasValue = (cells: Cells): boolean =>
    dated >= 0
      ? lookOf(cells[dated] ?? '') === 'date'
      : profile.columns.some(({ look }, i) => isValue(look) && isValue(lookOf(cells[i] ?? '')));
  const rows = main.filter(({ cells, hasOpenQuote }, i) => {
    if (hasOpenQuote || cells.length <= profile.width / 2) return false;
    const mayBeTotal = i === main.length - 1 && cells.some(mentionsTotal);
    return profile.valueColumns === 0 || (hasValue(cells) && !mayBeTotal);
  });
  return (rows.length > 0 ? rows : records).map(({ cells }) => cells);
}

/** The numbers of cells that rows have by habit, the commonest first. */
function usualWidths(rows: readonly Cells[]): number[] {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .filter(([, count], rank) => rank === 0 || (count > 1 && count >= rows.length * HABIT))
    .map(([width]) => width);
}

/** Finds the shape of the records under a header. `trailingDelimiter` holds if it is given. */
export function findShape(
  records: readonly TextRecord[],
  header: Cells | undefined,
  trailingDelimiter: boolean | undefined,
): Shape {
  const first = records.slice(0, MAX_MARGIN_LINES).map(({ cells }) => cells);
  // A second table may follow, and have more rows.
  const { end } = findMainTable([header ?? [''], ...first]);
  const own = end > first.length ? records : records.slice(0, end - 1);
  const profile = new Profile(first.slice(0, own.length));
  const rows = sureRows(own, profile);
  const widths = rows.length > 0 ? usualWidths(rows) : [header?.length ?? 0];
  const width = widths[0]!;
  // Cells past the header's are no column: they may be the decimals of amounts that lack their quotes.
  const room = header?.length ?? (trailingDelimiter ? width - 1 : width);
  const usual = rows.filter(({ length }) => widths.includes(length));
  const used = usual.reduce((most, cells) => Math.max(most, usedIn(cells)), usedIn(header ?? []));
  const count = trailingDelimiter === false ? room : Math.min(room, used);
  const commonest = rows.filter(({ length }) => length === width);
  const endsBlank = commonest.filter((cells) => usedIn(cells) <= count).length >= commonest.length / 2;
  const widest = endsBlank ? Math.max(count, width) : count;

  const columns = Array.from({ length: count }, (_, i) => ({
    look: profile.columns[i]?.look ?? 'nothing',
    filled:
      rows.length > 0 && rows.filter((cells) => !isBlank(cells[i] ?? '')).length >= rows.length * NEARLY_ALL,
  }));
  return {
    columns,
    minCells: Math.min(count, ...widths),
    // A stray delimiter pushes the last cell out. If that is never blank, blank cells past it hide nothing.
    maxCells: columns.at(-1)?.filled ? null : widest,
    trailingDelimiter: trailingDelimiter ?? widest > count,
    totalsAreRows: rows.slice(0, -1).some((cells) => endsInTotal(labelOf(cells))),
  };
}
