import type { Problem, Row, TableColumn } from '../table.js';
import { CurrencyTags } from './currency-tags.js';

/** A column, and what its first rows showed. */
export interface OutputColumn extends Pick<TableColumn, 'name' | 'kind'> {
  readonly currencies: CurrencyTags;
  /** Whether it has whole numbers only, which may well be years or references. */
  readonly isWhole: boolean;
}

/** Turns a table into text. Each piece ends with its line break. */
export interface TableWriter {
  /** What stands before the rows. */
  readonly head: string;
  /** One row. A cell that could not be read keeps its text. */
  row(row: Row): string;
}

/** Makes one piece for each cell: `spell` of its value, or `keep` of its text if it could not be read. */
export function piecesOf(
  row: Row,
  spell: readonly ((value: string | null, row: Row) => string)[],
  keep: (text: string) => string,
): string[] {
  const { values, cells, problems } = row;
  if (problems.some(isOfWholeRow)) return cells.map(keep);
  const pieces = spell.map((each, index) => each(values[index] ?? null, row));
  for (const { column, text } of problems) pieces[column - 1] = keep(text);
  return pieces;
}

function isOfWholeRow({ error }: Problem): boolean {
  return ['cell-count', 'unclosed-quote'].includes(error.details.reason);
}

/** What the writers need to know of each column. */
export function outputColumns(columns: readonly TableColumn[], sample: readonly Row[]): OutputColumn[] {
  return columns.map((column, index) => ({
    name: column.name,
    kind: column.kind,
    currencies: new CurrencyTags(column, index, sample),
    isWhole: column.kind === 'number' && !sample.some(({ values }) => values[index]?.includes('.')),
  }));
}
