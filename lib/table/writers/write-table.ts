import { LocaleError } from '../../../facets/errors.js';
import { ParseError } from '../../../facets/parse-error.js';
import { describe } from '../../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../../facets/support/known-options.js';
import { oneOf, wholeNumber } from '../../../facets/support/option-values.js';
import { Locale, requireLocale } from '../../../locales/locale.js';
import type { ColumnFormat, ColumnKind } from '../column.js';
import { DEFAULT_SAMPLE_ROWS } from '../limits.js';
import { requireDelimiter } from '../options.js';
import type { Problem, Row, Table } from '../table.js';
import { csvWriter } from './csv/csv-writer.js';
import { CurrencyTags } from './currency-tags.js';
import { dataBatches, requireData } from './data-rows.js';
import { jsonLinesWriter } from './json-lines.js';
import type { TableData, WriteOptions } from './options.js';
import { columnLabel, plainFile } from './writer.js';
import type { FileWriter, OutputColumn } from './writer.js';

/** A table that was read, or a user's. */
interface Input {
  readonly columns: readonly { name: string | null; kind: ColumnKind; format?: ColumnFormat }[];
  readonly batches: AsyncIterableIterator<Row[]>;
}

const COMMON_OPTIONS = ['format', 'locale', 'sampleRows', 'onProblem', 'onWarning'];
const OPTIONS_OF_FORMAT = {
  csv: ['delimiter', 'useGrouping', 'escapeFormulas', 'bom'],
  xlsx: ['useGrouping', 'sheet'],
  jsonl: [],
};
/** The sample ends early if its rows are longer than this on average. A cell counts for more than its text. */
const SAMPLE_LENGTH_PER_ROW = 1000;
const CELL_OVERHEAD = 16;
/** What Excel allows. */
const SHEET_NAME = /^(?!')[^\p{Cc}\p{Cs}[\]:*?/\\]{1,31}(?<!')$/u;

function checkOptions(options: WriteOptions): void {
  const format = oneOf('format', options?.format, ['csv', 'xlsx', 'jsonl']);
  requireKnownOptions(options, [...COMMON_OPTIONS, ...OPTIONS_OF_FORMAT[format]]);
  const { locale, sheet } = options;
  if (locale !== undefined) requireLocale(locale);
  requireDelimiter(options.delimiter);
  wholeNumber('sampleRows', options.sampleRows, Number.MAX_SAFE_INTEGER, 1);
  for (const name of ['useGrouping', 'escapeFormulas', 'bom'] as const)
    oneOf(name, options[name], [false, true]);
  for (const name of ['onProblem', 'onWarning'] as const) {
    if (options[name] !== undefined && typeof options[name] !== 'function')
      throw new TypeError(`${name} must be a function, not ${describe(options[name])}`);
  }
  if (sheet !== undefined && (typeof sheet !== 'string' || !SHEET_NAME.test(sheet)))
    throw new RangeError(`sheet must be 1 to 31 characters, without [ ] : * ? / \\, not ${describe(sheet)}`);
}

function inputOf(table: Pick<Table, 'columns' | 'batches'> | TableData): Input {
  if (typeof table === 'object' && table !== null && 'batches' in table)
    return { columns: table.columns, batches: table.batches() };
  const columns = requireData(table);
  return { columns, batches: dataBatches(table, columns) };
}

/** The first batches, which decide how the columns are written. */
async function takeSample({ batches }: Input, sampleRows: number): Promise<Row[][]> {
  const sample: Row[][] = [];
  for (let rows = 0, length = 0; rows < sampleRows && length < sampleRows * SAMPLE_LENGTH_PER_ROW;) {
    const next = await batches.next();
    if (next.done) break;
    sample.push(next.value);
    rows += next.value.length;
    for (const { values } of next.value)
      for (const value of values) length += CELL_OVERHEAD + (value?.length ?? 0);
  }
  return sample;
}

function outputColumns({ columns }: Input, sample: readonly Row[]): OutputColumn[] {
  return columns.map(({ name, kind, format }, index) => ({
    name,
    kind,
    currencies: new CurrencyTags(format ?? { kind }, index, sample),
    isWhole: kind === 'number' && !sample.some(({ values }) => values[index]?.includes('.')),
    length: sample.reduce((most, { values }) => Math.max(most, values[index]?.length ?? 0), 0),
  }));
}

async function writerFor(columns: readonly OutputColumn[], options: WriteOptions): Promise<FileWriter> {
  const { format, locale = Locale.classic } = options;
  if (format === 'xlsx') return (await import('./xlsx/xlsx-writer.js')).xlsxWriter(columns, locale, options);
  return plainFile(format === 'jsonl' ? jsonLinesWriter(columns) : csvWriter(columns, locale, options));
}

function throwProblem({ line, column, error }: Problem): never {
  const { code, message, index, incomplete, details } = error;
  throw new ParseError(code, `Line ${line}, column ${column}: ${message}`, index, incomplete, details);
}

/** Warns once for each column whose rows are written already without the currency that they all had. */
function currencyWatcher(
  columns: readonly OutputColumn[],
  { format, onWarning }: WriteOptions,
): (row: Row) => void {
  // Each cell of a workbook names its currency.
  const watched = new Map(
    [...columns.entries()].filter(([, { currencies }]) => currencies.common && format !== 'xlsx'),
  );
  return (row) => {
    for (const [index, { currencies }] of watched) {
      if (currencies.tagOf(row) === undefined) continue;
      watched.delete(index);
      const found = `${columnLabel(columns, index)} has a second currency at line ${row.line}`;
      onWarning?.({
        code: 'second-currency',
        message: `${found}. Its amounts without a code are in ${currencies.common}`,
      });
    }
  };
}

async function* bytesOf(input: Input, options: WriteOptions): AsyncGenerator<Uint8Array<ArrayBuffer>, void> {
  const { sampleRows = DEFAULT_SAMPLE_ROWS, onProblem = throwProblem } = options;
  try {
    const sample = await takeSample(input, sampleRows);
    const columns = outputColumns(input, sample.flat());
    const writer = await writerFor(columns, options);
    const watchCurrencies = currencyWatcher(columns, options);
    let text = writer.head;
    const flush = function* (isLast: boolean): Generator<Uint8Array<ArrayBuffer>> {
      const bytes = writer.encode(text, isLast);
      text = '';
      if (bytes.length > 0) yield bytes;
    };
    const nextBatch = async (): Promise<Row[] | undefined> =>
      sample.shift() ?? ((await input.batches.next()).value as Row[] | undefined);
    for (let rows = await nextBatch(); rows; rows = await nextBatch()) {
      try {
        for (const row of rows) {
          for (const problem of row.problems) onProblem(problem);
          watchCurrencies(row);
          text += writer.row(row);
        }
      } catch (error) {
        // The rows before a bad one are sound.
        yield* flush(false);
        throw error;
      }
      yield* flush(false);
    }
    yield* flush(true);
  } finally {
    await input.batches.return?.();
  }
}

/**
 * Writes a table that was read, or your own rows, as CSV, an .xlsx workbook or JSON Lines. The bytes come as
 * the rows do, in any runtime. A cell that could not be read throws its `ParseError`, unless there is `onProblem`,
 * and a value of your own that does not fit its column throws a `RangeError`.
 *
 * @example
 * const rows = [['2031-03-09', '-1234.50']];
 * const columns = [{ name: 'Day', kind: 'date' }, { name: 'Sum', kind: 'money', currency: 'EUR' }] as const;
 * await fs.promises.writeFile('sums.xlsx', writeTable({ columns, rows }, { format: 'xlsx' }));
 */
export function writeTable(
  table: Pick<Table, 'columns' | 'batches'> | TableData,
  options: WriteOptions = {},
): AsyncIterableIterator<Uint8Array<ArrayBuffer>> {
  checkOptions(options);
  if (typeof TextEncoder !== 'function') {
    throw new LocaleError('unsupported', 'writeTable needs TextEncoder, which this runtime lacks');
  }
  return bytesOf(inputOf(table), options);
}
