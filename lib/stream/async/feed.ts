import { arrayTypeOf } from '../../../facets/ctype/arguments.js';
import type { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import { describe } from '../../../facets/support/excerpt.js';
import { Decoding } from '../encoding/decoding.js';
import { IosFailure } from '../failure.js';
import { inletOf } from './inlet.js';
import type { AsyncSource, Inlet } from './inlet.js';

/** Up to this many code units, an operation is simply tried again after every chunk. */
const CHEAP_RETRY = 256;
/** About a tenth of what an operation scans in a millisecond, so that retries take a small share of the time. */
const UNITS_PER_MS = 10_000;

/** The text of an asynchronous source, as far as it has arrived. `unread` is as for {@link Decoding}. */
export class Feed {
  readonly #inlet: Inlet;
  #facet: CodeCvt | undefined;
  /** There is one if the source gives bytes. */
  #decoding: Decoding | undefined;
  #text = '';
  #received = 0;
  #isFresh = false;
  #hasEnded = false;
  #sourceFault: { error: unknown } | undefined;
  #decodingFault: { error: unknown } | undefined;
  #reading: Promise<void> | undefined;
  #stopReading: (() => void) | undefined;
  #closing: Promise<unknown> | undefined;

  constructor(source: AsyncSource) {
    this.#inlet = inletOf(source);
  }

  get isClosed(): boolean {
    return this.#closing !== undefined;
  }

  /** See {@link Decoding.imbue}. */
  imbue(facet: CodeCvt, unread: number): number {
    if (facet === this.#facet) return 0;
    this.#facet = facet;
    this.#decodingFault = undefined;
    this.#isFresh = true;
    return this.#decoding?.imbue(facet, unread) ?? 0;
  }

  /** The text that has arrived since the last call. */
  take(unread: number): string {
    if (!this.#isFresh) return '';
    let text = this.#text;
    this.#text = '';
    this.#isFresh = false;
    try {
      const isLast = this.#hasEnded && !this.#sourceFault;
      for (;;) {
        const run = this.#decoding?.next(unread + text.length, isLast);
        if (!run) break;
        text += run;
      }
    } catch (error) {
      this.#decodingFault = { error };
    }
    return text;
  }

  /** Whether more may follow the text taken. Throws if a fault follows it. */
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

  /** Cancels the source, and ends any wait. What had arrived gives way to a fault. */
  close(): Promise<unknown> {
    this.#closing ??= this.#hasEnded ? Promise.resolve() : this.#inlet.cancel(this.#reading !== undefined);
    this.#text = '';
    this.#decoding = undefined;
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
      const { done, value } = await this.#inlet.next();
      if (this.#hasEnded) return;
      if (done) this.#end(undefined);
      else this.#accept(value);
    } catch (error) {
      if (this.#hasEnded) return;
      this.#end({ error });
      this.#inlet.cancel(false).catch(() => {});
    }
  }

  #accept(chunk: unknown): void {
    if (typeof chunk === 'string' && !this.#decoding) {
      // Node keeps a file's byte-order mark when it decodes.
      this.#text += this.#received === 0 ? chunk.replace(/^\ufeff/, '') : chunk;
    } else if (arrayTypeOf(chunk) === 'Uint8Array' && (this.#decoding || this.#received === 0)) {
      this.#decoding ??= new Decoding(this.#facet!);
      this.#decoding.push(chunk as Uint8Array);
    } else throw new TypeError(`A source must give only Uint8Arrays or only strings, not ${describe(chunk)}`);
    this.#received += (chunk as Uint8Array | string).length;
    this.#isFresh = true;
  }

  #end(fault: { error: unknown } | undefined): void {
    this.#sourceFault = fault;
    this.#hasEnded = true;
    this.#isFresh = true;
  }
}
