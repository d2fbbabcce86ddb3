import { settingsOf } from '../../cells/settings.js';
import type { SourceOptions } from '../open-source.js';
import type { Source, SourceRecord, ValueDetector } from '../source.js';
import { refuseOtherText } from '../text/signatures.js';
import type { TextInput } from '../text/text-input.js';
import { declaredDelimiter, findDelimiter } from './delimiter.js';
import { linesOf, newlineOf, RecordSplitter } from './records.js';
import type { TextRecord } from './records.js';

const HEAD_LENGTH = 65_536;

function recordOf(record: TextRecord): SourceRecord {
  const { line, lineCount, cells, hasOpenQuote } = record;
  const column = hasOpenQuote ? cells.findLastIndex((cell) => cell.startsWith('"')) + 1 || 1 : 0;
  const fault = hasOpenQuote ? { reason: 'unclosed-quote' as const, column } : undefined;
  return { line, lineCount, cells, fault, text: linesOf(record).join('\n') };
}

/** Opens delimited text. */
export async function openCsv(
  input: TextInput,
  options: SourceOptions,
  _values: ValueDetector,
): Promise<Source> {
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
    options.delimiter ??
    declared ??
    options.plan?.delimiter ??
    findDelimiter(wholeLines, newline, settingsOf({ locale: options.locale }));
  const splitter = new RecordSplitter(delimiter, newline);
  async function* batches(): AsyncGenerator<SourceRecord[], void> {
    for (text = taken; text !== undefined; text = await input.next()) {
      const records = splitter.push(text);
      if (records.length > 0) yield records.map(recordOf);
    }
    input.requireCleanEnd(splitter.line, splitter.rest);
    const last = splitter.end();
    if (last.length > 0) yield last.map(recordOf);
  }
  return {
    sheets: [{ name: null, hidden: false, batches }],
    isGrid: false,
    delimiter,
    reservedLines: declared === undefined ? 0 : 1,
    get encoding() {
      return input.choice.encoding;
    },
    get encodingBasis() {
      return input.choice.basis;
    },
    encodingCandidates: [],
    get bytesRead() {
      return input.bytesRead;
    },
    get isClosed() {
      return input.isClosed;
    },
    close: () => input.close(),
  };
}
