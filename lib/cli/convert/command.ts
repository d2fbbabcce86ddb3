import { Command } from 'commander';
import { isBlank } from '../../../facets/support/fold.js';
import { Locale } from '../../../locales/locale.js';
import { ParseError } from '../../../facets/parse-error.js';
import { codeCvtFor } from '../../node/encodings/legacy-code-cvt.js';
import { FileBuf } from '../../node/files/file-buf.js';
import { Mode } from '../../stream/modes.js';
import type { OStream } from '../../stream/ostream.js';
import type { StreamBuf } from '../../stream/buffers/stream-buf.js';
import { dateConverter } from '../values/dates.js';
import type { DateConversion } from '../values/dates.js';
import { fromArguments, readFailure, visible } from '../failure.js';
import { diagnose } from './diagnose.js';
import type { Diagnosis } from './diagnose.js';
import { flagOf } from '../flag-names.js';
import { count, localeArgument } from '../flags.js';
import type { Kind } from '../flags.js';
import type { Io } from '../io.js';
import { LineReader } from './line-reader.js';
import { numberConverter } from '../values/numbers.js';
import type { NumericOptions } from '../values/numbers.js';
import { addOptionFlags, optionsOf } from '../option-flags.js';
import { requireDifferentFiles } from '../same-file.js';
import { refusalOf } from '../value-command.js';
import type { Rewrite } from '../value-command.js';

interface Options extends DateConversion, NumericOptions {
  readonly from: string;
  readonly to: string;
  readonly as: Kind;
  readonly header: number;
}

/** Enough to see past the titles of a bank's export. */
const PREVIEW_LINES = 100;

const EXAMPLES = `
The locale C stands for machine values: plain decimals, amounts with no symbol,
and ISO 8601. A date's style, fields, zone and calendar are those of the output,
which is UTF-8. A bad line stops the run, with FILE:LINE:COLUMN and the cause.
For several columns, use imbue csv.

Examples:
  $ printf '3.456,78\\n' | imbue convert --from de-DE --to C
  3456.78
  $ imbue convert --from de-DE --to en-US --as money --header 1 prices.txt
  $ imbue convert --from fr-FR --to C --encoding windows-1252 export.txt
  $ imbue convert --from C --to de-DE --as date --date-style long days.txt`;

/** `imbue convert` */
export function convertCommand({ input, out, descriptors }: Io): Command {
  const command = new Command('convert')
    .description('Rewrite one value a line from one locale to another.')
    .argument('[file]', 'the input (default: standard input, as with -)')
    .requiredOption('--from <name>', 'the locale of the input, such as de-DE or C')
    .requiredOption('--to <name>', 'the locale of the output')
    .option('--encoding <name>', 'of input that has no byte-order mark', 'utf-8')
    .option('--header <n>', 'copy the first n lines as they are', count, 0)
    .addHelpText('after', EXAMPLES);
  return addOptionFlags(command).action(
    (path: string | undefined, options: Options & { encoding: string }) => {
      const { encoding, header, ...conversion } = options;
      const rewrite = converter(conversion);
      const decoding = Locale.classic.with(fromArguments(() => codeCvtFor(encoding), '--encoding'));
      const file = path === undefined || path === '-' ? undefined : open(path);
      try {
        const name = file ? visible(path!) : '<stdin>';
        requireDifferentFiles(name, file ? path : descriptors?.input, descriptors?.output);
        const source = file ?? input;
        source.pubimbue(decoding);
        convertLines(source, name, { ...conversion, header }, rewrite, out);
      } finally {
        file?.close();
      }
    },
  );
}

function converter({ as, from: fromName, to: toName, ...flags }: Omit<Options, 'header'>): Rewrite {
  const [from, to] = [localeArgument(fromName, '--from'), localeArgument(toName, '--to')];
  const options = optionsOf(flags);
  return fromArguments(() =>
    as === 'date' ? dateConverter(from, to, options) : numberConverter(as, from, to, options),
  );
}

function open(path: string): FileBuf {
  const file = new FileBuf();
  if (file.open(path, Mode.in)) return file;
  throw readFailure(path, file.cause());
}

function convertLines(
  source: StreamBuf,
  name: string,
  options: Options,
  rewrite: Rewrite,
  out: OStream,
): void {
  const lines = new LineReader(source, name);
  let hasSeenValue = false;
  const diagnosis = (): Diagnosis =>
    diagnose(lines.preview(hasSeenValue ? 1 : PREVIEW_LINES), (line) => converts(line, rewrite));
  while (out.good()) {
    // Whoever feeds a pipe slowly sees each answer before the next line is awaited.
    source.flushTie(out);
    const line = lines.next(() => diagnosis().severalColumns);
    if (line === undefined) return;
    const value = withoutQuotes(line);
    if (lines.number <= options.header) out.write(`${line}\n`);
    else if (isBlankText(value)) out.write('\n');
    else {
      try {
        out.write(`${rewrite(value)}\n`);
        hasSeenValue = true;
      } catch (error) {
        const { column, cause } = refusalOf(error, value, inputFlagOf);
        const place = value === line ? column : column + 1;
        if (!(error instanceof ParseError)) throw lines.failure(place, cause);
        const { severalColumns, titleLines } = diagnosis();
        const header = titleLines === undefined ? undefined : lines.number + titleLines - 1;
        const hint =
          precisionHint(error, options) ?? (hasSeenValue ? '' : firstLineHint(line, header, options));
        const namesFlag = cause !== error.message;
        throw lines.failure(place, severalColumns ?? (namesFlag ? cause : cause + hint));
      }
    }
  }
}

/** The flag for an option of the input. In `convert`, --time-zone and --calendar are those of the output. */
function inputFlagOf(option: string): string {
  return flagOf(['pattern', 'timeZone', 'calendar'].includes(option) ? `from-${option}` : option);
}

function converts(line: string, rewrite: Rewrite): boolean {
  try {
    rewrite(withoutQuotes(line));
    return true;
  } catch {
    return false;
  }
}

function precisionHint({ code }: ParseError, { as }: Options): string | undefined {
  const isTooFine = code === 'too-precise' && as === 'money';
  return isTooFine ? '. For finer amounts, give --maximum-fraction-digits' : undefined;
}

/** Advice for a line that is refused before any value. `header` is the last line that may be a title. */
function firstLineHint(line: string, header: number | undefined, { as, fromPattern }: Options): string {
  // --header would copy a faulty value unconverted, and digits without a letter are rarely a title.
  const mayBeTitle = header !== undefined && (/\p{L}/u.test(line) || !/\p{Nd}/u.test(line));
  const title = mayBeTitle ? `. If this line is a title, give --header ${header}` : '';
  return as === 'date' && fromPattern === undefined
    ? `${title}. For another form, give --from-pattern`
    : title;
}

/** A spreadsheet that saves one column as CSV quotes each value that holds a comma. */
function withoutQuotes(line: string): string {
  return line[0] === '"' && line.indexOf('"', 1) === line.length - 1 ? line.slice(1, -1) : line;
}

function isBlankText(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (!isBlank(text.charCodeAt(i))) return false;
  return true;
}
