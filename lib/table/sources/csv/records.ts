// Cuts text into records. Papa Parse splits quoted cells; this adds line numbers, a limit, and a way past a
// stray quote, which would otherwise swallow the rows after it.
import Papa from 'papaparse';
import { MAX_ROW_LENGTH } from '../../limits.js';
import { TableError } from '../../table-error.js';
import { splitUnquoted } from './unquoted.js';

/** What ends a line. The carriage return of a CRLF is dropped, so that a file may mix it with LF. */
export type Newline = '\n' | '\r';

/** Whole lines of the file. They are cut apart only if one is to be shown. */
interface Block {
  readonly text: string;
  readonly line: number;
  readonly newline: Newline;
  lines?: readonly string[];
}

/** The cells of one line, or of several if a quoted cell has line breaks. */
export interface TextRecord {
  readonly line: number;
  readonly lineCount: number;
  readonly cells: readonly string[];
  /** Whether it opens a quote that is not closed. Its cells are then a guess. */
  readonly hasOpenQuote: boolean;
  readonly block: Block;
}

const QUOTE = '"';
const CARRIAGE_RETURN = 0x0d;

/** How often a character occurs in a text. */
export function countOf(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** The line ending of a text. Classic Mac files end lines with CR, and may have LF within cells. */
export function newlineOf(text: string): Newline {
  const unquoted = text.replace(/"[^"]*"/g, '');
  return countOf('\r', unquoted.replace(/\r\r?\n/g, '')) > countOf('\n', unquoted) ? '\r' : '\n';
}

function withoutReturn(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === CARRIAGE_RETURN) end--;
  return end === text.length ? text : text.slice(0, end);
}

function linesIn(block: Block): readonly string[] {
  return (block.lines ??= block.text.split(block.newline));
}

/** A record's lines as the file has them. */
export function linesOf({ block, line, lineCount }: TextRecord): string[] {
  const start = line - block.line;
  return linesIn(block)
    .slice(start, start + lineCount)
    .map(withoutReturn);
}

function hasOddQuotes(text: string): boolean {
  return countOf(QUOTE, text) % 2 === 1;
}

/** Takes text in pieces, and gives each record once it is whole. */
export class RecordSplitter {
  /** The line on which `rest` starts. */
  line = 1;
  /** The text that is in no record yet. */
  rest = '';
  /** While a quote is open, the text is not tried again before it is this long. */
  #retryLength = 0;
  readonly #parser: Papa.Parser;

  constructor(
    private readonly delimiter: string,
    private readonly newline: Newline,
  ) {
    // Papa.parse builds a parser for each chunk, which keeps that chunk's rows alive and takes four times
    // as long. Its "fast mode" is the slower one too.
    this.#parser = new Papa.Parser({ delimiter, newline, fastMode: false });
  }

  /** The records that `text` completes. */
  push(text: string): TextRecord[] {
    this.rest += text;
    const isDue = text.includes(this.newline) && this.rest.length >= this.#retryLength;
    if (!isDue && this.rest.length <= MAX_ROW_LENGTH) return [];
    const end = this.rest.lastIndexOf(this.newline);
    const records = end < 0 ? [] : this.#split(end, false);
    this.#retryLength = this.rest.includes(this.newline) ? 2 * this.rest.length : 0;
    if (records.length === 0 && this.rest.length > MAX_ROW_LENGTH) throw this.#tooLong();
    return records;
  }

  /** The last records. */
  end(): TextRecord[] {
    if (this.rest === '') return [];
    return this.#split(this.rest.length - (this.rest.endsWith(this.newline) ? 1 : 0), true);
  }

  #tooLong(): TableError {
    const what = this.rest.includes(this.newline) ? 'opens a quote that is not closed' : 'does not end';
    const message = `Line ${this.line} ${what} within ${MAX_ROW_LENGTH} characters`;
    return new TableError('too-long', message, this.line);
  }

  #parse(text: string): Papa.ParseResult<string[]> {
    return this.#parser.parse(text, 0, false) as Papa.ParseResult<string[]>;
  }

  #record(block: Block, cells: string[], lineCount: number, hasOpenQuote = false): TextRecord {
    const last = cells.length - 1;
    cells[last] = withoutReturn(cells[last]!);
    const record = { line: this.line, lineCount, cells, hasOpenQuote, block };
    this.line += lineCount;
    return record;
  }

  /** Splits `rest` up to the line break at `end`. */
  #split(end: number, isLast: boolean): TextRecord[] {
    const { newline } = this;
    const text = this.rest.slice(0, end);
    const block: Block = { text, line: this.line, newline };
    // With its line break, so that blanks after a last quote are taken as on any other line.
    const lines = end < this.rest.length ? this.rest.slice(0, end + 1) : text + newline;
    const records: TextRecord[] = [];
    if (!text.includes(QUOTE)) {
      splitUnquoted(lines, this.delimiter, newline, (cells) => records.push(this.#record(block, cells, 1)));
      this.rest = this.rest.slice(end + 1);
      return records;
    }
    const { data, errors } = this.#parse(lines);
    const sound = errors[0]?.row ?? data.length - 1;
    const hasBreaksInCells = countOf(newline, text) + 1 !== sound;
    for (let i = 0; i < sound; i++) {
      const cells = data[i]!;
      const breaks = hasBreaksInCells ? cells.reduce((sum, cell) => sum + countOf(newline, cell), 0) : 0;
      records.push(this.#record(block, cells, 1 + breaks));
    }
    const unfinished = errors.length > 0 ? this.#splitByLine(block, records, isLast) : [];
    this.rest = [...unfinished, this.rest.slice(end + 1)].join(newline);
    return records;
  }

  /** Goes on through a block whose quotes are not in order. It returns the lines that need more text. */
  #splitByLine(block: Block, records: TextRecord[], isLast: boolean): readonly string[] {
    const lines = linesIn(block);
    let closing = 0;
    for (let i = this.line - block.line; i < lines.length; i = this.line - block.line) {
      const cells = this.#cellsOfLine(lines[i]!);
      if (cells) {
        records.push(this.#record(block, cells, 1));
        continue;
      }
      closing = Math.max(closing, i + 1);
      while (closing < lines.length && !hasOddQuotes(lines[closing]!)) closing++;
      if (closing === lines.length && !isLast) return lines.slice(i);
      const span =
        closing < lines.length
          ? this.#parse([...lines.slice(i, closing + 1), ''].join(this.newline))
          : undefined;
      records.push(
        span?.errors.length === 0 && span.data.length === 2
          ? this.#record(block, span.data[0]!, closing + 1 - i)
          : this.#record(block, lines[i]!.split(this.delimiter), 1, true),
      );
    }
    return [];
  }

  /** A line's cells, unless it leaves a quote open. Quotes that were not doubled are kept as text. */
  #cellsOfLine(line: string): string[] | undefined {
    const { data, errors } = this.#parse(line + this.newline);
    if (errors.length === 0) return data[0];
    // As in: "The Mill" Ltd;5
    const pieces = withoutReturn(line).split(this.delimiter);
    if (!pieces.some(hasOddQuotes)) return pieces.map((piece) => piece.replace(/^"(.*)"$/, '$1'));
    return errors.some(({ code }) => code === 'MissingQuotes') ? undefined : data[0];
  }
}

/** The records of a text that may stop anywhere. */
export function recordsOf(text: string, delimiter: string, newline: Newline): TextRecord[] {
  const splitter = new RecordSplitter(delimiter, newline);
  splitter.rest = text;
  return splitter.end();
}
