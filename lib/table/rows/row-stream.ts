import type { RecordQueue } from '../regions/record-queue.js';
import type { RowSorter } from '../regions/row-sorter.js';
import type { SourceRecord } from '../sources/source.js';
import type { Row } from '../table.js';
import type { RowReader } from './row-reader.js';

const BATCH_ROWS = 512;

/** Takes a table's records from its sheet, and leaves those of the next table there. */
export class RowStream {
  /** Whether all of the table's records have been taken. */
  hasEnded = false;
  /** The rows of the sample. */
  readonly #first: Row[];

  /** With `skipsRest`, the lines of further tables are listed as the footer. */
  constructor(
    private readonly queue: RecordQueue,
    private readonly sorter: RowSorter,
    private readonly reader: RowReader,
    private readonly skipsRest: boolean,
    sample: readonly SourceRecord[],
  ) {
    this.#sort(sample);
    if (queue.isEmpty && !this.hasEnded) this.#sort(undefined);
    this.#first = reader.take();
  }

  #sort(records: readonly SourceRecord[] | undefined): void {
    const { sorter, queue, reader } = this;
    if (records) sorter.push(records);
    else sorter.end(true);
    const rest = sorter.nextTable?.splice(0);
    if (this.skipsRest) for (const record of rest ?? []) reader.skip(record, 'footer');
    else if (rest) queue.putBack(rest);
    this.hasEnded = !records || (rest !== undefined && !this.skipsRest);
  }

  /** The rows. No batch is empty. */
  async *batches(): AsyncGenerator<Row[], void> {
    while (this.#first.length > 0) yield this.#first.splice(0, BATCH_ROWS);
    while (!this.hasEnded) {
      try {
        this.#sort(await this.queue.next());
      } catch (error) {
        // The rows before a fault are sound.
        this.sorter.end(false);
        yield* [this.reader.take()].filter((rows) => rows.length > 0);
        throw error;
      }
      const rows = this.reader.take();
      if (rows.length > 0) yield rows;
    }
  }

  /** Passes over the rows that have not been read. */
  async drain(): Promise<void> {
    while (!this.hasEnded) {
      this.#sort(await this.queue.next());
      this.reader.take();
    }
  }
}
