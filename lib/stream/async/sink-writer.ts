import { describe } from '../../../facets/support/excerpt.js';
import { IosFailure } from '../failure.js';

type Done = (error?: unknown) => void;

interface NodeWritable {
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  write(chunk: Uint8Array, done: Done): boolean;
  end(done: Done): unknown;
  on(event: 'error' | 'close', listener: Done): unknown;
}

type Writer = Omit<NodeWritable, 'on'>;

interface WebWritable {
  getWriter(): {
    readonly desiredSize: number | null;
    readonly closed: Promise<unknown>;
    write(chunk: Uint8Array): Promise<unknown>;
    close(): Promise<unknown>;
    releaseLock?(): void;
  };
}

/** What an `AsyncOStream` writes bytes to: a Node writable or a web `WritableStream`. */
export type AsyncSink = NodeWritable | WebWritable;

/** Writes bytes to either kind of {@link AsyncSink}. Its promises never reject: the first error goes to `onFault`. */
export class SinkWriter {
  /** The sink's error, once there is one. */
  fault: { error: unknown } | undefined;
  readonly #sink: Writer;
  readonly #onFault: (error: unknown) => void;
  readonly #waiting = new Set<() => void>();
  #last: Promise<void> | undefined;
  #hasRoom = true;

  constructor(sink: AsyncSink, onFault: (error: unknown) => void) {
    const shape = (sink ?? {}) as Partial<NodeWritable & WebWritable>;
    this.#onFault = onFault;
    if (typeof shape.getWriter === 'function') this.#sink = this.#adapt(shape as WebWritable);
    else if (shape.write && shape.end && shape.on) {
      this.#sink = shape as NodeWritable;
      shape.on('error', (error) => this.#fail(error));
      // A writable that is destroyed may never call back.
      shape.on('close', () => this.#waiting.size > 0 && this.#fail(undefined));
    } else throw new TypeError(`Expected a Node writable or a WritableStream, not ${describe(sink)}`);
  }

  write(bytes: Uint8Array): void {
    this.#track((done) => (this.#hasRoom = this.#sink.write(bytes, done)));
  }

  end(): void {
    this.#track((done) => this.#sink.end(done));
  }

  /** What to await until the sink has room or, if `fully`, has dealt with everything. */
  drained(fully: boolean): Promise<void> | undefined {
    return fully || !this.#hasRoom ? this.#last : undefined;
  }

  #adapt(sink: WebWritable): Writer {
    const writer = sink.getWriter();
    const fail = (error: unknown): void => this.#fail(error);
    void writer.closed.catch(fail).then(() => writer.releaseLock?.());
    return {
      write(chunk, done) {
        writer.write(chunk).then(() => done(), fail);
        return (writer.desiredSize ?? 0) > 0;
      },
      end: (done) => writer.close().then(() => done(), fail),
    };
  }

  #track(start: (done: Done) => unknown): void {
    // Its `close` event may have passed already.
    if (this.#sink.destroyed) this.#fail(this.#sink.errored);
    if (this.fault) return;
    this.#last = new Promise((resolve) => {
      this.#waiting.add(resolve);
      try {
        start((error) => {
          if (error) this.#fail(error);
          this.#waiting.delete(resolve);
          resolve();
        });
      } catch (error) {
        this.#fail(error);
      }
    });
  }

  #fail(reason: unknown): void {
    if (this.fault) return;
    this.fault = { error: reason ?? new IosFailure('The sink closed before it had taken all the output') };
    this.#onFault(this.fault.error);
    for (const resolve of this.#waiting) resolve();
    this.#waiting.clear();
  }
}
