// The public types of a table.
import type { ParseError } from '../../facets/parse-error.js';
import type { CellOptions, Column, ColumnFormat, ColumnKind } from './column.js';
import type { TablePlan } from './plan/plan.js';

/** The part of a web `ReadableStream` that is used. */
export interface ChunkStream {
  /** Locks the stream. */
  getReader(): {
    read(): Promise<{ done: boolean; value?: Uint8Array | string }>;
    cancel(): Promise<void>;
  };
}

/** A table's text or bytes, a `Blob`, a Node or web stream, or any iterable of chunks. Never a path. */
export type TableSource =
  | string
  | Uint8Array
  | ArrayBuffer
  | { stream(): ChunkStream }
  | ChunkStream
  | AsyncIterable<Uint8Array | string>
  | Iterable<Uint8Array | string>;

/** The options of `readTable`. What is left out comes from `plan`, or else is detected. Any other is an error. */
export interface TableOptions extends CellOptions {
  /** An earlier table's plan. */
  readonly plan?: TablePlan;
  /** A workbook's sheet, by name or by number from 1. Default: the first that has a table. */
  readonly sheet?: string | number;
  /** A name that `TextDecoder` knows, such as `windows-1252`. A byte-order mark outranks it. */
  readonly encoding?: string;
  /** What stands between cells. */
  readonly delimiter?: string;
  /** The line of the header, counted from 1; `true` if it follows the titles; `false` if there is none. */
  readonly header?: number | boolean;
  /** How many lines stand before the header, or before the rows if there is none. */
  readonly titleLines?: number;
  /** How many lines at the end are no rows, not counting blank ones. */
  readonly footerLines?: number;
  /** Whether each line ends with a delimiter that makes no column. */
  readonly trailingDelimiter?: boolean;
  /** Whether text cells lose their padding. Default `false`. Other cells always do. */
  readonly trim?: boolean;
  /** Kinds or formats, by the columns' names or in their order. The rest is detected. */
  readonly columns?:
    Readonly<Record<string, ColumnKind | ColumnFormat>> | readonly (ColumnKind | ColumnFormat | undefined)[];
  /** How many rows detection looks at. Default 5,000. */
  readonly sampleRows?: number;
}

/** A column of a table. */
export interface TableColumn extends Column {
  /** Its header without padding, which may be empty or repeated; `null` if the table has no header. */
  readonly name: string | null;
}

/** A cell that could not be read, or a row whose cells could not be told apart. */
export interface Problem {
  /** The line of the file on which the cell starts, counted from 1. */
  readonly line: number;
  /** The cell's place in its row, counted from 1. */
  readonly column: number;
  /** The cell's text, or the whole row's. */
  readonly text: string;
  /** The cause. */
  readonly error: ParseError;
  /** Whether the cell proves a format that would have given earlier rows other values. */
  readonly earlierRowsInDoubt: boolean;
}

/** A row of a table. */
export interface Row {
  /** The line of the file on which it starts, counted from 1. */
  readonly line: number;
  /** For each column: an exact decimal, ISO 8601 or text; `null` for a blank, a placeholder or a problem. */
  readonly values: (string | null)[];
  /** For each column, the ISO code that the cell names, if any. */
  readonly currencies: readonly (string | undefined)[];
  /** What could not be read. */
  readonly problems: readonly Problem[];
  /** The cells as the file has them, without their quotes. There may be more or fewer than columns. */
  readonly cells: readonly string[];
}

/** A line that is neither a row, the header nor blank. */
export interface SkippedLine {
  /** Counted from 1. */
  readonly line: number;
  /** Its first 1,000 characters. */
  readonly text: string;
  /** `header` is a repeated header or its second line, `total` a total or balance among the rows, and `rule` a drawn line. */
  readonly reason: 'title' | 'header' | 'total' | 'rule' | 'footer';
}

/**
 * What settled the encoding: a byte-order `mark`; the `bytes`, which are valid UTF-8 or plainly UTF-16;
 * nothing yet, as all was `ascii`; the `locale`'s usual code page, or a guess from the text; an `option`; the `plan`; or the source was `text`.
 */
export type EncodingBasis = 'mark' | 'bytes' | 'ascii' | 'locale' | 'option' | 'plan' | 'text';

/** An open table. Read its rows to the end, leave the loop, or call `close`: each releases the source. */
export interface Table {
  /** What was found out about each column. */
  readonly columns: readonly TableColumn[];
  /** Such as `utf-8` or `windows-1252`. While its basis is `ascii`, later bytes may change it. */
  readonly encoding: string;
  /** What settled the encoding. */
  readonly encodingBasis: EncodingBasis;
  /** If the encoding is a doubtful guess, the others that the bytes may be in. */
  readonly encodingCandidates?: readonly string[];
  /** The name of its sheet, in a workbook. */
  readonly sheet?: string;
  /** The names of all the workbook's sheets, hidden ones included. */
  readonly sheets?: readonly string[];
  /**
   * Whether the file has other tables, which `readTables` gives. One that starts past the sample shows once
   * the rows are read. `readTable` lists their lines as skipped.
   */
  readonly hasMoreTables?: boolean;
  /** What stands between cells. */
  readonly delimiter: string;
  /** The line of the header, counted from 1, or `null`. */
  readonly headerLine: number | null;
  /** Whether lines end with a delimiter that makes no column. */
  readonly trailingDelimiter: boolean;
  /** The first 10,000 skipped lines. Those past the sample are added as the rows are read. */
  readonly skipped: readonly SkippedLine[];
  /** How many lines have been skipped, listed or not. */
  readonly skippedCount: number;
  /** How much of the source has been taken: bytes, or UTF-16 code units of text. */
  readonly bytesRead: number;
  /** All that was found, as plain JSON. */
  readonly plan: TablePlan;
  /** The rows. A table is read once, by this or by `batches`. */
  rows(): AsyncIterableIterator<Row>;
  /** The same rows, some hundreds at a time, which saves an `await` for each. */
  batches(): AsyncIterableIterator<Row[]>;
  /** Releases the source without reading on. */
  close(): Promise<void>;
}
