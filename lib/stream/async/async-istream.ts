/// <reference lib="esnext.disposable" preserve="true" />
import { State } from '../../../facets/ios.js';
import { describe } from '../../../facets/support/excerpt.js';
import { requireKnownOptions } from '../../../facets/support/known-options.js';
import { extractOne, requireValue, resultOf } from '../extract.js';
import { IosFailure } from '../failure.js';
import { Ios } from '../ios.js';
import { IStream } from '../istream.js';
import type {
  Extractable,
  Extracted,
  ExtractResult,
  Manipulator,
  ReadValue,
  TextParser,
} from '../protocols.js';
import { StreamBuf } from '../buffers/stream-buf.js';
import { IncomingText } from './incoming-text.js';
import type { AsyncSource } from './source-reader.js';
import { ReplayBuf } from './replay-buf.js';

const DEFAULT_MAX_TOKEN_LENGTH = 1_048_576;

/** Settings of an {@link AsyncIStream}. */
export interface AsyncIStreamOptions {
  /** The longest value or line, in UTF-16 code units. A longer one sets `failbit`. Default 1,048,576. */
  readonly maxTokenLength?: number;
}

/**
 * An `IStream` whose reads wait for a source of bytes or text. Results never depend on where its chunks
 * split: a read that runs out of text is rolled back and run again, so an extractor may be called more than
 * once for a value. Calls that overlap run in order.
 *
 * @example
 * const upload = new AsyncIStream(response.body);
 * for await (const x of upload.values(float64)) total += x;
 */
export class AsyncIStream extends Ios {
  readonly #incoming: IncomingText;
  readonly #buffer: ReplayBuf;
  /** Each attempt runs on this copy of the stream's state, which is copied back only if the attempt completes. */
  readonly #syncStream = new IStream(null);
  readonly #maxTokenLength: number;
  #lastCall: Promise<unknown> = Promise.resolve();
  #gcount = 0;
  #gtext = '';

  constructor(source: AsyncSource, options: AsyncIStreamOptions = {}) {
    super(null);
    requireKnownOptions(options, ['maxTokenLength']);
    const { maxTokenLength = DEFAULT_MAX_TOKEN_LENGTH } = options;
    if (!(maxTokenLength >= 1 && (Number.isInteger(maxTokenLength) || maxTokenLength === Infinity))) {
      throw new RangeError(
        `maxTokenLength must be a whole number from 1 up, not ${describe(maxTokenLength)}`,
      );
    }
    this.#maxTokenLength = maxTokenLength;
    this.#incoming = new IncomingText(source);
    this.#buffer = new ReplayBuf(this.#incoming);
    this.rdbuf(this.#buffer);
  }

  /** See {@link IStream.extract}. */
  extract<const A extends readonly (Extractable | TextParser<unknown> | Manipulator<IStream>)[]>(
    ...what: A
  ): Promise<ExtractResult<A, this>>;
  extract(...what: unknown[]): Promise<unknown> {
    return this.#enqueue(async () => {
      const results = [];
      for (const item of what) results.push(await this.#extractOne(item));
      return resultOf(this, results);
    });
  }

  /** See {@link IStream.values}. Leaving the loop early leaves the source open. */
  values<E extends Extractable>(type: E): AsyncGenerator<Extracted<E>, void, undefined>;
  /** The same for a format. */
  values<E extends Extractable | TextParser<unknown>>(type: E): AsyncGenerator<ReadValue<E>, void, undefined>;
  async *values(type: unknown): AsyncGenerator<unknown, void, undefined> {
    const next = async (): Promise<unknown> => {
      const value = requireValue(await this.#extractOne(type));
      return this.fail() ? undefined : value;
    };
    for (;;) {
      const value = await this.#enqueue(next);
      if (value === undefined) return;
      yield value;
    }
  }

  /** How many characters the last `get`, `getline`, `peek`, `read` or `ignore` consumed. */
  gcount(): number {
    return this.#gcount;
  }

  /** See {@link IStream.gtext}. */
  gtext(): string {
    return this.#gtext;
  }

  /** Reads one character or, given a size, as {@link IStream.get} does. */
  get(size?: number, delimiter?: string): Promise<string | undefined> {
    return this.#unformatted((stream) => (size === undefined ? stream.get() : stream.get(size, delimiter)));
  }

  /** See {@link IStream.getline}. */
  getline(delimiter?: string): Promise<string | undefined>;
  /** Reads a line of at most `size - 1` characters. */
  getline(size: number, delimiter?: string): Promise<string | undefined>;
  getline(first?: number | string, second?: string): Promise<string | undefined> {
    return this.#unformatted((stream) => stream.getline(first as number, second));
  }

  /** See {@link IStream.peek}. */
  peek(): Promise<string | undefined> {
    return this.#unformatted((stream) => stream.peek());
  }

  /** See {@link IStream.read}. Only `count` limits it, not `maxTokenLength`. */
  read(count: number): Promise<string> {
    return this.#unformatted((stream) => stream.read(count), Infinity) as Promise<string>;
  }

  /** See {@link IStream.ignore}. It holds nothing, however much it skips. */
  ignore(count = 1, delimiter?: string): Promise<this> {
    let skipped = 0;
    const skipMore = (stream: IStream): void => {
      try {
        stream.ignore(skipped ? count - skipped : count, delimiter);
      } finally {
        skipped += stream.gcount();
        this.#noteRead(skipped, '');
        this.#buffer.keep();
      }
    };
    return this.#enqueue(() => this.#run(skipMore, Infinity).then(() => this));
  }

  /**
   * Cancels the source at once. A read that is waiting, and any later one, sets `badbit`. The rest of an HTTP
   * request is discarded, so that the response can still be sent.
   */
  async close(): Promise<void> {
    try {
      await this.#incoming.close();
    } catch (error) {
      this.recordError(error);
    }
  }

  /** Closes the stream, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #enqueue<T>(call: () => Promise<T>): Promise<T> {
    const result = this.#lastCall.then(call, call);
    this.#lastCall = result;
    return result;
  }

  #extractOne(what: unknown): Promise<unknown> {
    if (what instanceof StreamBuf)
      throw new TypeError('An AsyncIStream cannot extract into a buffer: use read');
    return this.#run((stream) => extractOne(stream, what), this.#maxTokenLength);
  }

  #unformatted<T>(read: (stream: IStream) => T, limit = this.#maxTokenLength): Promise<T | undefined> {
    const counted = (stream: IStream): T => {
      try {
        return read(stream);
      } finally {
        this.#noteRead(stream.gcount(), stream.gtext());
      }
    };
    return this.#enqueue(() => this.#run(counted, limit, () => this.#noteRead(0, '')));
  }

  #noteRead(count: number, text: string): void {
    this.#gcount = count;
    this.#gtext = text;
  }

  async #run<T>(
    operation: (stream: IStream) => T,
    limit: number,
    onTooLong?: () => void,
  ): Promise<T | undefined> {
    this.#buffer.applyEncoding();
    for (;;) {
      this.#buffer.begin(limit);
      this.#syncStream.assign(this);
      let outcome: { value: T } | { error: unknown };
      try {
        outcome = { value: operation(this.#syncStream) };
      } catch (error) {
        outcome = { error };
      }
      const stop = this.#buffer.end();
      if (stop === 'too-long') {
        onTooLong?.();
        this.setstate(State.fail, new IosFailure(`A token is longer than maxTokenLength, which is ${limit}`));
        return undefined;
      }
      if (stop === undefined) {
        this.assign(this.#syncStream);
        if ('error' in outcome) throw outcome.error;
        return outcome.value;
      }
      await this.#incoming.wait(this.#buffer.held());
    }
  }
}
