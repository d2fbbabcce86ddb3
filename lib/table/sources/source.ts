// What every kind of file gives the later stages: sheets of records, whatever the bytes were.
import type { ColumnKind } from '../column.js';
import type { EncodingBasis, TableOptions } from '../table.js';

/** A value that a workbook stores as one, so that it needs no detection. */
export interface TypedValue {
  readonly kind: Exclude<ColumnKind, 'text'>;
  /** As a row has it: an exact decimal (0.12 for 12%) or ISO 8601. */
  readonly value: string;
  /** The currency of an amount as its number format has it: an ISO code, or a symbol such as `€` or `$`. */
  readonly currency?: string;
}

/** A cell that holds no value and no text: `#DIV/0!`, or a formula whose result was not stored. */
export interface ErrorCell {
  readonly kind: 'error';
  /** What was expected, as the start of a problem's message. */
  readonly problem: string;
}

/** What a workbook knows of a cell besides its text. */
export type TypedCell = TypedValue | ErrorCell;

/** Why the cells of a record are only a guess. */
export interface RecordFault {
  readonly reason: 'unclosed-quote';
  /** The cell that causes it, counted from 1. */
  readonly column: number;
}

/** The cells of one line, or of several if a cell has line breaks. */
export interface SourceRecord {
  /** The line of the text or the row of the sheet, counted from 1. */
  readonly line: number;
  readonly lineCount: number;
  /** Each cell's text. That of a typed cell is plain: `-1234.5`, `5 €`, `12%`, `2031-03-09`, `#DIV/0!`. */
  readonly cells: readonly string[];
  /** By the index of the cell. Text cells have no entry. */
  readonly typed?: readonly (TypedCell | undefined)[] | undefined;
  readonly fault?: RecordFault | undefined;
  /** The record as delimited text has it. See {@link linesOf}. */
  readonly text?: string;
}

/** A sheet of a workbook, or all of any other file. */
export interface Sheet {
  /** `null` if the file has no sheets. */
  readonly name: string | null;
  readonly hidden: boolean;
  /**
   * The records in order, blank ones included, some hundreds at a time. No batch is empty. If the file is
   * damaged, the records before the damage come first, and then a `TableError`.
   * A workbook's sheet can be read again, and any other only once.
   */
  batches(): AsyncGenerator<SourceRecord[], void>;
}

/** An open file. */
export interface Source {
  /** One at least. */
  readonly sheets: readonly Sheet[];
  /**
   * Whether the file says in which column each cell is, as a workbook does. The number of a record's cells
   * then proves nothing: the blank ones at its end are left out.
   */
  readonly isGrid: boolean;
  /** What stands between cells. A grid has a tab, as when it is copied. */
  readonly delimiter: string;
  /** How many lines at the start are about the file itself, as Excel's `sep=;` is. They are records too. */
  readonly reservedLines: number;
  /** It may change while the basis is `ascii`. */
  readonly encoding: string;
  readonly encodingBasis: EncodingBasis;
  /** If the encoding is a doubtful guess, the others that the bytes may be in. Otherwise it is empty. */
  readonly encodingCandidates: readonly string[];
  readonly bytesRead: number;
  readonly isClosed: boolean;
  /** Releases the bytes. Leaving a sheet's batches does not, since another sheet may follow. */
  close(): Promise<void>;
}

/** The options that bear on a source. They have been checked. */
export type SourceOptions = Pick<TableOptions, 'encoding' | 'delimiter' | 'locale' | 'plan'>;

/** What finding a delimiter needs to know about values, which is the business of a later stage. */
export interface ValueDetector {
  /** Whether a cell looks like a number or a date. */
  isValue(cell: string): boolean;
  /** The kind of the format that reads nearly all of the cells, or else `text`. */
  kindOf(cells: readonly string[]): ColumnKind;
}

/** A record's lines as the file has them. The cells of a grid are joined by tabs. */
export function linesOf({ text, cells, lineCount }: SourceRecord): string[] {
  if (text === undefined) return [cells.join('\t')];
  if (lineCount === 1) return [text];
  const lines = text.split(/\r*\n/);
  return lines.length === lineCount ? lines : text.split('\r');
}

/** The line on which the cell at an index starts. */
export function lineOfCell({ line, lineCount, cells }: SourceRecord, index: number): number {
  if (lineCount === 1) return line;
  const breaksIn = (some: readonly string[], newline: string): number =>
    some.join('').split(newline).length - 1;
  return line + breaksIn(cells.slice(0, index), breaksIn(cells, '\n') === lineCount - 1 ? '\n' : '\r');
}
