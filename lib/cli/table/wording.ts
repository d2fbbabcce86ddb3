// What the table commands say about a table.
import { excerpt } from '../../../facets/support/excerpt.js';
import type { Problem, SkippedLine, Table } from '../../table/index.js';
import { Failure } from '../failure.js';
import { withFlagNames } from '../flag-names.js';

/** The flag for each option of `readTable`. */
const FLAG_OF_OPTION: Readonly<Record<string, string>> = {
  locale: '--from',
  plan: '--plan',
  sheet: '--sheet',
  encoding: '--encoding',
  delimiter: '--delimiter',
  header: '--header',
  titleLines: '--skip',
  footerLines: '--skip-footer',
  trailingDelimiter: '--trailing-delimiter',
  columns: '--column',
  sampleRows: '--sample',
  placeholders: '--placeholder',
  twoDigitYearStart: '--two-digit-year-start',
};

const MAX_LISTED_RANGES = 10;

/** Respells the options of `readTable` in a message as flags. */
export function withTableFlags(message: string): string {
  const flagFor = (option: string): string | undefined =>
    Object.hasOwn(FLAG_OF_OPTION, option) ? FLAG_OF_OPTION[option] : undefined;
  return withFlagNames(
    message.replace('set the header option to false', 'give --no-header'),
    flagFor,
    Object.keys(FLAG_OF_OPTION),
  );
}

/** `FILE:LINE:COLUMN: cause`, with the flags that would settle a doubt. */
export function problemFailure(name: string, table: Table, problem: Problem): Failure {
  const { line, column, error } = problem;
  return new Failure(`${name}:${line}:${column}`, withTableFlags(error.message) + adviceFor(table, problem));
}

function adviceFor({ columns }: Table, { column, error, earlierRowsInDoubt }: Problem): string {
  const { kind } = columns[column - 1] ?? {};
  const form = { decimal: ',', order: 'dmy' }[error.details.option ?? ''];
  const flag = `--column ${column}=${kind}${form === undefined ? '' : `:${form}`}`;
  if (earlierRowsInDoubt) return '. Read the file again with a larger --sample, or with --column';
  if (error.details.reason !== 'ambiguous' || form === undefined) return '';
  return `. Give --from LOCALE, or a format as in ${flag}`;
}

/** What to give for the file's other tables, if it has any. */
export function otherTablesNote({ hasMoreTables, sheet, sheets = [] }: Table): string | undefined {
  if (!hasMoreTables) return undefined;
  if (sheets.length < 2) return 'The file has more tables. Choose one with --table, counted from 1';
  return `The file has more tables, and this one is on the sheet ${excerpt(sheet!)}. Choose one with --sheet or --table`;
}

/** Such as `Skipped 4 lines: 1-3 (title), 20 (footer)`. */
export function skippedSummary({ skipped, skippedCount }: Table): string {
  const ranges: { first: SkippedLine; last: number }[] = [];
  for (const each of skipped) {
    const range = ranges.at(-1);
    if (range?.first.reason === each.reason && range.last === each.line - 1) range.last = each.line;
    else ranges.push({ first: each, last: each.line });
  }
  const listed = ranges
    .slice(0, MAX_LISTED_RANGES)
    .map(({ first, last }) => `${first.line}${last > first.line ? `-${last}` : ''} (${first.reason})`);
  const hasMore = ranges.length > listed.length || skippedCount > skipped.length;
  return `Skipped ${counting(skippedCount, 'line')}: ${listed.join(', ')}${hasMore ? ' and more' : ''}`;
}

/** Such as `1 row` or `2 rows`. */
export function counting(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
