import type { Source, SourceOptions, SourceRecord, ValueDetector } from '../source.js';
import type { TextReader } from '../text/text-reader.js';
import { HEAD_LENGTH, textSource } from '../text/text-source.js';
import { declaredDelimiter, findDelimiter } from './delimiter.js';
import { newlineOf, RecordSplitter } from './splitter.js';

/** The first line of a data logger's file in Campbell Scientific's layout, which describes the logger. */
const LOGGER_LINE = /^"?TOA5"?[,\t]/;

async function* batchesOf(input: TextReader, splitter: RecordSplitter): AsyncGenerator<SourceRecord[], void> {
  for (let text: string | undefined = ''; text !== undefined;) {
    text = await input.next();
    // The text before bad bytes is sound, but its last line is not whole.
    const records =
      text !== undefined ? splitter.push(text) : input.hasFault ? splitter.flush() : splitter.end();
    if (records.length > 0) yield records;
    if (splitter.error) throw splitter.error;
  }
  input.requireCleanEnd(splitter.lastLine);
}

/** Opens delimited text that starts with `head`. */
export function openCsv(
  input: TextReader,
  head: string,
  options: SourceOptions,
  values: ValueDetector,
): Source {
  const newline = newlineOf(head);
  const declared = declaredDelimiter(head);
  const lines = head.length < HEAD_LENGTH ? head : head.slice(0, head.lastIndexOf(newline) + 1 || undefined);
  const delimiter =
    options.delimiter ??
    declared ??
    options.plan?.delimiter ??
    findDelimiter(lines, newline, values, options.locale);
  const splitter = new RecordSplitter(delimiter, newline);
  const reservedLines = declared !== undefined || LOGGER_LINE.test(head) ? 1 : 0;
  const layout = { isGrid: false, delimiter, reservedLines };
  return textSource(input, layout, () => batchesOf(input, splitter));
}
