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

/** A request that a Node server has received. */
interface NodeRequest {
  readonly httpVersion: string;
  readonly method: string;
  iterator(options: { destroyOnReturn: boolean }): AsyncIterator<Chunk>;
  resume(): unknown;
}

/** What an `AsyncIStream` reads: an async iterable, such as a Node readable, or a web `ReadableStream`. */
export type AsyncSource = AsyncIterable<Chunk> | WebReadable;

/** Reads chunks from any kind of {@link AsyncSource}. */
export interface SourceReader {
  next(): Promise<Step>;
  /** Cancels the source. `isReading` says that a `next` has yet to settle. */
  cancel(isReading: boolean): Promise<unknown>;
}

/** The reader of a source. It reads nothing yet. */
export function sourceReaderOf(source: AsyncSource): SourceReader {
  const shape = (source ?? {}) as Partial<WebReadable & NodeReadable & NodeRequest & AsyncIterable<Chunk>>;
  if (typeof shape.getReader === 'function') return webReader(shape as WebReadable);
  // An error before the first read would be an unhandled event. The iterator still reports it.
  if (shape.destroy) shape.on?.('error', () => {});
  if (shape.httpVersion && shape.method && shape.iterator) return requestReader(shape as NodeRequest);
  const iterator = shape[Symbol.asyncIterator]?.();
  if (!iterator)
    throw new TypeError(`Expected an async iterable or a ReadableStream, not ${describe(source)}`);
  return iteratorReader(iterator, async () => {
    shape.destroy?.();
    await iterator.return?.();
  });
}

function iteratorReader(iterator: AsyncIterator<Chunk>, stop: () => Promise<void>): SourceReader {
  return {
    next: () => iterator.next(),
    async cancel(isReading) {
      // A generator takes `return` only after the read in progress, which may never end.
      if (isReading) stop().catch(() => {});
      else await stop();
    },
  };
}

/** Destroying a request would reset the connection, which the response needs. So its rest is discarded. */
function requestReader(request: NodeRequest): SourceReader {
  const iterator = request.iterator({ destroyOnReturn: false });
  return iteratorReader(iterator, async () => {
    await iterator.return?.();
    request.resume();
  });
}

/** Holds the stream's lock until it ends, fails or is cancelled. */
function webReader(source: WebReadable): SourceReader {
  const reader = source.getReader();
  return {
    async next() {
      const step = await reader.read();
      if (step.done) reader.releaseLock();
      return step;
    },
    cancel() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      return cancelled;
    },
  };
}
