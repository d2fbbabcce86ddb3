// Works out a table's layout and formats from its sample, or takes them from a plan.
import { isBlank } from './cells/cell-text.js';
import type { Look } from './cells/cell-text.js';
import { isDateFormat } from './cells/column-format.js';
import type { Finding } from './cells/contest.js';
import { findFormat } from './cells/detect-column.js';
import type { Settings } from './cells/settings.js';
import type { ColumnFormat } from './column.js';
import type { Cells } from './layout/profile.js';
import { RowSorter } from './layout/row-sorter.js';
import type { Skip } from './layout/row-sorter.js';
import { findShape } from './layout/shape.js';
import type { Shape } from './layout/shape.js';
import { startOf } from './layout/start.js';
import { DEFAULT_SAMPLE_ROWS } from './limits.js';
import { givenFormats } from './options.js';
import type { TablePlan } from './plan.js';
import { hasItsCells } from './row-reader.js';
import type { Sample } from './sample.js';
import { findFormats } from './table-columns.js';
import type { TableOptions } from './table.js';
import type { TextRecord } from './sources/csv/records.js';

/** What a table's sample shows. */
export interface Survey {
  readonly header: TextRecord | undefined;
  /** How many records the header takes. */
  readonly headerLines: number;
  readonly titleLines: number;
  readonly names: readonly (string | null)[];
  readonly shape: Shape;
  readonly findings: readonly Finding[];
  /** The rows from which the formats were found. */
  readonly rows: readonly Cells[];
  /** The sample's records under the header, with the blank ones. */
  readonly body: readonly TextRecord[];
}

function lookOfFormat(format: ColumnFormat): Look {
  if (format.kind === 'text') return 'words';
  return isDateFormat(format) ? 'date' : 'number';
}

function shapeInPlan({ columns, minCells, maxCells, trailingDelimiter, totalsAreRows }: TablePlan): Shape {
  const shapes = columns.map(({ format, filled }) => ({ look: lookOfFormat(format), filled }));
  return { columns: shapes, minCells, maxCells, trailingDelimiter, totalsAreRows };
}

/** The names by which a repeated header is known. */
export function headerNames(names: readonly (string | null)[]): string[] | undefined {
  return names.length > 0 && names.every((name) => name !== null) ? [...names] : undefined;
}

/** Surveys a sample. `skip` takes the titles, and the header's further lines. */
export function survey(sample: Sample, options: TableOptions, settings: Settings, skip: Skip): Survey {
  const { plan, footerLines, sampleRows = DEFAULT_SAMPLE_ROWS } = options;
  const records = sample.records.filter(({ cells }) => !cells.every(isBlank));
  const start = startOf(records, options, sample.reservedLines);
  const titles = start.header ?? start.body;
  const header = start.header === undefined ? undefined : records[start.header];
  records.slice(0, start.body).forEach((record, i) => {
    if (record !== header) skip(record, i < titles ? 'title' : 'header');
  });
  const firstLine = records[start.body]?.line ?? Infinity;
  const body = sample.records.filter(({ line }) => line >= firstLine);

  const shaping = records.slice(start.body, start.body + Math.max(sampleRows, DEFAULT_SAMPLE_ROWS / 10));
  const shape = plan ? shapeInPlan(plan) : findShape(shaping, header?.cells, options.trailingDelimiter);
  const names = shape.columns.map(
    (_, i) => plan?.columns[i]!.name ?? (header ? (header.cells[i] ?? '').trim() : null),
  );
  const sorter = new RowSorter(shape, headerNames(names), footerLines, () => undefined);
  const rows = [...sorter.push(body), ...(sample.isWhole ? sorter.end() : sorter.flush())]
    .slice(0, sampleRows)
    .filter((record) => hasItsCells(record, shape))
    .map(({ cells }) => cells);

  const given = givenFormats(options.columns, names);
  const findings =
    plan?.columns.map(({ format }, i): Finding => {
      if (given[i])
        return findFormat(
          rows.map((cells) => cells[i] ?? ''),
          settings,
          given[i],
        );
      return { format, basis: 'option', reason: 'The plan gives the format', isProven: false };
    }) ?? findFormats(rows, given, settings);
  const columns = shape.columns.map(({ filled }, i) => ({ look: lookOfFormat(findings[i]!.format), filled }));
  return {
    header,
    headerLines: start.body - titles,
    titleLines: (records[titles]?.line ?? 1) - 1,
    names,
    shape: { ...shape, columns },
    findings,
    rows,
    body,
  };
}
