// The flags of `imbue inspect` and `imbue csv`. What they do is loaded only when one of them runs.
import { Command, Option } from 'commander';
import type { Io } from '../io.js';
import { addInputFlags, delimiterArgument } from './input-flags.js';
import type { InputFlags } from './input-flags.js';

/** Takes the work of a command that ends later. It gives the exit code. */
export type Defer = (work: Promise<number>) => void;

/** The flags of `imbue inspect`. */
export interface InspectFlags extends InputFlags {
  readonly json?: boolean;
  readonly all?: boolean;
  readonly scores?: boolean;
}

/** The flags of `imbue csv`. */
export interface CsvFlags extends InputFlags {
  readonly to?: string;
  readonly toXlsx?: boolean;
  readonly output?: string;
  readonly toDelimiter?: string;
  readonly grouping: boolean;
  readonly escapeFormulas: boolean;
  readonly bom?: boolean;
  readonly json?: boolean;
  readonly keepGoing?: boolean;
  readonly quiet?: boolean;
}

const INSPECT_EXAMPLES = `
Examples:
  $ imbue inspect statement.csv --from de-DE
  $ imbue inspect statement.csv --from de-DE --json > plan.json`;

const CSV_EXAMPLES = `
A bad cell stops the run, with FILE:LINE:COLUMN and the cause.

Examples:
  $ printf 'Tag;Betrag\\n24.12.2031;-1.234,50\\n' | imbue csv
  Tag,Betrag
  2031-12-24,-1234.50
  $ imbue csv statement.csv --from en-US --to de-DE --bom > for-excel.csv
  $ imbue csv statement.csv --to-xlsx --output statement.xlsx
  $ imbue csv next-month.csv --plan plan.json --json
  $ imbue csv export.csv --column Account=text --column 1=date:dmy`;

/** `imbue inspect` */
export function inspectCommand(io: Io, defer: Defer): Command {
  const command = new Command('inspect')
    .description('Show how a CSV file or workbook would be read, and why.')
    .option('--json', 'print the plan, for --plan')
    .option('--all', 'read past the sample, to count every row and bad cell')
    .option('--scores', "show each column's candidate formats, and their scores")
    .addHelpText('after', INSPECT_EXAMPLES);
  return addInputFlags(command).action((path: string | undefined, flags: InspectFlags) =>
    defer(import('./inspect.js').then(({ inspect }) => inspect(path, flags, io))),
  );
}

/** `imbue csv` */
export function csvCommand(io: Io, defer: Defer): Command {
  const command = new Command('csv')
    .description('Rewrite a CSV file or workbook as clean CSV, JSON Lines or .xlsx.')
    .option('--keep-going', 'list every bad cell, and leave its text in place')
    .option('-q, --quiet', 'do not say what was skipped or assumed')
    .optionsGroup('Output:')
    .option('-o, --output <file>', '(default: standard output)')
    .option('--to <locale>', "write this locale's forms (default: C, for machine values)")
    .option('--to-delimiter <text>', "(default: what the locale's spreadsheets expect)", delimiterArgument)
    .option('--no-grouping', 'write no group separators')
    .option('--no-escape-formulas', "put no ' before a text that starts with =, +, - or @")
    .option('--bom', 'start with a byte-order mark, by which Excel knows UTF-8')
    .addOption(new Option('--json', 'write JSON Lines').conflicts(['to', 'toDelimiter', 'bom']))
    .addOption(new Option('--to-xlsx', 'write a workbook').conflicts(['json', 'toDelimiter', 'bom']))
    .addHelpText('after', CSV_EXAMPLES);
  return addInputFlags(command).action((path: string | undefined, flags: CsvFlags) =>
    defer(import('./csv.js').then(({ csv }) => csv(path, flags, io))),
  );
}
