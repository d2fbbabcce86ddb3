// The two ways to iterate over a table.
import type { RowSorter } from './layout/row-sorter.js';
import type { RowReader } from './row-reader.js';
import type { Row } from './table.js';
import type { RecordSplitter, TextRecord } from './sources/csv/records.js';
import type { TextInput } from './sources/text/text-input.js';

/** The stages from a source to its rows. */
export interface Pipeline {
  readonly input: TextInput;
  readonly splitter: RecordSplitter;
  readonly sorter: RowSorter;
  readonly reader: RowReader;
  /** The rows that were taken for the sample. */
  readonly first: TextRecord[];
}

const BATCH_ROWS = 512;

async function* recordBatches({
  input,
  splitter,
  sorter,
  first,
}: Pipeline): AsyncGenerator<TextRecord[], void> {
  while (first.length > 0) yield first.splice(0, BATCH_ROWS);
  try {
    for (let text = await input.next(); text !== undefined; text = await input.next()) {
      yield sorter.push(splitter.push(text));
    }
    input.requireCleanEnd(splitter.line, splitter.rest);
  } catch (error) {
    // The rows before a fault are sound.
    yield sorter.flush();
    throw error;
  }
  yield [...sorter.push(splitter.end()), ...sorter.end()];
}

/** Iterates over items that come in batches. A generator would take several times as long for each. */
export function iterate<Item>(
  pipeline: Pipeline,
  itemsOf: (rows: Row[]) => readonly Item[],
): AsyncIterableIterator<Item> {
  const { input, reader } = pipeline;
  const batches = recordBatches(pipeline);
  let items: readonly Item[] = [];
  let index = 0;
  let loading: Promise<boolean> | undefined;

  const load = async (): Promise<boolean> => {
    try {
      const { done, value } = await batches.next();
      if (done) await input.close();
      items = done || value.length === 0 ? [] : itemsOf(reader.readAll(value));
      index = 0;
      return !done;
    } catch (error) {
      await stop();
      throw error;
    } finally {
      loading = undefined;
    }
  };
  const stop = async (): Promise<IteratorResult<Item>> => {
    items = [];
    await batches.return(undefined);
    await input.close();
    return { done: true, value: undefined };
  };
  const next = (): Promise<IteratorResult<Item>> => {
    if (input.isClosed) return Promise.resolve({ done: true, value: undefined });
    if (index < items.length) return Promise.resolve({ done: false, value: items[index++]! });
    return (loading ??= load()).then((hasMore) => (hasMore ? next() : { done: true, value: undefined }));
  };
  const iterator = { next, return: stop, [Symbol.asyncIterator]: () => iterator };
  return iterator;
}
