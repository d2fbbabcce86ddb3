/// <reference lib="esnext.disposable" preserve="true" />
import { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import type { Locale } from '../../../locales/locale.js';
import { ChunkEncoder } from '../encoding/chunk-encoder.js';
import { IosFailure } from '../failure.js';
import { Ios } from '../ios.js';
import { OStream } from '../ostream.js';
import type { Insertable } from '../protocols.js';
import { StreamBuf } from '../buffers/stream-buf.js';
import { SinkWriter } from './sink-writer.js';
import type { AsyncSink } from './sink-writer.js';

/** Gathers what one call writes, and notes whether it asked for a flush. */
class EncodingBuf extends StreamBuf {
  readonly encoder = new ChunkEncoder(this.getloc().use(CodeCvt));
  wasFlushed = false;
  isClosed = false;

  protected override overflow(text: string): boolean {
    if (this.isClosed) throw new IosFailure('The stream is closed');
    this.encoder.add(text);
    return true;
  }

  protected override sync(): boolean {
    this.wasFlushed = true;
    return true;
  }

  protected override imbue(locale: Locale): void {
    this.encoder.imbue(locale.use(CodeCvt));
  }
}

/**
 * An `OStream` onto a Node writable or a web `WritableStream`. Each call formats, encodes and hands over its
 * text at once, and its promise settles when the sink has room for more. The sink's error sets `badbit`.
 *
 * @example
 * const out = new AsyncOStream(response);
 * for (const price of prices) await out.insert(setw(12), price, '\n');
 * await out.close();
 */
export class AsyncOStream extends Ios {
  readonly #sink: SinkWriter;
  readonly #buffer = new EncodingBuf();
  /** The synchronous stream that inserters and manipulators are handed. */
  readonly #syncStream = new OStream(null);

  constructor(sink: AsyncSink) {
    super(null);
    this.rdbuf(this.#buffer);
    this.#sink = new SinkWriter(sink, (error) => {
      this.#buffer.noteLostOutput(error);
      try {
        this.recordError(error);
      } catch {
        // There is no caller here. Under an exceptions mask, the call that is waiting or the next one rejects.
      }
    });
  }

  /** See {@link OStream.insert}. With `endl`, `flush` or `unitbuf` it waits as {@link AsyncOStream.flush} does. */
  insert(...values: Insertable[]): Promise<this> {
    return this.#run((out) => out.insert(...values));
  }

  /** Writes text, unpadded. */
  write(text: string): Promise<this> {
    return this.#run((out) => out.write(text));
  }

  /** Waits until the sink has dealt with all the output so far. */
  flush(): Promise<this> {
    return this.#run((out) => out.flush());
  }

  /** Ends the sink, even if the stream has failed, and waits until it has finished. */
  async close(): Promise<this> {
    if (!this.#buffer.isClosed) {
      this.#buffer.isClosed = true;
      try {
        this.#send(true);
      } finally {
        this.#sink.end();
      }
    }
    return this.#settle(true);
  }

  /** Closes the stream, for `await using`. Rejects if any output was lost, unless `clear` was called since. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.close();
    this.#buffer.throwLostOutput();
  }

  async #run(operation: (out: OStream) => unknown): Promise<this> {
    this.#buffer.wasFlushed = false;
    this.#syncStream.assign(this);
    try {
      operation(this.#syncStream);
    } finally {
      this.assign(this.#syncStream);
      this.#send(false);
    }
    return this.#settle(this.#buffer.wasFlushed);
  }

  #send(isLast: boolean): void {
    try {
      this.#buffer.encoder.drain((bytes) => this.#sink.write(bytes), isLast);
    } catch (error) {
      this.#buffer.noteLostOutput(error);
      this.recordError(error);
    }
  }

  async #settle(fully: boolean): Promise<this> {
    await this.#sink.drained(fully);
    if (this.#sink.fault) this.recordError(this.#sink.fault.error);
    return this;
  }
}
