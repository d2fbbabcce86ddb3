// Turns a record's cells into a row's values.
import { errorIn, ParseError } from '../../facets/parse-error.js';
import type { ParseErrorDetails } from '../../facets/parse-error.js';
import type { Settings } from './cells/settings.js';
import type { CellResult, Column } from './column.js';
import { Doubt } from './doubt.js';
import { familiarCellsOf } from './familiar/cells.js';
import type { FamiliarCells } from './familiar/cells.js';
import { usedIn } from './layout/profile.js';
import type { Shape } from './layout/shape.js';
import type { Problem, Row } from './table.js';
import { countOf, linesOf } from './sources/csv/records.js';
import type { TextRecord } from './sources/csv/records.js';

const NO_PROBLEMS: readonly Problem[] = /* @__PURE__ */ Object.freeze([]);
const MAX_LESSONS = 1000;

interface ValueColumn {
  readonly index: number;
  readonly tryParse: (cell: string) => CellResult;
  readonly familiar: FamiliarCells | undefined;
  /** How many more cells `familiar` is shown. A column that it cannot take on is not slowed for long. */
  lessons: number;
  readonly doubt: Doubt | undefined;
}

/** A column, and whether a cell of the sample has proved its format. */
export interface ReadColumn {
  readonly column: Column;
  readonly isProven: boolean;
}

function withDoubt({ code, message, index, incomplete, details }: ParseError): ParseError {
  const doubt = '. The cell fits another format, so the earlier rows of this column are in doubt';
  return new ParseError(code, message + doubt, index, incomplete, details);
}

/** Reads the rows of one table. */
export class RowReader {
  readonly #count: number;
  readonly #textColumns: readonly number[];
  readonly #valueColumns: readonly ValueColumn[];
  readonly #noCurrencies: readonly undefined[];

  constructor(
    columns: readonly ReadColumn[],
    private readonly shape: Shape,
    private readonly trims: boolean,
    settings: Settings,
  ) {
    this.#count = columns.length;
    this.#textColumns = columns.flatMap(({ column }, index) => (column.kind === 'text' ? [index] : []));
    this.#valueColumns = columns.flatMap(({ column, isProven }, index) => {
      if (column.kind === 'text') return [];
      const doubt = isProven ? undefined : new Doubt(column.format, settings);
      const familiar = familiarCellsOf(column, settings);
      return [{ index, tryParse: column.tryParse, familiar, lessons: MAX_LESSONS, doubt }];
    });
    this.#noCurrencies = Object.freeze(columns.map(() => undefined));
  }

  readAll(records: readonly TextRecord[]): Row[] {
    const rows = new Array<Row>(records.length);
    for (let i = 0; i < records.length; i++) rows[i] = this.#read(records[i]!);
    return rows;
  }

  #read(record: TextRecord): Row {
    const { line, cells } = record;
    const isRegular = cells.length === this.#count && !record.hasOpenQuote;
    if (!isRegular && !hasItsCells(record, this.shape)) return this.#damaged(record);
    const values = new Array<string | null>(this.#count);
    for (const index of this.#textColumns)
      values[index] = this.trims ? (cells[index] ?? '').trim() : (cells[index] ?? '');
    let currencies: (string | undefined)[] | undefined;
    let problems: Problem[] | undefined;
    for (const column of this.#valueColumns) {
      const { index, familiar } = column;
      const cell = cells[index] ?? '';
      let value: string | null | undefined = familiar?.read(cell);
      let currency = familiar?.currency;
      if (value === undefined) {
        const result = column.tryParse(cell);
        if (!result.ok) (problems ??= []).push(this.#problem(record, column, result.error));
        value = result.ok ? result.value : null;
        currency = result.ok ? result.currency : undefined;
        if (value !== null && column.lessons-- > 0) familiar?.learn(cell);
      }
      values[index] = value;
      if (value === null) continue;
      if (currency !== undefined) (currencies ??= [...this.#noCurrencies])[index] = currency;
      column.doubt?.note(cell, value);
    }
    return {
      line,
      values,
      currencies: currencies ?? this.#noCurrencies,
      problems: problems ?? NO_PROBLEMS,
      cells,
    };
  }

  #problem({ line, cells, block }: TextRecord, { index, doubt }: ValueColumn, error: ParseError): Problem {
    const text = cells[index]!;
    const earlierRowsInDoubt = doubt?.isRaisedBy(text) ?? false;
    return {
      line: line + countOf(block.newline, cells.slice(0, index).join('')),
      column: index + 1,
      text,
      error: earlierRowsInDoubt ? withDoubt(error) : error,
      earlierRowsInDoubt,
    };
  }

  /** Any of its cells may stand in the wrong column, so none is read. */
  #damaged(record: TextRecord): Row {
    const { line, cells, hasOpenQuote } = record;
    const text = linesOf(record).join('\n');
    const count = this.#count;
    const report = (column: number, problem: string, details: ParseErrorDetails): Problem => {
      const error = errorIn(text, 0, 'unexpected-character', problem, details);
      return { line, column, text, error, earlierRowsInDoubt: false };
    };
    const opening = cells.findLastIndex((cell) => cell.startsWith('"') && countOf('"', cell) % 2 === 1);
    const problem = hasOpenQuote
      ? report(Math.max(opening, 0) + 1, 'Expected a closing quote', { reason: 'unclosed-quote' })
      : report(
          Math.min(cells.length, count) + 1,
          `Expected ${count} ${count === 1 ? 'cell' : 'cells'}, found ${cells.length}`,
          {
            reason: 'cell-count',
            min: this.shape.minCells,
            max: count,
          },
        );
    return {
      line,
      values: this.#noCurrencies.map(() => null),
      currencies: this.#noCurrencies,
      problems: [problem],
      cells,
    };
  }
}

/** Whether each of a record's cells is surely in its column. */
export function hasItsCells(
  { cells, hasOpenQuote }: TextRecord,
  { columns, minCells, maxCells }: Shape,
): boolean {
  if (hasOpenQuote || cells.length < minCells || cells.length > (maxCells ?? Infinity)) return false;
  return usedIn(cells) <= columns.length;
}
