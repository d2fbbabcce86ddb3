// Where a table starts in a sample, and what its rows look like: as the options say, as a plan does, or as detected.
import { excerpt } from '../../../facets/support/excerpt.js';
import { MAX_MARGIN_LINES } from '../limits.js';
import type { TablePlan } from '../plan/plan.js';
import type { Source, SourceRecord } from '../sources/source.js';
import { TableError } from '../table-error.js';
import type { TableOptions } from '../table.js';
import { mainTable, tablesIn } from './blocks.js';
import type { Block } from './blocks.js';
import { findStart, isSubheading } from './header.js';
import type { Start } from './header.js';
import { linesIn } from './line.js';
import type { Line } from './line.js';
import { joinedNames } from './merged-header.js';
import { fitOf } from './profile.js';
import { findShape, profileOfShape, shapeInPlan } from './shape.js';
import type { Shape } from './shape.js';

/** The part of a sample that one table takes. */
export interface Region {
  readonly titles: readonly SourceRecord[];
  /** The line with the names, and any under it that belong to the header. */
  readonly headerRecords: readonly SourceRecord[];
  /** The cells of the line with the names, and of the header's other lines, by which a repeated one is known. */
  readonly header: readonly string[] | undefined;
  readonly subheadings: readonly (readonly string[])[];
  readonly names: readonly (string | null)[];
  /** All the records under the header, which may include further tables. */
  readonly body: readonly SourceRecord[];
  readonly shape: Shape;
  readonly isSpaced: boolean;
  /** The records under the header of each table that the titles include. */
  readonly tablesAbove: readonly (readonly SourceRecord[])[];
}

/** Which table of a sample is wanted: the main one, or the first. A test finds a header that detection misses. */
export type Wanted = 'main' | 'first' | ((cells: readonly string[]) => boolean);

/** How far under the header that was detected the wanted one is looked for. */
const MAX_MISSED_LINES = 20;

type Bounds = Start & { readonly end: number; readonly above?: readonly Block[] };

function mismatch(lines: readonly Line[], names: readonly string[], delimiter: string): TableError {
  const known = new Set(names.filter((name) => name !== ''));
  const shared = (line: Line): number => line.cells.filter((cell) => known.has(cell.trim())).length;
  const closest = lines.toSorted((a, b) => shared(b) - shared(a))[0];
  if (!closest || shared(closest) === 0) {
    const message = `No line has the plan's header, which starts with ${excerpt(names[0] ?? '')} and is split at ${excerpt(delimiter)}. For a part without one, set the header option to false`;
    return new TableError('header-mismatch', message);
  }
  const { cells, line } = closest.record;
  const at = [...names, ...cells].findIndex((_, i) => closest.text(i) !== (names[i] ?? ''));
  const expected = at < names.length ? excerpt(names[at]!) : 'nothing';
  const found = at < cells.length ? excerpt(closest.text(at)) : 'nothing';
  return new TableError(
    'header-mismatch',
    `The plan has ${expected} as column ${at + 1}, and the header on line ${line} has ${found}`,
    line,
  );
}

function startByPlan(lines: readonly Line[], plan: TablePlan, hasHeader: boolean, isFixed: boolean): Start {
  const shape = shapeInPlan(plan);
  const columns = shape.columns.map((column) => ({
    ...column,
    unusual: hasHeader ? (['code'] as const) : [],
  }));
  const profile = { ...profileOfShape(shape), columns };
  if (!hasHeader) {
    // A part of the file has no titles, so a line that can be a row is one.
    const titleLines = isFixed || plan.header ? 0 : plan.titleLines;
    const canBeRow = (line: Line): boolean => {
      const { values, marks, labels } = fitOf(line, profile);
      return (
        line.cells.length >= plan.minCells &&
        !line.hasCaption &&
        (line.filled >= profile.filled ? labels.length <= values : values + marks > 0 && labels.length === 0)
      );
    };
    const body = lines.findIndex((line) => line.record.line > titleLines || canBeRow(line));
    return { header: undefined, body: body < 0 ? lines.length : body };
  }
  if (!plan.header) return { header: 0, body: 1 };
  const names = plan.columns.map(({ name }) => name!);
  const candidates = lines.slice(0, isFixed ? 1 : undefined);
  const header = candidates.findIndex(
    (line, i) =>
      line.hasNames(names) ||
      (plan.headerLines > 1 && joinedNames(line, lines[i + 1])?.join() === names.join()),
  );
  if (header < 0) throw mismatch(candidates.slice(0, MAX_MARGIN_LINES), names, plan.delimiter);
  const belongs = (line: Line): boolean =>
    isSubheading(line, profile) || (!line.hasValue && fitOf(line, profile).names.length > 1);
  let body = header + (lines[header]!.hasNames(names) ? 1 : 2);
  while (body < lines.length && body - header < plan.headerLines && belongs(lines[body]!)) body++;
  return { header, body };
}

function boundsIn(
  lines: readonly Line[],
  { header, titleLines, plan }: TableOptions,
  wanted: Wanted,
): Bounds {
  const hasHeader = header === undefined ? undefined : header !== false;
  const isFixed = typeof header === 'number' || titleLines !== undefined;
  if (lines.length === 0) return { header: undefined, body: 0, end: 0 };
  if (plan) return { ...startByPlan(lines, plan, hasHeader ?? plan.header, isFixed), end: lines.length };
  const first = tablesIn(lines, hasHeader).next().value!;
  if (isFixed) {
    const isNamed = hasHeader ?? findStart(lines.slice(0, MAX_MARGIN_LINES)).header !== undefined;
    return { header: isNamed ? 0 : undefined, body: isNamed ? 1 : 0, end: first.end };
  }
  const named =
    typeof wanted === 'string' || hasHeader === false
      ? -1
      : lines
          .slice(0, Math.min(first.end, first.body + MAX_MISSED_LINES))
          .findIndex(({ cells }) => wanted(cells));
  const isKnown = named < 0 || (first.header !== undefined && named >= first.header && named < first.body);
  if (!isKnown) return { header: named, body: named + 1, end: first.end };
  return wanted === 'main' && first.end < lines.length ? mainTable(tablesIn(lines, hasHeader)) : first;
}

/** The two lines of a workbook's header, if one has cells that are merged across the names in the other. */
function mergedHeader(
  lines: readonly Line[],
  { header, body }: Start,
): { top: number; names: string[] } | undefined {
  for (const top of header === undefined ? [] : [header - 1, header]) {
    const names =
      top >= 0 && (top + 1 < body || lines[top + 1]?.text(0) === '')
        ? joinedNames(lines[top]!, lines[top + 1])
        : undefined;
    if (names) return { top, names };
  }
  return undefined;
}

/** Finds a table in a sample: the main one, or the first. */
export function findRegion(
  records: readonly SourceRecord[],
  source: Source,
  options: TableOptions,
  wanted: Wanted,
): Region {
  const { plan, header: headerLine, titleLines = 0 } = options;
  const { lines: all, isSpaced } = linesIn(records);
  const lastTitle = Math.max(
    typeof headerLine === 'number' ? headerLine - 1 : titleLines,
    source.reservedLines,
  );
  const lines = all.filter(({ record }) => record.line > lastTitle);
  if (typeof headerLine === 'number' && lines[0]?.record.line !== headerLine) {
    const message = `Line ${headerLine} is no header: it is blank, within a cell, or past the end`;
    throw new TableError('header-mismatch', message, headerLine);
  }
  const bounds = boundsIn(lines, options, wanted);
  const merged = source.isGrid && !plan ? mergedHeader(lines, bounds) : undefined;
  const top = merged?.top ?? bounds.header ?? bounds.body;
  const body = Math.max(bounds.body, merged ? top + 2 : 0);
  const header = bounds.header === undefined ? undefined : lines[top];
  const found = plan
    ? shapeInPlan(plan)
    : findShape(lines.slice(body, bounds.end), header, source.isGrid, options.trailingDelimiter);
  const textsOf = (line: Line): string[] => found.columns.map((_, i) => line.text(i));
  const recordsOf = (some: readonly Line[]): SourceRecord[] => some.map(({ record }) => record);
  return {
    titles: recordsOf(all.slice(0, all.length - lines.length + top)),
    headerRecords: recordsOf(lines.slice(top, body)),
    header: header ? textsOf(header) : plan?.header ? plan.columns.map(({ name }) => name!) : undefined,
    subheadings: lines
      .slice(top + 1, body)
      .filter((line) => !line.isRule)
      .map(textsOf),
    names: found.columns.map(
      (_, i) => plan?.columns[i]!.name ?? (merged ? (merged.names[i] ?? '') : (header?.text(i) ?? null)),
    ),
    body: recordsOf(lines.slice(body)),
    shape: source.isGrid ? { ...found, minCells: 0, maxCells: null } : found,
    isSpaced,
    tablesAbove: bounds.above?.map((block) => recordsOf(lines.slice(block.body, block.end))) ?? [],
  };
}
