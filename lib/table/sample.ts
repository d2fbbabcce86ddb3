// Takes the start of a source, from which all is detected.
import type { Settings } from './cells/settings.js';
import { declaredDelimiter, findDelimiter } from './sources/csv/delimiter.js';
import {
  DEFAULT_SAMPLE_ROWS,
  MAX_COLUMNS,
  MAX_MARGIN_LINES,
  MAX_ROW_LENGTH,
  SAMPLE_LENGTH_PER_ROW,
} from './limits.js';
import { TableError } from './table-error.js';
import type { TableOptions } from './table.js';
import { newlineOf, RecordSplitter } from './sources/csv/records.js';
import type { TextRecord } from './sources/csv/records.js';
import { refuseOtherText } from './sources/text/signatures.js';
import type { TextInput } from './sources/text/text-input.js';

/** The first records of a table, and the splitter that goes on after them. */
export interface Sample {
  readonly delimiter: string;
  /** 1 if the first line is `sep=;`, or else 0. */
  readonly reservedLines: number;
  readonly splitter: RecordSplitter;
  readonly records: readonly TextRecord[];
  /** Whether they are all that there is. */
  readonly isWhole: boolean;
}

/** How much text shows the delimiter and the line ending. */
const HEAD_LENGTH = 65_536;

/** Reads as far as the titles and the sample's rows may reach. */
export async function takeSample(
  input: TextInput,
  options: TableOptions,
  settings: Settings,
): Promise<Sample> {
  const {
    plan,
    header,
    titleLines = 0,
    sampleRows = plan && !options.columns ? 0 : DEFAULT_SAMPLE_ROWS,
  } = options;
  let taken = '';
  let text: string | undefined = '';
  while (taken.length < HEAD_LENGTH && (text = await input.next()) !== undefined) taken += text;
  if (text === undefined) input.requireCleanEnd(1, taken);
  const head = taken.slice(0, HEAD_LENGTH);
  refuseOtherText(head);

  const newline = newlineOf(head);
  const declared = declaredDelimiter(head);
  const wholeLines = text === undefined ? head : head.slice(0, head.lastIndexOf(newline) + 1 || undefined);
  const delimiter =
    options.delimiter ?? declared ?? plan?.delimiter ?? findDelimiter(wholeLines, newline, settings);
  const splitter = new RecordSplitter(delimiter, newline);
  const wanted = Math.max(titleLines, Number(header ?? 0)) + MAX_MARGIN_LINES + sampleRows;
  const records = splitter.push(taken);
  let length = taken.length;
  while (records.length < wanted && length < wanted * SAMPLE_LENGTH_PER_ROW + MAX_ROW_LENGTH) {
    if ((text = await input.next()) === undefined) break;
    length += text.length;
    for (const record of splitter.push(text)) records.push(record);
  }
  const isWhole = text === undefined;
  if (isWhole) {
    input.requireCleanEnd(splitter.line, splitter.rest);
    for (const record of splitter.end()) records.push(record);
  }
  const wide = records.slice(0, MAX_MARGIN_LINES).find(({ cells }) => cells.length > MAX_COLUMNS + 1);
  if (wide)
    throw new TableError('too-long', `Line ${wide.line} has more than ${MAX_COLUMNS} cells`, wide.line);
  return { delimiter, reservedLines: declared === undefined ? 0 : 1, splitter, records, isWhole };
}
