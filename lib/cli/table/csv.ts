import { csvWriter } from '../../table/writers/csv.js';
import { jsonLinesWriter } from '../../table/writers/json-lines.js';
import { outputColumns } from '../../table/writers/writer.js';
import type { OutputColumn, TableWriter } from '../../table/writers/writer.js';
import type { Row } from '../../table/index.js';
import { SAMPLE_LENGTH_PER_ROW } from '../../table/limits.js';
import type { OStream } from '../../stream/ostream.js';
import { EXIT_FAILURE, Failure } from '../failure.js';
import { localeArgument } from '../flags.js';
import type { Io } from '../io.js';
import type { CsvFlags } from './commands.js';
import { reading, sampleSize } from './reading.js';
import type { Reading } from './reading.js';
import { columnLabel, counting, problemFailure, skippedSummary, withTableFlags } from './wording.js';

const BYTE_ORDER_MARK = '\ufeff';

/** Runs `imbue csv`. */
export async function csv(path: string | undefined, flags: CsvFlags, io: Io): Promise<number> {
  const { toDelimiter: delimiter, grouping: useGrouping, escapeFormulas } = flags;
  const locale = localeArgument(flags.to ?? 'C', '--to');
  const writerFor = (columns: readonly OutputColumn[]): TableWriter =>
    flags.json
      ? jsonLinesWriter(columns)
      : csvWriter(columns, { locale, delimiter, useGrouping, escapeFormulas });

  return reading(path, flags, io, async (input) => {
    const sample: Row[] = [];
    let copier: RowCopier | undefined;
    const start = (): RowCopier => {
      const columns = outputColumns(input.table.columns, sample);
      const started = new RowCopier(input, columns, writerFor(columns), flags, io.out);
      started.copy(sample.splice(0));
      return started;
    };
    try {
      for await (const batch of input.batches) {
        if (copier) copier.copy(batch);
        else {
          for (const row of batch) sample.push(row);
          if (isEnough(sample, input, flags)) copier = start();
        }
        if (!io.out.good()) return EXIT_FAILURE;
      }
      copier ??= start();
    } finally {
      if (!flags.quiet) for (const note of notesOn(input, flags)) input.tell(`imbue: ${input.name}: ${note}`);
    }
    if (copier.problems > 0)
      throw new Failure('imbue', `${counting(copier.problems, 'problem')} in ${input.name}`);
    return 0;
  });
}

/** Whether the rows that decide how columns are written are all there. Long rows are not held in their thousands. */
function isEnough(sample: readonly Row[], { table }: Reading, flags: CsvFlags): boolean {
  const most = sampleSize(flags);
  return sample.length >= most || table.bytesRead > most * SAMPLE_LENGTH_PER_ROW;
}

/** Writes rows, and reports their bad cells. */
class RowCopier {
  problems = 0;
  /** The columns in which every amount so far had one currency, by their places. */
  readonly #ofOneCurrency: Map<number, OutputColumn>;

  constructor(
    readonly input: Reading,
    columns: readonly OutputColumn[],
    readonly writer: TableWriter,
    readonly flags: CsvFlags,
    readonly out: OStream,
  ) {
    this.#ofOneCurrency = new Map([...columns.entries()].filter(([, { currencies }]) => currencies.common));
    out.write((flags.bom ? BYTE_ORDER_MARK : '') + writer.head);
  }

  copy(rows: readonly Row[]): void {
    let text = '';
    try {
      for (const row of rows) {
        if (row.problems.length > 0) this.#report(row);
        this.#watchCurrencies(row);
        text += this.writer.row(row);
      }
    } finally {
      this.out.write(text).flush();
    }
  }

  #report({ problems }: Row): void {
    const { name, table, tell } = this.input;
    for (const problem of problems) {
      const failure = problemFailure(name, table, problem);
      if (!this.flags.keepGoing) throw failure;
      tell(failure.message);
      this.problems++;
    }
  }

  /** Rows that are written already cannot get their code, so even --quiet says what it was. */
  #watchCurrencies(row: Row): void {
    const { name, table, tell } = this.input;
    for (const [index, { currencies }] of this.#ofOneCurrency) {
      if (currencies.tagOf(row) === undefined) continue;
      this.#ofOneCurrency.delete(index);
      const found = `${columnLabel(table, index)} has a second currency at line ${row.line}`;
      tell(`imbue: ${name}: ${found}. Its amounts without a code are in ${currencies.common}`);
    }
  }
}

/** What was left out or assumed. */
function notesOn({ table }: Reading, { from }: CsvFlags): string[] {
  const notes = table.columns.flatMap(({ basis, reason }, index) =>
    basis === 'ambiguous' ? `${columnLabel(table, index)} is ambiguous. ${withTableFlags(reason)}` : [],
  );
  if (table.encodingBasis === 'locale') {
    const advice = from === undefined ? '--from or --encoding' : '--encoding';
    notes.unshift(`Not UTF-8, so read as ${table.encoding}. For another encoding, give ${advice}`);
  }
  if (table.skippedCount > 0) notes.push(skippedSummary(table));
  return notes;
}
