import { describe } from '../../../facets/support/excerpt.js';

type Chunk = Uint8Array | string;

interface Step {
  readonly done?: boolean;
  readonly value?: unknown;
}

interface WebReadable {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk }>;
    cancel(): Promise<unknown>;
    releaseLock(): void;
  };
}

interface NodeReadable {
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

/** What an `AsyncIStream` reads: an async iterable, such as a Node readable, or a web `ReadableStream`. */
export type AsyncSource = AsyncIterable<Chunk> | WebReadable;

/** The one shape of all sources. */
export interface Inlet {
  next(): Promise<Step>;
  /** Lets the source go. `isReading` says that a `next` has yet to settle. */
  cancel(isReading: boolean): Promise<unknown>;
}

/** Takes hold of a source, without reading from it. */
export function inletOf(source: AsyncSource): Inlet {
  const shape = (source ?? {}) as Partial<WebReadable & NodeReadable & AsyncIterable<Chunk>>;
  if (typeof shape.getReader === 'function') {
    const reader = shape.getReader();
    return { next: () => reader.read(), cancel: () => reader.cancel().finally(() => reader.releaseLock()) };
  }
  const iterator = shape[Symbol.asyncIterator]?.();
  if (!iterator)
    throw new TypeError(`Expected an async iterable or a ReadableStream, not ${describe(source)}`);
  // An error before the first read would be an unhandled event. The iterator still reports it.
  if (shape.destroy) shape.on?.('error', () => {});
  return {
    next: () => iterator.next(),
    async cancel(isReading) {
      shape.destroy?.();
      // A generator takes `return` only after the read in progress, which may never end.
      const returned = Promise.resolve(iterator.return?.());
      if (isReading) returned.catch(() => {});
      else await returned;
    },
  };
}
