// Turns the records that are rows into values, and lists the others.
import { ParseError } from '../../../facets/parse-error.js';
import type { ParseErrorDetails } from '../../../facets/parse-error.js';
import type { Column } from '../column.js';
import { refuseCell } from '../columns/cell-parser.js';
import type { Settings } from '../columns/settings.js';
import type { SumProof } from '../regions/roles.js';
import type { RecordSink } from '../regions/row-sorter.js';
import { hasItsCells } from '../regions/shape.js';
import type { Shape } from '../regions/shape.js';
import { lineOfCell, linesOf } from '../sources/source.js';
import type { SourceRecord } from '../sources/source.js';
import type { Problem, Row, SkippedLine } from '../table.js';
import { ColumnReader } from './column-reader.js';
import { SkippedLines } from './skipped-lines.js';

const NO_PROBLEMS: readonly Problem[] = /* @__PURE__ */ Object.freeze([]);
/** How far a sum of doubles may be from the exact one, relative to its size. */
const SUM_TOLERANCE = 1e-9;
/** And how far a sum of rounded figures may be from their total. */
const ROUNDING_TOLERANCE = 0.005;

function problemAt(
  record: SourceRecord,
  index: number,
  error: ParseError,
  earlierRowsInDoubt = false,
): Problem {
  const { code, message, incomplete, details } = error;
  const doubt = `${message}. The cell fits another format, so the earlier rows of this column are in doubt`;
  return {
    line: lineOfCell(record, index),
    column: index + 1,
    text: record.cells[index] ?? '',
    error: earlierRowsInDoubt ? new ParseError(code, doubt, error.index, incomplete, details) : error,
    earlierRowsInDoubt,
  };
}

/** A statement may give the total of its debits without their sign. */
function compare(value: number, sums: readonly number[]): SumProof {
  const error = Math.min(...sums.map((sum) => Math.abs(Math.abs(sum / value) - 1)));
  return error <= SUM_TOLERANCE ? 'all' : error > ROUNDING_TOLERANCE ? 'none' : 'unknown';
}

/** Reads the rows of one table. */
export class RowReader implements RecordSink {
  readonly skipped = new SkippedLines();
  #rows: Row[] = [];
  readonly #count: number;
  readonly #textColumns: readonly number[];
  readonly #valueColumns: readonly ColumnReader[];
  readonly #noCurrencies: readonly undefined[];

  constructor(
    columns: readonly Column[],
    areProven: readonly boolean[],
    private readonly shape: Shape,
    private readonly trims: boolean,
    settings: Settings,
  ) {
    this.#count = columns.length;
    this.#textColumns = columns.flatMap(({ kind }, i) => (kind === 'text' ? [i] : []));
    this.#valueColumns = columns.flatMap((column, i) =>
      column.kind === 'text' ? [] : [new ColumnReader(i, column, areProven[i]!, settings)],
    );
    this.#noCurrencies = Object.freeze(columns.map(() => undefined));
  }

  /** The rows that have been read since the last call. */
  take(): Row[] {
    const rows = this.#rows;
    this.#rows = [];
    return rows;
  }

  row(record: SourceRecord): void {
    this.#rows.push(this.#read(record));
  }

  doubtfulRow(record: SourceRecord, column: number): void {
    const isSum = ['all', 'some'].includes(this.proofOf(record));
    const sums = this.#valueColumns.map(({ sum }) => sum);
    const row = this.#read(record);
    // What adds up is left out of the sums, so that the next total is proved too.
    if (isSum) for (const [i, each] of this.#valueColumns.entries()) each.sum = each.sumAtTotal = sums[i]!;
    const problem = 'Expected a row or the sum of the rows above, found what may be either';
    const { error } = refuseCell(record.cells[column]!, problem, { reason: 'possible-total' });
    this.#rows.push({ ...row, problems: [...row.problems, problemAt(record, column, error)] });
  }

  skip(record: SourceRecord, reason: SkippedLine['reason']): void {
    this.skipped.add(record, reason);
    if (reason !== 'rule') for (const column of this.#valueColumns) column.sumAtTotal = column.sum;
  }

  proofOf({ cells, typed }: SourceRecord): SumProof {
    const proofs = this.#valueColumns.flatMap((column) => {
      const { index, sum, sumAtTotal } = column;
      const result = column.isNumeric ? column.read(cells[index] ?? '', typed?.[index]) : undefined;
      const value = result?.ok ? Number(result.value) : 0;
      return value === 0 ? [] : compare(value, [sum, sum - sumAtTotal]);
    });
    if (proofs.includes('all')) return proofs.includes('none') ? 'some' : 'all';
    return proofs.includes('none') ? 'none' : 'unknown';
  }

  #read(record: SourceRecord): Row {
    const { line, cells, typed } = record;
    const isRegular = cells.length === this.#count && !record.fault && this.shape.namedColumns === undefined;
    if (!isRegular && !hasItsCells(record, this.shape)) return this.#damaged(record);
    const values = new Array<string | null>(this.#count);
    let currencies: (string | undefined)[] | undefined;
    let problems: Problem[] | undefined;
    for (const index of this.#textColumns) {
      const cell = cells[index] ?? '';
      const known = typed?.[index];
      values[index] = known?.kind === 'error' ? null : this.trims ? cell.trim() : cell;
      if (known?.kind === 'error')
        (problems ??= []).push(
          problemAt(record, index, refuseCell(cell, known.problem, { reason: 'error-cell' }).error),
        );
    }
    for (const column of this.#valueColumns) {
      const { index, numbers } = column;
      const cell = cells[index] ?? '';
      const known = typed?.[index];
      let value: string | null | undefined = known ? undefined : column.readFast(cell);
      let currency = numbers?.currency;
      if (value === undefined) {
        const result = column.read(cell, known);
        if (!result.ok)
          (problems ??= []).push(
            problemAt(record, index, result.error, !known && column.rivals?.isRaisedBy(cell)),
          );
        value = result.ok ? result.value : null;
        currency = result.ok ? result.currency : undefined;
        if (column.isNumeric) column.sum += result.ok ? Number(value) : NaN;
      } else if (numbers) column.sum += numbers.number;
      values[index] = value;
      if (value === null) continue;
      if (currency !== undefined) (currencies ??= [...this.#noCurrencies])[index] = currency;
      if (!known) column.rivals?.note(cell, value);
    }
    return {
      line,
      values,
      currencies: currencies ?? this.#noCurrencies,
      problems: problems?.sort((a, b) => a.column - b.column) ?? NO_PROBLEMS,
      cells,
    };
  }

  /** Any of its cells may stand in the wrong column, so none is read. */
  #damaged(record: SourceRecord): Row {
    const { line, cells, fault } = record;
    const text = linesOf(record).join('\n');
    const max = this.shape.namedColumns ?? this.#count;
    const [column, problem, details]: [number, string, ParseErrorDetails] = fault
      ? [fault.column, 'Expected a closing quote', { reason: fault.reason }]
      : [
          Math.min(cells.length, max) + 1,
          `Expected ${max} ${max === 1 ? 'cell' : 'cells'}, found ${cells.length}`,
          { reason: 'cell-count', min: this.shape.minCells, max },
        ];
    for (const each of this.#valueColumns) each.sum = NaN;
    const problems = [
      { line, column, text, error: refuseCell(text, problem, details).error, earlierRowsInDoubt: false },
    ];
    return {
      line,
      values: this.#noCurrencies.map(() => null),
      currencies: this.#noCurrencies,
      problems,
      cells,
    };
  }
}
