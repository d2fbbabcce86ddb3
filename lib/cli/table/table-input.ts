import { LocaleError } from '../../../facets/errors.js';
import type { Locale } from '../../../locales/locale.js';
import { locale } from '../../../locales/named.js';
import { Descriptor, openDescriptor } from '../../node/files/descriptor.js';
import { readAtMost } from '../../node/files/read-at-most.js';
import { Mode } from '../../stream/modes.js';
import { readTable, readTables, TableError } from '../../table/index.js';
import type { ColumnFormat, Row, Table, TableOptions, TablePlan, TableSource } from '../../table/index.js';
import { DEFAULT_SAMPLE_ROWS } from '../../table/limits.js';
import { echo, Failure, isRefusal, readFailure, usageFailure, visible } from '../failure.js';
import { localeArgument } from '../flags.js';
import type { Io } from '../io.js';
import { requireDifferentFiles } from '../same-file.js';
import { Progress } from './progress.js';
import type { ColumnFlag, InputFlags } from './input-flags.js';
import { counting, withTableFlags } from './wording.js';

/** A table that a command is reading. */
export interface TableInput {
  readonly table: Table;
  /** Names the input in messages. */
  readonly name: string;
  /** The table's batches. Taking them moves the progress line. */
  readonly batches: AsyncIterableIterator<Row[]>;
  /** Writes a line to standard error. */
  readonly tell: (message: string) => void;
}

const CHUNK_SIZE = 65_536;
const MAX_PLAN_SIZE = 0x400000; // 4 MiB

/** Opens a table as the flags say, and closes it after `work`. Whatever goes wrong is a {@link Failure}. */
export async function withTable<T>(
  path: string | undefined,
  flags: InputFlags & { readonly output?: string },
  io: Io,
  work: (input: TableInput) => Promise<T>,
): Promise<T> {
  const options = tableOptions(flags);
  const file = path === undefined || path === '-' ? undefined : open(path);
  const name = file ? visible(file.name) : '<stdin>';
  const progress = new Progress(io.showsProgress ? io.err : undefined, file?.size());
  const tell = (message: string): void => {
    progress.erase();
    io.err.write(`${message}\n`);
  };
  try {
    requireDifferentFiles(name, file?.fd ?? io.descriptors?.input, flags.output ?? io.descriptors?.output);
    const chunks = file ? chunksOf(file) : (io.bytes ?? chunksOf(new Descriptor(0, name, Mode.in)));
    const table = await chosenTable(chunks, options, flags.table).catch(asUsageFailure);
    return await work({ table, name, tell, batches: counted(table, progress) });
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    const place = error.code === 'bad-plan' ? echo(flags.plan ?? name) : name;
    throw new Failure(
      error.line === undefined ? place : `${place}:${error.line}`,
      withTableFlags(error.message),
    );
  } finally {
    progress.erase();
    file?.close();
  }
}

/** The table with a number from 1, or else the main one. */
async function chosenTable(
  source: TableSource,
  options: TableOptions,
  wanted: number | undefined,
): Promise<Table> {
  if (wanted === undefined) return readTable(source, options);
  if (wanted === 0) throw usageFailure('--table: Tables are counted from 1');
  // Leaving a loop over them would close the file.
  const tables = readTables(source, options);
  for (let count = 0; ; count++) {
    const { done, value } = await tables.next();
    if (done) throw usageFailure(`--table: There is no table ${wanted}, only ${counting(count, 'table')}`);
    if (count + 1 === wanted) return value;
  }
}

/** How many rows are looked at before anything is printed. */
export function sampleSize({ sample = DEFAULT_SAMPLE_ROWS }: InputFlags): number {
  return sample;
}

function tableOptions(flags: InputFlags): TableOptions {
  const { from, sheet, encoding, delimiter, header, trailingDelimiter, trim, twoDigitYearStart } = flags;
  const plan = flags.plan === undefined ? undefined : readPlan(flags.plan);
  return {
    // The user's own locale says nothing about where a file is from.
    locale: from === undefined ? localeOf(plan) : localeArgument(from, '--from'),
    plan,
    // A longer number, such as a year, is a name.
    sheet: /^[1-9]\d?$/.test(sheet ?? '') ? Number(sheet) : sheet,
    encoding,
    delimiter,
    header,
    titleLines: flags.skip,
    footerLines: flags.skipFooter,
    trailingDelimiter,
    trim,
    columns: flags.column && columnsOption(flags.column),
    sampleRows: flags.sample,
    placeholders: flags.placeholder,
    twoDigitYearStart,
  };
}

/** The locale that a plan was made with. If it needs one that is not built in, `readTable` says so. */
function localeOf(plan: TablePlan | undefined): Locale | undefined {
  const name = plan?.locale;
  try {
    return name && typeof name === 'string' ? locale(name) : undefined;
  } catch (error) {
    if (error instanceof LocaleError) return undefined;
    throw error;
  }
}

function columnsOption(columns: readonly ColumnFlag[]): TableOptions['columns'] {
  if (columns.every(([column]) => typeof column === 'string')) return Object.fromEntries(columns);
  const inOrder: ColumnFormat[] = [];
  for (const [place, format] of columns) {
    if (typeof place === 'string')
      throw usageFailure('--column: Give every column by name, or every one by place');
    inOrder[place - 1] = format;
  }
  return [...inOrder];
}

function readPlan(path: string): TablePlan {
  let bytes: Buffer | undefined;
  try {
    bytes = readAtMost(path, MAX_PLAN_SIZE);
  } catch (error) {
    throw readFailure(path, error);
  }
  // PowerShell redirects output into UTF-16.
  const encoding = bytes?.[0] === 0xff ? 'utf-16le' : 'utf-8';
  try {
    // readTable checks the plan.
    return JSON.parse(new TextDecoder(encoding).decode(bytes)) as TablePlan;
  } catch {
    throw new Failure(echo(path), 'Expected a plan in JSON of at most 4 MiB, as imbue inspect --json prints');
  }
}

function open(path: string): Descriptor {
  try {
    return openDescriptor(path, Mode.in);
  } catch (error) {
    throw readFailure(path, error);
  }
}

/** A chunk is read only when it is asked for, so a slow reader of the output holds back the input. */
function* chunksOf(file: Descriptor): Generator<Uint8Array> {
  for (let offset = 0; ;) {
    const chunk = new Uint8Array(CHUNK_SIZE);
    let length: number;
    try {
      length = file.read(chunk, offset);
    } catch (error) {
      throw readFailure(file.name, error);
    }
    if (length === 0) return;
    offset += length;
    yield chunk.subarray(0, length);
  }
}

function asUsageFailure(error: unknown): never {
  throw isRefusal(error) ? usageFailure(withTableFlags(error.message)) : error;
}

async function* counted(table: Table, progress: Progress): AsyncGenerator<Row[]> {
  let rows = 0;
  for await (const batch of table.batches()) {
    rows += batch.length;
    progress.update(rows, table.bytesRead);
    yield batch;
  }
}
