import { describe } from '../../facets/support/excerpt.js';
import type { ColumnKind } from './column.js';
import { findFormats } from './columns/find-formats.js';
import { columnOf } from './columns/finding.js';
import { settingsOf } from './columns/settings.js';
import type { Settings } from './columns/settings.js';
import { openTable } from './open-table.js';
import type { TablePlace } from './open-table.js';
import { checkOptions, givenFormats, listNames, requireEncoding } from './options.js';
import { withPlan } from './plan/check-plan.js';
import { isValue, lookOf } from './regions/look.js';
import { RecordQueue } from './regions/record-queue.js';
import type { Region, Wanted } from './regions/region.js';
import { openSource } from './sources/open-source.js';
import type { Sheet } from './sources/source.js';
import { nextRegion } from './survey.js';
import type { TableFile } from './survey.js';
import { TableError } from './table-error.js';
import type { Table, TableOptions, TableSource } from './table.js';

/** The share of a file's lines that one format must read, for the file to have one column. */
const NEARLY_ALL = 0.9;

function kindOf(cells: readonly string[], settings: Settings): ColumnKind {
  const { kind, tryParse } = columnOf(findFormats([{ name: null, cells }], settings)[0]!, settings);
  return cells.filter((cell) => tryParse(cell).ok).length >= cells.length * NEARLY_ALL ? kind : 'text';
}

/** Checks the options, and opens the source. With `isStrict`, a format for no column is an error. */
export async function openFile(
  bytes: TableSource,
  given: TableOptions,
  isStrict: boolean,
): Promise<TableFile> {
  checkOptions(given);
  requireEncoding(given.encoding);
  const options = withPlan(given);
  const settings = settingsOf(options);
  const detector = {
    isValue: (cell: string) => isValue(lookOf(cell)),
    kindOf: (cells: readonly string[]) => kindOf(cells, settings),
  };
  const source = await openSource(bytes, options, detector);
  return {
    source,
    options,
    settings,
    proofs: new Map(),
    formatsOf: (names) => givenFormats(options.columns, names, isStrict),
  };
}

/** The sheet that the option names, or else those that are not hidden. */
function sheetsOf({ source: { sheets }, options: { sheet: wanted } }: TableFile): readonly Sheet[] {
  if (wanted === undefined)
    return sheets.some(({ hidden }) => !hidden) ? sheets.filter(({ hidden }) => !hidden) : sheets;
  const sheet = typeof wanted === 'number' ? sheets[wanted - 1] : sheets.find(({ name }) => name === wanted);
  if (sheet) return [sheet];
  const known = sheets[0]!.name === null ? 'it is no workbook' : listNames(sheets.map(({ name }) => name));
  throw new RangeError(`The file has no sheet ${describe(wanted)}: ${known}`);
}

/** Whether a sheet has more than a cover's titles and notes. */
function isTable({ header, body, shape: { columns } }: Region): boolean {
  const hasValues = columns.some(({ look }) => isValue(look));
  const rows = body.filter(({ cells }) => !/[:：]\s*$/.test(cells[0] ?? '')).length;
  return header ? rows > 0 && (hasValues || columns.length > 1) : rows > 1 && hasValues;
}

/** The first or main table of each sheet that has one. If none has, what the first sheet with any cell holds. */
async function* placesIn(file: TableFile, wanted: Wanted): AsyncGenerator<TablePlace, void> {
  const sheets = sheetsOf(file);
  const open = async (sheet: Sheet): Promise<TablePlace> => {
    const queue = new RecordQueue(sheet);
    return {
      sheet,
      queue,
      region: await nextRegion(queue, file.source, file.options, wanted),
      hasOthers: false,
    };
  };
  let [hasFound, fallback]: [boolean, Sheet | undefined] = [false, undefined];
  for (const sheet of sheets.length > 1 ? sheets : []) {
    const place = await open(sheet).catch(unlessMismatch);
    if (place && isTable(place.region)) {
      hasFound = true;
      yield place;
    } else {
      if (place?.region.names.length) fallback ??= sheet;
      await place?.queue.close();
    }
  }
  if (!hasFound) yield await open(fallback ?? sheets[0]!);
}

/** Where a file has several tables, one that lacks the plan's header is not the one that is meant. */
function unlessMismatch(error: unknown): undefined {
  if (error instanceof TableError && error.code === 'header-mismatch') return undefined;
  throw error;
}

/** Each table of an open file, which is closed after them. */
export async function* tablesOf(file: TableFile, wanted: Wanted = 'first'): AsyncGenerator<Table, void> {
  // These two say where the first table starts.
  const later = {
    ...file.options,
    titleLines: undefined,
    header: typeof file.options.header === 'number' ? undefined : file.options.header,
  };
  let hasOthers = false;
  try {
    for await (const { sheet, queue, region: first } of placesIn(file, wanted)) {
      for (let region: Region | undefined = first; region?.names.length; hasOthers = true) {
        const { table, pass } = openTable(file, { sheet, queue, region, hasOthers }, false);
        yield table;
        await pass();
        region = queue.isEmpty
          ? undefined
          : await nextRegion(queue, file.source, later, wanted).catch(unlessMismatch);
      }
    }
  } finally {
    await file.source.close();
  }
}

/**
 * Opens a CSV or TSV file or a workbook as it is: it finds the encoding, the delimiter, the header and each
 * column's format in a sample, and then streams the rows. Of several tables it gives the main one.
 * It rejects with a {@link TableError} if the source is no table.
 *
 * @example
 * const table = await readTable('Tag;Betrag\n24.12.2031;-1.234,50 €\n', { locale: locale('de') });
 * for await (const { values } of table.rows()) console.log(values); // ['2031-12-24', '-1234.50']
 */
export async function readTable(source: TableSource, options: TableOptions = {}): Promise<Table> {
  const file = await openFile(source, options, true);
  try {
    const places = placesIn(file, 'main');
    const place = (await places.next()).value!;
    // Damage in another sheet is no reason to refuse this one.
    const other = await places.next().catch(() => undefined);
    await other?.value?.queue.close();
    return openTable(file, { ...place, hasOthers: other?.done !== true }, true).table;
  } catch (error) {
    await file.source.close();
    throw error;
  }
}

/**
 * Gives each table of a file, and of each sheet that is not hidden, in order. Read a table's rows before you
 * take the next table. Leaving the loop releases the source.
 *
 * @example
 * for await (const table of readTables(file)) console.log(table.columns.map(({ name }) => name));
 */
export async function* readTables(
  source: TableSource,
  options: TableOptions = {},
): AsyncGenerator<Table, void> {
  yield* tablesOf(await openFile(source, options, false));
}
