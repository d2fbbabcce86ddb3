import { arrayTypeOf } from '../../../facets/ctype/arguments.js';
import type { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import { describe } from '../../../facets/support/excerpt.js';
import { PositionDecoder } from '../encoding/position-decoder.js';
import { IosFailure } from '../failure.js';
import { sourceReaderOf } from './source-reader.js';
import type { AsyncSource, SourceReader } from './source-reader.js';

/** Up to this many code units, an operation is simply tried again after every chunk. */
const CHEAP_RETRY = 256;
/** About a tenth of what an operation scans in a millisecond, so that retries take a small share of the time. */
const UNITS_PER_MS = 10_000;

/** The text of an asynchronous source, as far as it has arrived. `unread` is as for {@link PositionDecoder}. */
export class IncomingText {
  readonly #source: SourceReader;
  #facet: CodeCvt | undefined;
  /** There is one if the source gives bytes. */
  #decoder: PositionDecoder | undefined;
  #text = '';
  #received = 0;
  #hasChanged = false;
  #hasEnded = false;
  #sourceFault: { error: unknown } | undefined;
  #decodingFault: { error: unknown } | undefined;
  #reading: Promise<void> | undefined;
  #stopReading: (() => void) | undefined;
  #closing: Promise<unknown> | undefined;

  constructor(source: AsyncSource) {
    this.#source = sourceReaderOf(source);
  }

  get isClosed(): boolean {
    return this.#closing !== undefined;
  }

  /** See {@link PositionDecoder.imbue}. */
  imbue(facet: CodeCvt, unread: number): number {
    if (facet === this.#facet) return 0;
    this.#facet = facet;
    this.#decodingFault = undefined;
    this.#hasChanged = true;
    return this.#decoder?.imbue(facet, unread) ?? 0;
  }

  /** The text that has arrived since the last call. */
  take(unread: number): string {
    if (!this.#hasChanged) return '';
    let text = this.#text;
    this.#text = '';
    this.#hasChanged = false;
    try {
      const isLast = this.#hasEnded && !this.#sourceFault;
      for (;;) {
        const run = this.#decoder?.next(unread + text.length, isLast);
        if (!run) break;
        text += run;
      }
    } catch (error) {
      this.#decodingFault = { error };
    }
    return text;
  }

  /** Whether more may follow the text taken. Throws the error, if one follows it. */
  hasMore(): boolean {
    const fault = this.#decodingFault ?? this.#sourceFault;
    if (fault) throw fault.error;
    return !this.#hasEnded;
  }

  /**
   * Waits for a chunk, for an operation that must scan `held` code units again. To keep the total work
   * linear, a long one goes on gathering until the text has doubled, or for a time in step with its length.
   */
  async wait(held: number): Promise<void> {
    let wanted = this.#received + held;
    await this.#read();
    if (held <= CHEAP_RETRY) return;
    const gather = async (): Promise<void> => {
      while (this.#received < wanted && !this.#hasEnded) await this.#read();
    };
    let timer: ReturnType<typeof setTimeout> | undefined;
    await Promise.race([
      gather(),
      new Promise((resolve) => (timer = setTimeout(resolve, held / UNITS_PER_MS))),
    ]);
    clearTimeout(timer);
    wanted = 0;
  }

  /** Cancels the source, and ends any wait. Text that had arrived is dropped, and later reads fail. */
  close(): Promise<unknown> {
    this.#closing ??= this.#hasEnded ? Promise.resolve() : this.#source.cancel(this.#reading !== undefined);
    this.#text = '';
    this.#decoder = undefined;
    this.#decodingFault = undefined;
    this.#end({ error: new IosFailure('The stream is closed') });
    this.#stopReading?.();
    return this.#closing;
  }

  #read(): Promise<void> {
    this.#reading ??= new Promise((resolve) => {
      this.#stopReading = resolve;
      void this.#receive().then(() => {
        this.#reading = undefined;
        resolve();
      });
    });
    return this.#reading;
  }

  async #receive(): Promise<void> {
    try {
      const { done, value } = await this.#source.next();
      if (this.#hasEnded) return;
      if (done) this.#end(undefined);
      else this.#accept(value);
    } catch (error) {
      if (this.#hasEnded) return;
      this.#end({ error });
      this.#source.cancel(false).catch(() => {});
    }
  }

  #accept(chunk: unknown): void {
    if (typeof chunk === 'string' && !this.#decoder) {
      // Node keeps a file's byte-order mark when it decodes.
      this.#text += this.#received === 0 ? chunk.replace(/^\ufeff/, '') : chunk;
    } else if (arrayTypeOf(chunk) === 'Uint8Array' && (this.#decoder || this.#received === 0)) {
      this.#decoder ??= new PositionDecoder(this.#facet!);
      this.#decoder.push(chunk as Uint8Array);
    } else throw new TypeError(`A source must give only Uint8Arrays or only strings, not ${describe(chunk)}`);
    this.#received += (chunk as Uint8Array | string).length;
    this.#hasChanged = true;
  }

  #end(fault: { error: unknown } | undefined): void {
    this.#sourceFault = fault;
    this.#hasEnded = true;
    this.#hasChanged = true;
  }
}
