import { excerpt } from '../../../facets/support/excerpt.js';
import { displayWidth } from '../../format/index.js';
import type { EncodingBasis, Problem, Row, Table, TableColumn } from '../../table/index.js';
import { echo, visible } from '../failure.js';
import type { Io } from '../io.js';
import { columnLabel } from '../../table/writers/writer.js';
import { formatArgument } from './input-flags.js';
import type { InspectFlags } from './commands.js';
import { withTable, sampleSize } from './table-input.js';
import type { TableInput } from './table-input.js';
import { counting, otherTablesNote, problemFailure, withTableFlags } from './wording.js';

/** What reading the rows showed. */
interface Tally {
  rows: number;
  isComplete: boolean;
  problemCount: number;
  readonly firstProblems: Problem[];
  /** For each column, a cell and what it was read as. */
  readonly examples: (string | undefined)[];
}

const MAX_LISTED_PROBLEMS = 10;
const MAX_LISTED_LINES = 50;
const SCORE_PARTS = ['score', 'cells', 'siblings', 'name', 'hint', 'prior'] as const;

const ENCODING_REASONS: Readonly<Record<EncodingBasis, string>> = {
  mark: 'by its byte-order mark',
  bytes: 'by its bytes',
  ascii: 'all is ASCII',
  locale: 'not UTF-8, so a guess from the locale and the text',
  option: 'by --encoding',
  plan: 'by the plan',
  text: 'already text',
};

/** Runs `imbue inspect`. */
export function inspect(path: string | undefined, flags: InspectFlags, io: Io): Promise<number> {
  return withTable(path, flags, io, async (input) => {
    const tally = await tallyRows(input, flags.all ? Infinity : sampleSize(flags));
    const sections = flags.json ? [[JSON.stringify(input.table.plan, null, 2)]] : report(input, tally, flags);
    io.out.write(sections.map((lines) => `${lines.join('\n')}\n`).join('\n'));
    return 0;
  });
}

async function tallyRows({ table, batches }: TableInput, most: number): Promise<Tally> {
  const tally: Tally = { rows: 0, isComplete: true, problemCount: 0, firstProblems: [], examples: [] };
  for await (const batch of batches) {
    for (const row of batch) {
      if (tally.rows === most) return { ...tally, isComplete: false };
      tally.rows++;
      tally.problemCount += row.problems.length;
      tally.firstProblems.push(...row.problems.slice(0, MAX_LISTED_PROBLEMS - tally.firstProblems.length));
      table.columns.forEach((column, index) => (tally.examples[index] ??= exampleOf(column, row, index)));
    }
  }
  return tally;
}

function exampleOf(
  { kind }: TableColumn,
  { cells, values, currencies }: Row,
  index: number,
): string | undefined {
  const value = values[index];
  if (!value) return undefined;
  if (kind === 'text') return excerpt(value);
  return `${excerpt(cells[index]!.trim())} is ${echo(value)} ${currencies[index] ?? ''}`;
}

function report({ table, name }: TableInput, tally: Tally, flags: InspectFlags): string[][] {
  const { rows, isComplete, problemCount, firstProblems, examples } = tally;
  const layout = aligned([
    ...(table.sheet === undefined ? textLayout(table) : sheetLayout(table)),
    ['Header', table.headerLine === null ? 'none' : `line ${table.headerLine}`],
    ['Rows', isComplete ? `${rows}` : `more than ${rows} (--all reads on)`],
  ]);
  const columns = table.columns.flatMap(({ name, kind, basis, reason, candidates = [] }, index) => [
    [`${index + 1}`, excerpt(name ?? ''), kind, examples[index] ?? ''],
    ['', '', '', `${basis}: ${withTableFlags(reason)}`],
    ...candidates.map((format) => [
      '',
      '',
      '',
      `--column ${shellWord(`${index + 1}=${formatArgument(format)}`)}`,
    ]),
  ]);
  const skipped = table.skipped
    .slice(0, MAX_LISTED_LINES)
    .map(({ line, reason, text }) => [`line ${line}`, reason, echo(text)]);
  const problems = firstProblems.map((problem) => problemFailure(name, table, problem).message);
  return [
    layout,
    section(counting(table.columns.length, 'column'), aligned(columns)),
    ...(flags.scores ? table.columns.map((_, index) => scoresOf(table, index)) : []),
    section(counting(table.skippedCount, 'skipped line'), aligned(skipped), table.skippedCount),
    section(counting(problemCount, 'problem'), problems, problemCount),
    flags.table === undefined ? [otherTablesNote(table) ?? []].flat() : [],
  ].filter((lines) => lines.length > 0);
}

function textLayout(table: Table): string[][] {
  const others = table.encodingCandidates?.join(' or ');
  const reason = ENCODING_REASONS[table.encodingBasis] + (others ? `; it may be ${others}` : '');
  return [
    ['Encoding', `${table.encoding} (${reason})`],
    ['Delimiter', delimiterOf(table)],
  ];
}

function sheetLayout({ sheet, sheets = [] }: Table): string[][] {
  const all = sheets.map((name, i) => `${i + 1} ${excerpt(name)}`).join(', ');
  return [['Sheet', excerpt(sheet!)], ...(sheets.length > 1 ? [['All sheets', all]] : [])];
}

function scoresOf({ columns }: Table, index: number): string[] {
  const rows = (columns[index]!.scores ?? []).map((each) => [
    ...SCORE_PARTS.map((part) => `${Math.round(each[part])}`),
    visible(formatArgument(each.format)),
  ]);
  const lines = rows.length > 0 ? aligned([[...SCORE_PARTS, 'format'], ...rows]) : [];
  return section(`${columnLabel(columns, index)}, scores`, lines);
}

/** An argument as a POSIX shell takes it, so that it can be copied. */
function shellWord(text: string): string {
  return /^[\w=:,.%/-]+$/.test(text) ? text : `'${visible(text).replaceAll("'", "'\\''")}'`;
}

function delimiterOf({ delimiter, trailingDelimiter }: Table): string {
  return (
    (delimiter === '\t' ? 'tab' : excerpt(delimiter)) +
    (trailingDelimiter ? ', also at the end of each line' : '')
  );
}

/** A heading over its lines, which are the first of `total`. Without any, it is left out. */
function section(heading: string, lines: readonly string[], total = lines.length): string[] {
  if (lines.length === 0) return [];
  const more = total > lines.length ? [`and ${total - lines.length} more`] : [];
  return [`${heading}:`, ...[...lines, ...more].map((line) => `  ${line}`)];
}

function aligned(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, i) =>
    rows.reduce((most, row) => Math.max(most, displayWidth(row[i]!)), 0),
  );
  const padded = (cell: string, i: number): string => cell + ' '.repeat(widths[i]! - displayWidth(cell));
  return rows.map((row) => row.map(padded).join('  ').trimEnd());
}
