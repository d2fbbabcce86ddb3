// What every row of a table has in common.
import type { ColumnFormat } from '../column.js';
import { isDateFormat } from '../columns/column-format.js';
import { MAX_MARGIN_LINES } from '../limits.js';
import type { TablePlan } from '../plan/plan.js';
import type { SourceRecord } from '../sources/source.js';
import { usedIn } from './line.js';
import type { Line } from './line.js';
import { isValue, lookOf } from './look.js';
import type { Look } from './look.js';
import { fitOf, profileOf, valueColumnsIn } from './profile.js';
import type { Profile } from './profile.js';
import { totalLabelIn } from './totals.js';

/** What tells a row from other lines. `TablePlan` describes the members that it shares. */
export interface Shape {
  readonly columns: readonly { readonly look: Look; readonly filled: boolean }[];
  readonly minCells: number;
  readonly maxCells: number | null;
  readonly trailingDelimiter: boolean;
  readonly totalsAreRows: boolean;
  /** How many columns the header has, if rows may go on past it with further texts. */
  readonly namedColumns?: number;
}

const NEARLY_ALL = 0.95;
/** The share of the rows that must have a number of cells, for that to be a habit and no damage. */
const HABIT = 0.1;

/** The lines that are rows beyond doubt: they have the date or the values that most have, and are no total. */
function sureRows(lines: readonly Line[], profile: Profile): readonly Line[] {
  const gap = lines.findLastIndex(({ followsGap }) => followsGap);
  const main = gap >= lines.length / 2 ? lines.slice(0, gap) : lines;
  const whole = main.filter(({ record, cells }) => !record.fault && cells.length > profile.width / 2);
  const dates = profile.columns.findIndex(({ look }) => look === 'date');
  const dated = whole.filter(({ cells }) => lookOf(cells[dates] ?? '') === 'date');
  if (dated.length > 0 && dated.length >= whole.length / 3) return dated;
  const rows = valueColumnsIn(profile) === 0 ? whole : whole.filter((line) => line.hasValue);
  const last = rows.at(-1);
  return last === undefined ? lines : rows.length > 1 && totalLabelIn(last) ? rows.slice(0, -1) : rows;
}

/** The numbers of cells that rows have by habit, the commonest first. */
function usualWidths(rows: readonly Line[]): number[] {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .filter(([, count], rank) => rank === 0 || (count > 1 && count >= rows.length * HABIT))
    .map(([width]) => width);
}

/** Whether a value follows the last named column of values, as the decimals of `4,50` do without their quotes. */
function spills(cells: readonly string[], columns: readonly { look: Look }[], named: number): boolean {
  const last = columns.slice(0, named).findLastIndex(({ look }) => isValue(look));
  return isValue(lookOf(cells[last + 1] ?? '')) && last >= 0;
}

/** Whether rows go on past the header by habit, and with nothing out of its place. */
function hasFurtherTexts(rows: readonly Line[], named: number, profile: Profile): boolean {
  const longer = rows.filter(({ used }) => used > named);
  const namedProfile = { ...profile, columns: profile.columns.slice(0, named) };
  const isSound = (line: Line): boolean =>
    fitOf(line, namedProfile).labels.length === 0 && !spills(line.cells, profile.columns, named);
  const isHabit = longer.length >= rows.length * (longer.length > 1 ? HABIT : 1 / 3);
  return longer.length > 0 && isHabit && valueColumnsIn(namedProfile) > 0 && longer.every(isSound);
}

const mostUsed = (lines: readonly Line[]): number =>
  lines.reduce((most, { used }) => Math.max(most, used), 0);

/** Finds the shape of the lines under a header. `trailingDelimiter` holds if it is given. */
export function findShape(
  lines: readonly Line[],
  header: Line | undefined,
  isGrid: boolean,
  trailingDelimiter?: boolean,
): Shape {
  const profile = profileOf([...(header ? [header] : []), ...lines.slice(0, MAX_MARGIN_LINES)]);
  const rows = sureRows(lines, profile);
  const widths = rows.length > 0 ? usualWidths(rows) : [header?.cells.length ?? 0];
  const width = widths[0]!;
  const room = header?.cells.length ?? (trailingDelimiter ? width - 1 : width);
  const isRagged = !isGrid && header !== undefined && hasFurtherTexts(rows, room, profile);
  const usual = rows.filter(({ cells }) => widths.includes(cells.length));
  let count =
    trailingDelimiter === false ? room : Math.min(room, Math.max(mostUsed(usual), header?.used ?? 0));
  if (isRagged || isGrid) count = Math.max(mostUsed(isGrid ? lines : rows), header?.used ?? 0);

  const commonest = rows.filter(({ cells }) => cells.length === width);
  const endsBlank = commonest.filter(({ used }) => used <= count).length >= commonest.length / 2;
  const widest = endsBlank && !isGrid ? Math.max(count, width) : count;
  const columns = Array.from({ length: count }, (_, i) => ({
    look: profile.columns[i]?.look ?? 'blank',
    filled: rows.length > 0 && rows.filter((line) => line.text(i) !== '').length >= rows.length * NEARLY_ALL,
  }));
  const isRowNamedTotal = (line: Line, i: number): boolean =>
    i < Math.min(rows.length - 1, MAX_MARGIN_LINES) &&
    rows[i + 1]!.record.line === line.record.line + 1 &&
    totalLabelIn(line)?.strength === 'likely';
  return {
    columns,
    minCells: isGrid ? count : Math.min(isRagged ? room : count, ...widths),
    // A stray delimiter pushes the last cell out. If that is never blank, blank cells past it hide nothing.
    maxCells: columns.at(-1)?.filled || isRagged ? null : widest,
    trailingDelimiter: trailingDelimiter ?? widest > count,
    totalsAreRows: rows.some(isRowNamedTotal),
    ...(isRagged && { namedColumns: room }),
  };
}

/** What the cells of a format look like. */
export function lookOfFormat(format: ColumnFormat): Look {
  if (format.kind === 'text') return 'words';
  return isDateFormat(format) ? 'date' : 'number';
}

/** The shape that a plan keeps. */
export function shapeInPlan(plan: TablePlan): Shape {
  const { minCells, maxCells, trailingDelimiter, totalsAreRows, namedColumns } = plan;
  const columns = plan.columns.map(({ format, filled }) => ({ look: lookOfFormat(format), filled }));
  return {
    columns,
    minCells,
    maxCells,
    trailingDelimiter,
    totalsAreRows,
    ...(namedColumns !== undefined && { namedColumns }),
  };
}

/** The profile of rows that have a shape. */
export function profileOfShape({ columns }: Shape): Profile {
  return { width: columns.length, filled: columns.filter(({ filled }) => filled).length, columns };
}

/** Whether each of a record's cells is surely in its column. */
export function hasItsCells(
  { cells, fault }: SourceRecord,
  { columns, minCells, maxCells, namedColumns }: Shape,
): boolean {
  if (fault || cells.length < minCells || cells.length > (maxCells ?? Infinity)) return false;
  const used = usedIn(cells);
  return (
    used <= (namedColumns ?? columns.length) ||
    (used <= columns.length && !spills(cells, columns, namedColumns!))
  );
}
