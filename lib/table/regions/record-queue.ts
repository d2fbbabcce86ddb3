import { MAX_COLUMNS, MAX_ROW_LENGTH, SAMPLE_CELLS_PER_ROW, SAMPLE_LENGTH_PER_ROW } from '../limits.js';
import type { Sheet, SourceRecord } from '../sources/source.js';
import { TableError } from '../table-error.js';

/** The records of a sheet, from which one table after another takes its own. */
export class RecordQueue {
  readonly #batches: AsyncGenerator<SourceRecord[], void>;
  #waiting: SourceRecord[] = [];
  #hasEnded = false;

  constructor(sheet: Sheet) {
    this.#batches = sheet.batches();
  }

  /** Whether all records have been taken. */
  get isEmpty(): boolean {
    return this.#hasEnded && this.#waiting.length === 0;
  }

  /** The next records, or `undefined` at the end. */
  async next(): Promise<SourceRecord[] | undefined> {
    if (this.#waiting.length > 0) return this.#waiting.splice(0);
    const { done, value } = await this.#batches.next();
    this.#hasEnded = done === true;
    return done ? undefined : value;
  }

  /** Returns records that were taken. */
  putBack(records: readonly SourceRecord[]): void {
    this.#waiting = records.concat(this.#waiting);
  }

  /** Takes so many records, or fewer if they are wide or long. */
  async sample(count: number): Promise<SourceRecord[]> {
    const records: SourceRecord[] = [];
    let cellsLeft = count * SAMPLE_CELLS_PER_ROW;
    let lengthLeft = count * SAMPLE_LENGTH_PER_ROW + MAX_ROW_LENGTH;
    for (let batch = await this.next(); batch; batch = await this.next()) {
      for (const [i, record] of batch.entries()) {
        if (records.length >= count || cellsLeft < 0 || lengthLeft < 0) {
          this.putBack(batch.slice(i));
          return records;
        }
        const { cells, line } = record;
        if (cells.length > MAX_COLUMNS + 1)
          throw new TableError('too-long', `Line ${line} has more than ${MAX_COLUMNS} cells`, line);
        records.push(record);
        cellsLeft -= cells.length;
        for (const cell of cells) lengthLeft -= cell.length;
      }
    }
    return records;
  }

  /** Stops reading the sheet. */
  async close(): Promise<void> {
    this.#waiting = [];
    await this.#batches.return();
  }
}
