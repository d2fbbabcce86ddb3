import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import type { ColumnFormat } from '../../table/index.js';
import { count } from '../flags.js';

/** A column, by its name or its place from 1, and how to read it. */
export type ColumnFlag = readonly [column: string | number, format: ColumnFormat];

/** The flags that say how a table is read. */
export interface InputFlags {
  readonly from?: string;
  readonly sheet?: string;
  readonly table?: number;
  readonly plan?: string;
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly header?: number | false;
  readonly skip?: number;
  readonly skipFooter?: number;
  readonly trailingDelimiter?: boolean;
  readonly trim?: boolean;
  readonly sample?: number;
  readonly placeholder?: readonly string[];
  readonly twoDigitYearStart?: number;
  readonly column?: readonly ColumnFlag[];
}

/**
 *     column = ( name | place ) "=" ( kind [ ":" form ] | a ColumnFormat in JSON )
 *     form   = a decimal mark | "dmy" | "mdy" | "ymd" | a strftime pattern
 */
const COLUMN = /^(.*?)=(?:(text|number|money|percent|datetime|date|time)(?::(.+))?|(\{.*))$/s;

/** Adds the file and the flags that both table commands have. */
export function addInputFlags(command: Command): Command {
  return command
    .argument('[file]', 'the input (default: standard input, as with -)')
    .optionsGroup('Input (what is left out is detected):')
    .option('--from <locale>', 'where the file is from; it only breaks ties')
    .option('--sheet <name>', "a workbook's sheet, by name or number (default: the first with a table)")
    .option('--table <number>', 'which table of the file or the sheet, from 1 (default: the main one)', count)
    .option('--plan <file>', 'what imbue inspect --json printed for a file like this one')
    .option('--encoding <name>', 'of input that has no byte-order mark')
    .option('--delimiter <text>', 'what stands between cells, such as ";" or tab', delimiterArgument)
    .option('--header <line>', 'the line of the header, from 1', count)
    .option('--no-header', 'there is no header')
    .option('--skip <lines>', 'how many title lines there are', count)
    .option('--skip-footer <lines>', 'how many lines at the end are no rows', count)
    .option('--trailing-delimiter', 'each line ends with a delimiter that makes no column')
    .option('--no-trailing-delimiter', 'a delimiter at the end makes a column')
    .option('--trim', 'take the padding off text cells')
    .option('--sample <rows>', 'how many rows detection looks at', count)
    .option('--placeholder <text>', 'a text that stands for no value; may be repeated', repeated(String))
    .option('--two-digit-year-start <year>', 'the earliest year that two digits stand for', count)
    .option(
      '--column <name=format>',
      'such as IBAN=text, Amount=money:, (its decimal mark), 1=date:dmy or Day=date:%Y%m%d; may be repeated',
      repeated(columnArgument),
    );
}

/** A format as `--column` takes it. */
export function formatArgument(format: ColumnFormat): string {
  const { kind, ...rest } = format;
  const [first, ...others] = Object.entries(rest).filter(([, value]) => value !== undefined);
  if (first === undefined) return kind;
  const isShort = others.length === 0 && ['decimal', 'order', 'pattern'].includes(first[0]);
  return isShort ? `${kind}:${first[1] as string}` : JSON.stringify(format);
}

/** Reads a delimiter. A tab is hard to type in a shell. */
export function delimiterArgument(text: string): string {
  if (!/^[^"\r\n]+$/.test(text))
    throw new InvalidArgumentError('Expected a text without quotes or line breaks.');
  return text === 'tab' || text === '\\t' ? '\t' : text;
}

function repeated<T>(read: (text: string) => T): (text: string, earlier: T[] | undefined) => T[] {
  return (text, earlier = []) => [...earlier, read(text)];
}

function columnArgument(text: string): ColumnFlag {
  const [, name, kind, form, json] = COLUMN.exec(text) ?? [];
  if (name === undefined) {
    throw new InvalidArgumentError(
      'Expected NAME=KIND: text, number, money, percent, date, datetime or time.',
    );
  }
  // A longer number, such as a year, is a name.
  const column = /^[1-9]\d{0,2}$/.test(name) ? Number(name) : name;
  // readTable checks the format.
  return [column, (json === undefined ? formatOf(kind!, form) : parseJson(json)) as ColumnFormat];
}

function formatOf(kind: string, form: string | undefined): object {
  if (form === undefined) return { kind };
  if (!/date|time/.test(kind)) return { kind, decimal: form };
  return form.includes('%') ? { kind, pattern: form } : { kind, order: form };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new InvalidArgumentError(
      'Expected a format in JSON, such as {"kind":"money","credit":"negative"}.',
    );
  }
}
