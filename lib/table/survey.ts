// Takes a sample of a sheet, and finds the next table in it: its region, and then its columns' formats.
import type { ColumnFormat } from './column.js';
import { findFormats } from './columns/find-formats.js';
import type { ColumnInput } from './columns/find-formats.js';
import type { Finding } from './columns/finding.js';
import type { Proof } from './columns/scores.js';
import type { Settings } from './columns/settings.js';
import { DEFAULT_SAMPLE_ROWS, MAX_MARGIN_LINES } from './limits.js';
import { PLAN_VERSION } from './plan/plan.js';
import type { TablePlan } from './plan/plan.js';
import { LOCALE_TRIAL_ROWS, needsLocale, planColumnOf, plannedFinding } from './plan/planned-formats.js';
import type { RecordQueue } from './regions/record-queue.js';
import { findRegion } from './regions/region.js';
import type { Region, Wanted } from './regions/region.js';
import { RowSorter } from './regions/row-sorter.js';
import { hasItsCells, lookOfFormat } from './regions/shape.js';
import type { Source, SourceRecord } from './sources/source.js';
import type { TableOptions } from './table.js';

/** An open file, and what the caller has said of it. */
export interface TableFile {
  readonly source: Source;
  readonly options: TableOptions;
  readonly settings: Settings;
  /** What the tables so far prove of the file's decimal marks and orders, each once. */
  readonly proofs: Map<string, Proof>;
  /** As much as is known of the formats of columns with these names. */
  readonly formatsOf: (names: readonly (string | null)[]) => readonly (ColumnFormat | undefined)[];
}

/** What a sample shows of one table. */
export interface Survey {
  readonly region: Region;
  readonly findings: readonly Finding[];
  /** The plan, but for the encoding, which later bytes may yet settle. */
  readonly planOf: () => TablePlan;
}

/** Reads as far as a table's titles and the rows of its sample may reach, and finds the table there. */
export async function nextRegion(
  queue: RecordQueue,
  source: Source,
  options: TableOptions,
  wanted: Wanted,
): Promise<Region> {
  const { header, titleLines = 0, sampleRows = DEFAULT_SAMPLE_ROWS } = options;
  const count = Math.max(titleLines, Number(header ?? 0)) + MAX_MARGIN_LINES + sampleRows;

  const region = findRegion(await queue.sample(count), source, options, wanted);
  if (region.titles.length <= MAX_MARGIN_LINES || queue.isEmpty) return region;
  // Earlier tables have taken up the sample.
  return {
    ...region,
    body: [...region.body, ...(await queue.sample(Math.max(0, sampleRows - region.body.length)))],
  };
}

/** The rows of a region whose cells are in their columns. A line that only a sum can decide is no evidence. */
function soundRows(
  region: Region,
  isWhole: boolean,
  { footerLines, sampleRows = DEFAULT_SAMPLE_ROWS }: TableOptions,
): SourceRecord[] {
  const rows: SourceRecord[] = [];
  const ignore = (): void => undefined;
  const sorter = new RowSorter(region, footerLines, {
    row: (record) => rows.push(record),
    doubtfulRow: ignore,
    skip: ignore,
    proofOf: () => 'unknown',
  });
  sorter.push(region.body);
  sorter.end(isWhole);
  return rows.slice(0, sampleRows).filter((record) => hasItsCells(record, region.shape));
}

function planOf(
  region: Region,
  findings: readonly Finding[],
  needsItsLocale: () => boolean,
  { source, options, settings }: TableFile,
): TablePlan {
  const { names, headerRecords, body } = region;
  const { columns, ...shape } = region.shape;
  const { plan } = options;
  return {
    version: PLAN_VERSION,
    locale: options.locale?.name() ?? plan?.locale ?? null,
    needsLocale: plan?.needsLocale ?? needsItsLocale(),
    encoding: plan?.encoding ?? null,
    delimiter: source.delimiter,
    header: plan?.header ?? headerRecords.length > 0,
    headerLines: plan?.headerLines ?? headerRecords.length,
    titleLines: plan?.titleLines ?? ((headerRecords[0] ?? body[0])?.line ?? 1) - 1,
    footerLines: options.footerLines ?? null,
    ...shape,
    trim: options.trim ?? false,
    placeholders: settings.placeholders,
    twoDigitYearStart: settings.twoDigitYearStart ?? null,
    columns: findings.map((finding, i) => planColumnOf(finding, names[i]!, columns[i]!.filled)),
  };
}

/** Finds a table's formats with the evidence of the tables before it, and adds its own for those after it. */
function findInFile(inputs: readonly ColumnInput[], { settings, proofs }: TableFile): Finding[] {
  const findings = findFormats(inputs, settings, [...proofs.values()]);
  for (const { proof } of findings)
    if (proof) proofs.set(`${proof.choice} ${proof.shape}`, { ...proof, column: undefined });
  return findings;
}

function cellsAt(rows: readonly SourceRecord[], index: number): ColumnInput['cells'] {
  return rows.map(({ cells, typed }) => typed?.[index] ?? cells[index] ?? '');
}

/** Finds the formats of a region's columns, or takes them from the plan. */
export function survey(found: Region, isWhole: boolean, file: TableFile): Survey {
  const { options, settings } = file;
  const { plan } = options;
  for (const rows of found.tablesAbove)
    findInFile(rows[0]?.cells.map((_, i) => ({ name: null, cells: cellsAt(rows, i) })) ?? [], file);
  const rows = soundRows(found, isWhole, options);
  const inputs = file.formatsOf(found.names).map((given, i) => ({
    name: found.names[i]!,
    cells: cellsAt(rows, i),
    given,
  }));
  const findings =
    plan?.columns.map((column, i) =>
      inputs[i]!.given
        ? findFormats([inputs[i]!], settings)[0]!
        : plannedFinding(column, inputs[i]!, settings),
    ) ?? findInFile(inputs, file);
  const columns = found.shape.columns.map(({ filled }, i) => ({
    look: lookOfFormat(findings[i]!.format),
    filled,
  }));
  const region = { ...found, shape: { ...found.shape, columns } };
  const trialRows = rows
    .slice(0, LOCALE_TRIAL_ROWS)
    .map(({ cells, typed }) => cells.map((cell, i) => (typed?.[i] ? '' : cell)));
  return {
    region,
    findings,
    planOf: () => planOf(region, findings, () => needsLocale(trialRows, findings, settings), file),
  };
}
