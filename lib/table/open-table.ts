// Joins the stages into the object that a caller sees.
import { columnOf } from './columns/finding.js';
import type { TablePlan } from './plan/plan.js';
import type { RecordQueue } from './regions/record-queue.js';
import type { Region } from './regions/region.js';
import { RowSorter } from './regions/row-sorter.js';
import { iterate } from './rows/iterate.js';
import type { Closable } from './rows/iterate.js';
import { RowReader } from './rows/row-reader.js';
import { RowStream } from './rows/row-stream.js';
import type { Sheet } from './sources/source.js';
import { survey } from './survey.js';
import type { TableFile } from './survey.js';
import type { Row, Table } from './table.js';

/** Where a table stands. */
export interface TablePlace {
  readonly sheet: Sheet;
  readonly queue: RecordQueue;
  readonly region: Region;
  /** Whether the file is known to have other tables. */
  readonly hasOthers: boolean;
}

/** A table, and the way to the one after it. */
export interface OpenTable {
  readonly table: Table;
  /** Moves to the end of the table, whose rows are lost unless they are all in the sample. */
  readonly pass: () => Promise<void>;
}

/** Opens the table in a region. If it is the only one that is read, it takes the rest of its sheet, and closes the file. */
export function openTable(file: TableFile, place: TablePlace, isOnly: boolean): OpenTable {
  const { source, options, settings } = file;
  const { sheet, queue } = place;
  const { region, findings, planOf } = survey(place.region, queue.isEmpty, file);
  const { names, shape, headerRecords } = region;
  const columns = findings.map((finding, i) => ({ name: names[i]!, ...columnOf(finding, settings) }));
  const areProven = findings.map(({ isProven = false }) => isProven);
  const reader = new RowReader(columns, areProven, shape, options.trim ?? false, settings);
  for (const record of region.titles) reader.skip(record, 'title');
  for (const record of headerRecords.slice(1)) reader.skip(record, 'header');
  const sorter = new RowSorter(region, options.footerLines, reader);
  const stream = new RowStream(queue, sorter, reader, isOnly, region.body);

  let plan: TablePlan | undefined;
  let isTaken = false;
  const state: Closable = {
    isClosed: false,
    async close() {
      state.isClosed = true;
      if (isOnly) await Promise.all([source.close(), queue.close()]);
    },
  };
  const take = <Item>(itemsOf: (rows: Row[]) => readonly Item[]): AsyncIterableIterator<Item> => {
    if (isTaken || state.isClosed)
      throw new TypeError('The table is closed, or its rows are taken already. Call readTable again');
    isTaken = true;
    return iterate(stream.batches(), state, itemsOf);
  };
  const table: Table = {
    columns,
    ...(sheet.name !== null && { sheet: sheet.name, sheets: source.sheets.map(({ name }) => name!) }),
    delimiter: source.delimiter,
    headerLine: headerRecords[0]?.line ?? null,
    trailingDelimiter: shape.trailingDelimiter,
    skipped: reader.skipped.lines,
    get skippedCount() {
      return reader.skipped.count;
    },
    get hasMoreTables() {
      return place.hasOthers || region.tablesAbove.length > 0 || sorter.nextTable !== undefined;
    },
    get encoding() {
      return source.encoding;
    },
    get encodingBasis() {
      return source.encodingBasis;
    },
    get encodingCandidates() {
      return source.encodingCandidates;
    },
    get bytesRead() {
      return source.bytesRead;
    },
    get plan() {
      plan ??= planOf();
      const { encoding, encodingBasis } = source;
      return encodingBasis === 'ascii' || encodingBasis === 'text' ? plan : { ...plan, encoding };
    },
    rows: () => take((rows) => rows),
    batches: () => take((rows) => [rows]),
    close: () => state.close(),
  };
  const pass = (): Promise<void> => {
    state.isClosed ||= !stream.hasEnded;
    return stream.drain();
  };
  return { table, pass };
}
