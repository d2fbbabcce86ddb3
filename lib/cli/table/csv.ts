import { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import { Locale } from '../../../locales/locale.js';
import { FileBuf } from '../../node/files/file-buf.js';
import { Mode } from '../../stream/modes.js';
import { OStream } from '../../stream/ostream.js';
import { writeTable } from '../../table/index.js';
import type { WriteOptions } from '../../table/index.js';
import { columnLabel } from '../../table/writers/writer.js';
import { echo, EXIT_FAILURE, Failure, fromArguments, systemCause, usageFailure } from '../failure.js';
import { localeArgument } from '../flags.js';
import type { Io } from '../io.js';
import type { CsvFlags } from './commands.js';
import { withTable } from './table-input.js';
import type { TableInput } from './table-input.js';
import { counting, otherTablesNote, problemFailure, skippedSummary, withTableFlags } from './wording.js';

function formatOptions(flags: CsvFlags): WriteOptions {
  const { toDelimiter: delimiter, grouping: useGrouping, escapeFormulas, bom } = flags;
  const locale = localeArgument(flags.to ?? 'C', '--to');
  if (flags.json) return { format: 'jsonl' };
  return flags.toXlsx
    ? { format: 'xlsx', locale, useGrouping }
    : { locale, delimiter, useGrouping, escapeFormulas, bom };
}

/** Runs `imbue csv`. */
export async function csv(path: string | undefined, flags: CsvFlags, io: Io): Promise<number> {
  const options = formatOptions(flags);
  if (flags.toXlsx && flags.output === undefined && io.isOutputTerminal)
    throw usageFailure('A workbook is not written to a terminal. Give --output FILE.xlsx');

  return withTable(path, flags, io, async (input) => {
    const { table, name, tell } = input;
    let problems = 0;
    const bytes = fromArguments(() =>
      writeTable(
        { columns: table.columns, batches: () => input.batches },
        {
          ...options,
          sampleRows: flags.sample,
          onProblem(problem) {
            const failure = problemFailure(name, table, problem);
            if (!flags.keepGoing) throw failure;
            tell(failure.message);
            problems++;
          },
          onWarning({ code, message }) {
            // Rows that are written already cannot get their code, so even --quiet says what it was.
            if (!flags.quiet || code === 'second-currency') tell(`imbue: ${name}: ${message}`);
          },
        },
      ),
    );
    try {
      if (flags.output !== undefined) await saveTo(flags.output, bytes);
      else if (!(await copy(bytes, io.out, flags.toXlsx ?? false))) return EXIT_FAILURE;
    } catch (error) {
      // The table does not fit a workbook.
      throw error instanceof RangeError ? new Failure(name, error.message) : error;
    } finally {
      if (!flags.quiet) for (const note of notesOn(input, flags)) tell(`imbue: ${name}: ${note}`);
    }
    if (problems > 0) throw new Failure('imbue', `${counting(problems, 'problem')} in ${name}`);
    return 0;
  });
}

/** Says whether all was written. A stream takes text, so binary output goes as Latin-1, a character for each byte. */
async function copy(chunks: AsyncIterable<Uint8Array>, out: OStream, isBinary: boolean): Promise<boolean> {
  if (isBinary) out.imbue(Locale.classic.with(new CodeCvt({ encoding: 'latin1' })));
  for await (const chunk of chunks) {
    const text = Buffer.from(chunk).toString(isBinary ? 'latin1' : 'utf8');
    if (!out.write(text).flush().good()) return false;
  }
  return true;
}

async function saveTo(path: string, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  const failure = (cause: unknown): Failure =>
    new Failure('imbue', `Cannot write ${echo(path)}: ${systemCause(cause)}`);
  const file = new FileBuf();
  if (!file.open(path, Mode.out)) throw failure(file.cause());
  try {
    const out = new OStream(file);
    if (!(await copy(chunks, out, true))) throw failure(out.cause());
  } finally {
    file.close();
  }
}

/** What was left out or assumed. */
function notesOn({ table }: TableInput, { from, table: chosen }: CsvFlags): string[] {
  const notes = table.columns.flatMap(({ basis, reason }, index) =>
    basis === 'ambiguous'
      ? `${columnLabel(table.columns, index)} is ambiguous. ${withTableFlags(reason)}`
      : [],
  );
  if (table.encodingBasis === 'locale') {
    const others = table.encodingCandidates?.join(' or ');
    const advice = from === undefined ? '--from or --encoding' : '--encoding';
    notes.unshift(
      `Not UTF-8, so read as ${table.encoding}${others ? `, though it may be ${others}` : ''}. For another encoding, give ${advice}`,
    );
  }
  if (table.skippedCount > 0) notes.push(skippedSummary(table));
  const more = chosen === undefined ? otherTablesNote(table) : undefined;
  return more ? [...notes, more] : notes;
}
