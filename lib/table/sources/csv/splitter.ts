// Cuts delimited text into records. No library is used: those that are as fast give no line numbers through
// their public API, and take the rows after a stray quote for one cell.
//
//     record = cell { delimiter cell } newline
//     cell   = '"' { any but '"' | '""' } '"' [ blanks ] | { any but delimiter and newline }
//
// A cell that starts with a quote and breaks that rule ends within its line. A record is made only when all
// the text that bears on it is there, so it makes no difference where the pieces of the text end.
import { MAX_ROW_LENGTH } from '../../limits.js';
import { TableError } from '../../table-error.js';
import type { RecordFault, SourceRecord } from '../source.js';

/** What ends a line. The carriage return of a CRLF is dropped, so that a file may mix it with LF. */
export type Newline = '\n' | '\r';

const QUOTE = 0x22;
const CARRIAGE_RETURN = 0x0d;
/** A longer unfinished record is tried again only when it has doubled, so that small pieces take linear time. */
const SHORT_RECORD = 4096;
/** Prose has commas and semicolons, but so many without a space after them are those of rows. */
const DELIMITERS_OF_ROWS = 4;

/** How often a text occurs in another. */
export function countOf(part: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) count++;
  return count;
}

/** The line ending of a text. Classic Mac files end lines with CR, and may have LF within cells. */
export function newlineOf(text: string): Newline {
  const unquoted = text.replace(/"[^"]*"/g, '');
  return countOf('\r', unquoted.replace(/\r\r?\n/g, '')) > countOf('\n', unquoted) ? '\r' : '\n';
}

/** Takes text in pieces, and gives each record once it is whole. */
export class RecordSplitter {
  /** Why no further record can be made. */
  error: TableError | undefined;
  #text = '';
  #isWhole = false;
  #retryLength = 0;
  /** Where the next record starts, and on which line. */
  #start = 0;
  #line = 1;
  /** The number of cells of the record before. */
  #width = 0;
  /** The next delimiter, which is kept so that lines without one do not each search the whole text. */
  #nextDelimiter = -1;
  /** The end of the last line that was looked at for this record. */
  #reach = 0;
  /** The value of the quoted cell that was read last. */
  #cell = '';

  constructor(
    private readonly delimiter: string,
    private readonly newline: Newline,
  ) {}

  /** The line on which the text so far ends. */
  get lastLine(): number {
    return this.#line + countOf(this.newline, this.#text);
  }

  /** The records that a further piece completes. */
  push(piece: string): SourceRecord[] {
    this.#text += piece;
    const isDue = piece.includes(this.newline) && this.#text.length >= this.#retryLength;
    return isDue || this.#text.length > MAX_ROW_LENGTH ? this.flush() : [];
  }

  /** The last records. */
  end(): SourceRecord[] {
    this.#isWhole = true;
    return this.flush();
  }

  /** The records that are whole so far. */
  flush(): SourceRecord[] {
    const records: SourceRecord[] = [];
    const { length } = this.#text;
    this.#nextDelimiter = -1;
    while (this.#start < length) {
      const start = this.#start;
      const record = this.#readRecord();
      if (this.#reach - start > MAX_ROW_LENGTH) this.error = this.#tooLong(start);
      if (this.error || (this.#reach === length && !this.#isWhole)) {
        this.#start = start;
        break;
      }
      records.push(record);
      this.#line += record.lineCount;
      this.#width = record.cells.length;
    }
    this.#text = this.#text.slice(this.#start);
    this.#start = 0;
    this.#retryLength = this.#text.length > SHORT_RECORD ? 2 * this.#text.length : 0;
    return records;
  }

  #tooLong(start: number): TableError {
    const isOneLine = this.#find(this.newline, start) - start > MAX_ROW_LENGTH;
    const what = isOneLine ? 'does not end' : 'opens a quote that is not closed';
    const message = `Line ${this.#line} ${what} within ${MAX_ROW_LENGTH} characters`;
    return new TableError('too-long', message, this.#line);
  }

  /** The index of a part, or else the end of the text. */
  #find(part: string, from: number): number {
    const at = this.#text.indexOf(part, from);
    return at < 0 ? this.#text.length : at;
  }

  /** Where a line ends without its carriage returns. */
  #trimmed(start: number, end: number): number {
    while (end > start && this.#text.charCodeAt(end - 1) === CARRIAGE_RETURN) end--;
    return end;
  }

  #readRecord(): SourceRecord {
    const text = this.#text;
    const start = this.#start;
    // An array that grows takes thrice the memory.
    const cells = new Array<string>(this.#width);
    let count = 0;
    let lineCount = 1;
    let fault: RecordFault | undefined;
    let lineEnd = (this.#reach = this.#find(this.newline, start));
    for (let at = start; at <= lineEnd;) {
      let end = -1;
      if (text.charCodeAt(at) === QUOTE && !fault) {
        end = this.#readQuoted(at, lineEnd);
        if (end < 0) end = this.#readUndoubled(at, lineEnd);
        if (end < 0) fault = { reason: 'unclosed-quote', column: count + 1 };
      }
      if (end >= 0) {
        cells[count++] = this.#cell;
        for (; lineEnd < end; lineCount++) lineEnd = this.#find(this.newline, lineEnd + 1);
      } else {
        if (this.#nextDelimiter < at) this.#nextDelimiter = this.#find(this.delimiter, at);
        end = Math.min(this.#nextDelimiter, lineEnd);
        cells[count++] = text.slice(at, end < lineEnd ? end : this.#trimmed(at, end));
      }
      at = end + this.delimiter.length;
    }
    if (count < cells.length) cells.length = count;
    this.#start = lineEnd + 1;
    const own = text.slice(start, this.#trimmed(start, lineEnd));
    return { line: this.#line, lineCount, cells, typed: undefined, fault, text: own };
  }

  /** Where a cell ends if only blanks follow this quote of it, or else -1. */
  #endAfter(quote: number): number {
    const text = this.#text;
    for (let at = quote + 1; ; at++) {
      const next = text[at];
      if (next === undefined || next === this.newline || text.startsWith(this.delimiter, at)) return at;
      if (next.trim() !== '') return -1;
    }
  }

  /** Reads a cell whose quotes are in order, and gives its end or else -1. */
  #readQuoted(opening: number, lineEnd: number): number {
    const text = this.#text;
    const first = this.#find('"', opening + 1);
    let closing = first;
    while (text.charCodeAt(closing + 1) === QUOTE) closing = this.#find('"', closing + 2);
    if (closing > this.#reach) this.#reach = this.#find(this.newline, closing);
    if (closing === text.length) return -1;
    const cell = text.slice(opening + 1, closing);
    if (closing > lineEnd && this.#joinsRows(cell)) return -1;
    this.#cell = closing === first ? cell : cell.replaceAll('""', '"');
    return this.#endAfter(closing);
  }

  /**
   * Whether a cell of several lines is rather whole rows between two stray quotes, such as those of
   * `"Til Tuesday` and `12"`. Programs that write tabs often quote nothing.
   */
  #joinsRows(cell: string): boolean {
    const { delimiter, newline } = this;
    const isTabs = delimiter === '\t';
    const swallowed = countOf(delimiter, cell) - (isTabs ? 0 : countOf(`${delimiter} `, cell));
    if (swallowed < (isTabs ? 1 : DELIMITERS_OF_ROWS)) return false;
    const lines = this.#text.slice(this.#start, this.#reach).split(newline);
    const [first, ...later] = lines.map((line) => countOf(delimiter, line) + 1);
    const usual = this.#width > 1 ? this.#width : first;
    // Rows of tabs often leave out their last cells, so one line that looks like a row is enough.
    if (isTabs) return later.some((width) => width > 1 && (width === usual || width === first));
    return first! > 1 && first === usual && later.at(-1) === usual;
  }

  /** Reads a cell such as `"The Mill" Ltd` or `"A "B" C"`, whose quotes stay text. It gives its end or else -1. */
  #readUndoubled(opening: number, lineEnd: number): number {
    const text = this.#text;
    if (this.#nextDelimiter < opening) this.#nextDelimiter = this.#find(this.delimiter, opening);
    const pieceEnd = Math.min(this.#nextDelimiter, lineEnd);
    const piece = text.slice(opening, this.#trimmed(opening, pieceEnd));
    if (countOf('"', piece) % 2 === 0) {
      this.#cell = piece.endsWith('"') ? piece.slice(1, -1) : piece;
      return pieceEnd;
    }
    for (let quote = this.#find('"', opening + 1); quote < lineEnd; quote = this.#find('"', quote + 1)) {
      // A doubled quote closes nothing, so that a cell that was cut off is still a fault.
      if (text.charCodeAt(quote + 1) === QUOTE) quote++;
      else if (this.#endAfter(quote) >= 0) {
        this.#cell = text.slice(opening + 1, quote).replaceAll('""', '"');
        return this.#endAfter(quote);
      }
    }
    return -1;
  }
}

/** The records of a text that may stop anywhere. */
export function recordsOf(text: string, delimiter: string, newline: Newline): SourceRecord[] {
  const splitter = new RecordSplitter(delimiter, newline);
  return [...splitter.push(text), ...splitter.end()];
}
