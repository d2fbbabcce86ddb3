import { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import { unitsOf } from '../../../facets/cursor.js';
import type { Locale } from '../../../locales/locale.js';
import { Interruption } from '../failure.js';
import { PUTBACK_SIZE, StreamBuf } from '../buffers/stream-buf.js';
import type { IncomingText } from './incoming-text.js';

/** Why an attempt was cut short: the text at hand ran out, or the token passed its limit. */
export type Stop = 'needs-text' | 'too-long';

/**
 * The buffer of an `AsyncIStream`. An operation runs over the text at hand as an attempt, which is
 * interrupted if it looks past that text, and can then be replayed over more.
 */
export class ReplayBuf extends StreamBuf {
  readonly #incoming: IncomingText;
  readonly #interruption = new Interruption('The read is cut short, for its AsyncIStream to try again');
  #text = '';
  // The indexes in the text: where the attempt began, how far it has looked, and how far it may look.
  #start = 0;
  #seen = 0;
  #limit = Infinity;
  // How far back `unget` may go. More text may be at hand, but using it would make results depend on the chunks.
  #putbackStart = 0;
  #putbackStartAtBegin = 0;
  /** Long runs of skipped white space. A rollback deletes them, so that endless blanks take no memory. */
  #skippedSpace: [start: number, end: number][] = [];
  #stop: Stop | undefined;

  constructor(incoming: IncomingText) {
    super();
    this.#incoming = incoming;
  }

  /** Puts the locale's encoding in force. That is done between operations, so that replays see the same text. */
  applyEncoding(): void {
    const stale = this.#incoming.imbue(this.getloc().use(CodeCvt), this.held());
    if (stale > 0) this.#setText(this.#text.slice(0, -stale), this.gptr());
  }

  /** How many code units are at hand and unread. */
  held(): number {
    return this.#text.length - this.gptr();
  }

  /** Starts an attempt, with the text that has arrived. */
  begin(maxTokenLength: number): void {
    if (this.#incoming.isClosed) {
      this.#putbackStart = 0;
      this.#setText('', 0);
    }
    this.#limitPutback();
    const fresh = this.#incoming.take(this.held());
    if (fresh !== '') {
      this.#setText([this.#text.slice(this.#putbackStart), fresh].join(''), this.gptr() - this.#putbackStart);
      this.#putbackStart = 0;
    }
    this.#stop = undefined;
    this.keep();
    this.#limit = this.#start + maxTokenLength;
  }

  /** Makes what the attempt has consumed so far final. */
  keep(): void {
    this.#start = this.gptr();
    this.#seen = this.#start;
    this.#putbackStartAtBegin = this.#putbackStart;
    if (this.#skippedSpace.length > 0) this.#skippedSpace = [];
  }

  /** Ends an attempt. One that needs more text is rolled back, and one that is too long ends at its limit. */
  end(): Stop | undefined {
    if (this.#stop === 'too-long') {
      this.#putbackStart = this.#wholeCharacterAt(this.#limit);
      this.#setText(this.#text, this.#putbackStart);
    } else if (this.#stop === 'needs-text') {
      const starts = [0, ...this.#skippedSpace.map(([, end]) => end)];
      this.#setText(
        starts.map((start, i) => this.#text.slice(start, this.#skippedSpace[i]?.[0])).join(''),
        this.#start,
      );
      this.#putbackStart = this.#putbackStartAtBegin;
    }
    return this.#stop;
  }

  override peek(ahead: number): number {
    this.#look(this.gptr() + ahead);
    return super.peek(ahead);
  }

  override sungetc(): string | undefined {
    return this.gptr() > this.#putbackStart ? super.sungetc() : undefined;
  }

  override sputbackc(character: string): boolean {
    return this.gptr() > this.#putbackStart && super.sputbackc(character);
  }

  /** @internal */
  override consume(...args: Parameters<StreamBuf['consume']>): number {
    const count = super.consume(...args);
    this.#look(this.gptr() - 1);
    return count;
  }

  /**
   * Only what is then consumed counts as the token, since the caller bounds how far this looks.
   * @internal
   */
  override peekField(length: number): string {
    const limit = this.#limit;
    this.#limit = Infinity;
    try {
      return super.peekField(length);
    } finally {
      this.#limit = limit;
    }
  }

  /** @internal */
  override skipSpace(locale: Locale): boolean {
    if (this.#stop) throw this.#interruption;
    const [start, seen, limit] = [this.gptr(), this.#seen, this.#limit];
    this.#limit = Infinity;
    try {
      return super.skipSpace(locale);
    } finally {
      this.#limit = limit + this.gptr() - start;
      if (this.gptr() - start > PUTBACK_SIZE) this.#limitPutback();
      const gapStart = this.#wholeCharacterAt(Math.max(start, seen) + PUTBACK_SIZE + 1);
      if (gapStart < this.#putbackStart) this.#skippedSpace.push([gapStart, this.#putbackStart]);
    }
  }

  protected override underflow(): undefined {
    if (this.#incoming.hasMore()) this.#interrupt('needs-text');
    return undefined;
  }

  #look(index: number): void {
    if (index >= this.#seen) this.#seen = index + 1;
    if (index > this.#limit && this.#limit < this.#text.length) this.#interrupt('too-long');
  }

  #interrupt(stop: Stop): never {
    // An extractor may catch the interruption, so the first reason is kept here.
    this.#stop ??= stop;
    throw this.#interruption;
  }

  #limitPutback(): void {
    if (this.gptr() - PUTBACK_SIZE > this.#putbackStart)
      this.#putbackStart = this.#wholeCharacterAt(this.gptr() - PUTBACK_SIZE);
  }

  #wholeCharacterAt(index: number): number {
    return index < this.#text.length && unitsOf(this.#text.codePointAt(index - 1) ?? 0) === 2
      ? index - 1
      : index;
  }

  #setText(text: string, index: number): void {
    this.#text = text;
    this.setg(text, index);
  }
}
