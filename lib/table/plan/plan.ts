// A plan is stored data: every later release must open what this one writes.
import type { ColumnFormat } from '../column.js';

/** A column of a plan. */
export interface PlanColumn {
  /** Its header, or `null` if the table has none. */
  readonly name: string | null;
  /** How it is written. */
  readonly format: ColumnFormat;
  /** Whether nearly every row fills it. That tells rows from totals and footers. */
  readonly filled: boolean;
  /** Present if the format is `ambiguous`, or rests on the `locale` alone. */
  readonly basis?: 'ambiguous' | 'locale';
}

/** How to read a table, as plain JSON. */
export interface TablePlan {
  /** The version of this format. */
  readonly version: 1;
  /** The name of the locale that was given, if any. */
  readonly locale: string | null;
  /** Whether the cells need that locale again, for its month names, digits or calendar. */
  readonly needsLocale: boolean;
  /** The encoding of bytes that are not UTF-8 and have no mark; `null` for the locale's code page. */
  readonly encoding: string | null;
  /** What stands between cells. */
  readonly delimiter: string;
  /** Whether there is a header. It is found by its names, however many titles stand above it. */
  readonly header: boolean;
  /** How many lines the header may take, with units or a translation under its names. */
  readonly headerLines: number;
  /** How many lines stood before the header, or before the rows if there is none. */
  readonly titleLines: number;
  /** The option of that name, or `null` if the footer is told by its look. */
  readonly footerLines: number | null;
  /** Whether lines end with a delimiter that makes no column. */
  readonly trailingDelimiter: boolean;
  /** The fewest cells that a row may have. */
  readonly minCells: number;
  /** The most, of which those past the columns must be blank; `null` for any number. */
  readonly maxCells: number | null;
  /** How many columns the header has, if rows go on past it with further texts. */
  readonly namedColumns?: number;
  /** Whether a last row that is named "Total" is a row like the others. */
  readonly totalsAreRows: boolean;
  /** The option of that name. */
  readonly trim: boolean;
  /** The option of that name. */
  readonly placeholders: readonly string[];
  /** The option of that name, or `null`. */
  readonly twoDigitYearStart: number | null;
  /** The columns, in their order. */
  readonly columns: readonly PlanColumn[];
}

/** The version that this release writes, and the latest that it reads. */
export const PLAN_VERSION = 1;
