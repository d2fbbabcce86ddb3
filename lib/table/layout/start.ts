// Where a table starts: as the options say, as a plan does, or as its records look.
import { excerpt } from '../../../facets/support/excerpt.js';
import { isValue, lookOf } from '../cells/cell-text.js';
import { MAX_MARGIN_LINES } from '../limits.js';
import type { TablePlan } from '../plan.js';
import { TableError } from '../table-error.js';
import type { TableOptions } from '../table.js';
import type { TextRecord } from '../sources/csv/records.js';
import { findStart } from './header.js';
import type { Start } from './header.js';
import { usedIn } from './profile.js';
import { hasNames } from './row-sorter.js';

function mismatch(records: readonly TextRecord[], names: readonly string[], delimiter: string): TableError {
  const shared = ({ cells }: TextRecord): number => cells.filter((cell) => known.has(cell.trim())).length;
  const known = new Set(names.filter((name) => name !== ''));
  const closest = records.reduce<TextRecord | undefined>(
    (best, each) => (shared(each) > (best ? shared(best) : 0) ? each : best),
    undefined,
  );
  if (!closest) {
    const message = `No line has the plan's header, which starts with ${excerpt(names[0] ?? '')} and is split at ${excerpt(delimiter)}. For a part without one, set the header option to false`;
    return new TableError('header-mismatch', message);
  }
  const { cells, line } = closest;
  const at = [...names, ...cells].findIndex((_, i) => (cells[i] ?? '').trim() !== (names[i] ?? ''));
  const expected = at < names.length ? excerpt(names[at]!) : 'nothing';
  const found = at < cells.length ? excerpt(cells[at]!.trim()) : 'nothing';
  return new TableError(
    'header-mismatch',
    `The plan has ${expected} as column ${at + 1}, and the header on line ${line} has ${found}`,
    line,
  );
}

function startByPlan(
  records: readonly TextRecord[],
  plan: TablePlan,
  hasHeader: boolean,
  isFixed: boolean,
): Start {
  if (!hasHeader) {
    // A part of the file has no titles, so a line that can be a row is one.
    const canBeRow = ({ cells }: TextRecord): boolean =>
      cells.length >= plan.minCells &&
      usedIn(cells) >= plan.columns.findLastIndex(({ filled }) => filled) + 1 &&
      plan.columns.every(
        ({ format, filled }, i) => !filled || format.kind === 'text' || isValue(lookOf(cells[i] ?? '')),
      );
    const titleLines = isFixed || plan.header ? 0 : plan.titleLines;
    const body = records.findIndex((record) => record.line > titleLines || canBeRow(record));
    return { header: undefined, body: body < 0 ? records.length : body };
  }
  if (!plan.header) return { header: 0, body: 1 };
  const names = plan.columns.map(({ name }) => name!);
  const candidates = isFixed ? records.slice(0, 1) : records;
  const header = candidates.findIndex(({ cells }) => hasNames(cells, names));
  if (header < 0) throw mismatch(candidates, names, plan.delimiter);
  // Units under the names: words in every column of values that has anything.
  const isSubheading = ({ cells }: TextRecord): boolean => {
    const looks = plan.columns.flatMap(({ format }, i) =>
      format.kind === 'text' ? [] : [lookOf(cells[i] ?? '')],
    );
    return !looks.some(isValue);
  };
  let body = header + 1;
  while (body < records.length && body - header < plan.headerLines && isSubheading(records[body]!)) body++;
  return { header, body };
}

/** Finds the start among a table's records, none of them blank. The first `reserved` lines are titles. */
export function startOf(
  records: readonly TextRecord[],
  { header, titleLines, plan }: TableOptions,
  reserved: number,
): Start {
  const givenTitles = typeof header === 'number' ? header - 1 : titleLines;
  const first = records.filter(({ line }) => line <= Math.max(givenTitles ?? 0, reserved)).length;
  const rest = records.slice(first, first + MAX_MARGIN_LINES);
  if (typeof header === 'number' && rest[0]?.line !== header) {
    throw new TableError(
      'header-mismatch',
      `Line ${header} is no header: it is blank, within a cell, or past the end`,
      header,
    );
  }
  if (rest.length === 0) return { header: undefined, body: first };

  const hasHeader = header === undefined ? undefined : header !== false;
  let start: Start;
  if (plan) start = startByPlan(rest, plan, hasHeader ?? plan.header, givenTitles !== undefined);
  else if (givenTitles === undefined) start = findStart(rest, hasHeader);
  else if (hasHeader ?? findStart(rest, undefined).header !== undefined) start = { header: 0, body: 1 };
  else start = { header: undefined, body: 0 };
  return { header: start.header === undefined ? undefined : first + start.header, body: first + start.body };
}
