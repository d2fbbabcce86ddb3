import { excerpt } from '../../../facets/support/excerpt.js';
import type { ColumnKind } from '../column.js';
import type { Problem, Row } from '../table.js';
import type { CurrencyTags } from './currency-tags.js';

/** A column, and what its first rows showed. */
export interface OutputColumn {
  readonly name: string | null;
  readonly kind: ColumnKind;
  readonly currencies: CurrencyTags;
  /** Whether it has whole numbers only, which may well be years or references. */
  readonly isWhole: boolean;
  /** The length of its longest value. */
  readonly length: number;
}

/** Turns a table into text. */
export interface TextWriter {
  /** What stands before the rows. */
  readonly head: string;
  /** One row. A cell that could not be read keeps its text. */
  row(row: Row): string;
}

/** Turns a table's text into the bytes of a file. */
export interface FileWriter extends TextWriter {
  /** The bytes for some more text. Packing may hold them back until the last. */
  encode(text: string, isLast: boolean): Uint8Array<ArrayBuffer>;
}

/** Makes a piece of output from a column's value. */
export type CellWriter = (value: string | null, row: Row) => string;

/** The writer of a file that is just its text, in UTF-8. */
export function plainFile(writer: TextWriter): FileWriter {
  const encoder = new TextEncoder();
  return { ...writer, encode: (text) => encoder.encode(text) };
}

/** Makes one piece for each cell: from its value, or by `keep` from its text if it could not be read. */
export function piecesOf(row: Row, writers: readonly CellWriter[], keep: (text: string) => string): string[] {
  const { values, cells, problems } = row;
  if (problems.some(isOfWholeRow)) return cells.map(keep);
  const pieces = writers.map((write, index) => write(values[index] ?? null, row));
  for (const { column, text } of problems) pieces[column - 1] = keep(text);
  return pieces;
}

function isOfWholeRow({ error }: Problem): boolean {
  return ['cell-count', 'unclosed-quote'].includes(error.details.reason);
}

/** How many decimals a plain decimal has. */
export function placesOf(decimal: string): number {
  const point = decimal.indexOf('.');
  return point < 0 ? 0 : decimal.length - point - 1;
}

/** Names a column by its place and, if it has one, its name. */
export function columnLabel(columns: readonly { readonly name: string | null }[], index: number): string {
  const name = columns[index]?.name;
  return `Column ${index + 1}${name ? ` (${excerpt(name)})` : ''}`;
}

/** A whole date, a time or both in ISO 8601, which is what a spreadsheet holds: year, month, day and clock. */
export const SPREADSHEET_TIME = /^(?:(\d{4})-(\d\d)-(\d\d)T?)?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?$/;
