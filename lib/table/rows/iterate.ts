import type { Row } from '../table.js';

/** Whether a table has been closed, and how to close it. */
export interface Closable {
  isClosed: boolean;
  close(): Promise<void>;
}

/** Iterates over items that come in batches, and closes the table after them. A generator is several times as slow. */
export function iterate<Item>(
  batches: AsyncGenerator<Row[], void>,
  table: Closable,
  itemsOf: (rows: Row[]) => readonly Item[],
): AsyncIterableIterator<Item> {
  let items: readonly Item[] = [];
  let index = 0;
  let loading: Promise<void> | undefined;

  const stop = async (): Promise<IteratorResult<Item>> => {
    items = [];
    await table.close();
    return { done: true, value: undefined };
  };
  const load = async (): Promise<void> => {
    try {
      const { done, value } = await batches.next();
      if (done) await stop();
      else [items, index] = [itemsOf(value), 0];
    } catch (error) {
      await stop();
      throw error;
    } finally {
      loading = undefined;
    }
  };
  const next = (): Promise<IteratorResult<Item>> => {
    if (table.isClosed) return Promise.resolve({ done: true, value: undefined });
    if (index < items.length) return Promise.resolve({ done: false, value: items[index++]! });
    return (loading ??= load()).then(next);
  };
  const iterator = { next, return: stop, [Symbol.asyncIterator]: () => iterator };
  return iterator;
}
