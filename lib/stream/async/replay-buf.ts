import { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import { unitsOf } from '../../../facets/cursor.js';
import type { Locale } from '../../../locales/locale.js';
import { Interruption } from '../failure.js';
import { PUTBACK_SIZE, StreamBuf } from '../buffers/stream-buf.js';
import type { Feed } from './feed.js';

/** Why an attempt was cut short: the text at hand ran out, or the token passed its limit. */
export type Stop = 'dry' | 'too-long';

/**
 * The buffer of an `AsyncIStream`. An operation runs over the text at hand as an attempt, which is
 * interrupted if it looks past that text, and can then be replayed over more.
 */
export class ReplayBuf extends StreamBuf {
  readonly #feed: Feed;
  readonly #interruption = new Interruption('The read is cut short, for its AsyncIStream to try again');
  #text = '';
  // The indexes in the text: where the attempt began, how far it has looked, and how far it may look.
  #start = 0;
  #seen = 0;
  #limit = Infinity;
  // How far the attempt, and any later one, may step back. More text may be there, but not for every split.
  #floor = 0;
  #startFloor = 0;
  /** Stretches of skipped white space that a replay would not miss. */
  #gaps: [start: number, end: number][] = [];
  #stop: Stop | undefined;

  constructor(feed: Feed) {
    super();
    this.#feed = feed;
  }

  /** Puts the locale's encoding in force. That is done between operations, so that replays see the same text. */
  applyEncoding(): void {
    const stale = this.#feed.imbue(this.getloc().use(CodeCvt), this.held());
    if (stale > 0) this.#show(this.#text.slice(0, -stale), this.gptr());
  }

  /** How many code units are at hand and unread. */
  held(): number {
    return this.#text.length - this.gptr();
  }

  /** Starts an attempt, with the text that has arrived. */
  begin(maxTokenLength: number): void {
    if (this.#feed.isClosed) {
      this.#floor = 0;
      this.#show('', 0);
    }
    this.#raiseFloor();
    const fresh = this.#feed.take(this.held());
    if (fresh !== '') {
      this.#show([this.#text.slice(this.#floor), fresh].join(''), this.gptr() - this.#floor);
      this.#floor = 0;
    }
    this.#stop = undefined;
    this.keep();
    this.#limit = this.#start + maxTokenLength;
  }

  /** Makes what the attempt has consumed so far final. */
  keep(): void {
    this.#start = this.gptr();
    this.#seen = this.#start;
    this.#startFloor = this.#floor;
    if (this.#gaps.length > 0) this.#gaps = [];
  }

  /** Ends an attempt. A dry one is rolled back, and one that is too long ends at its limit. */
  end(): Stop | undefined {
    if (this.#stop === 'too-long') {
      this.#floor = this.#wholeCharacterAt(this.#limit);
      this.#show(this.#text, this.#floor);
    } else if (this.#stop === 'dry') {
      const starts = [0, ...this.#gaps.map(([, end]) => end)];
      this.#show(starts.map((start, i) => this.#text.slice(start, this.#gaps[i]?.[0])).join(''), this.#start);
      this.#floor = this.#startFloor;
    }
    return this.#stop;
  }

  override peek(ahead: number): number {
    this.#look(this.gptr() + ahead);
    return super.peek(ahead);
  }

  override sungetc(): string | undefined {
    return this.gptr() > this.#floor ? super.sungetc() : undefined;
  }

  override sputbackc(character: string): boolean {
    return this.gptr() > this.#floor && super.sputbackc(character);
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
      if (this.gptr() - start > PUTBACK_SIZE) this.#raiseFloor();
      const gapStart = this.#wholeCharacterAt(Math.max(start, seen) + PUTBACK_SIZE + 1);
      if (gapStart < this.#floor) this.#gaps.push([gapStart, this.#floor]);
    }
  }

  protected override underflow(): undefined {
    if (this.#feed.hasMore()) this.#interrupt('dry');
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

  #raiseFloor(): void {
    if (this.gptr() - PUTBACK_SIZE > this.#floor)
      this.#floor = this.#wholeCharacterAt(this.gptr() - PUTBACK_SIZE);
  }

  #wholeCharacterAt(index: number): number {
    return index < this.#text.length && unitsOf(this.#text.codePointAt(index - 1) ?? 0) === 2
      ? index - 1
      : index;
  }

  #show(text: string, index: number): void {
    this.#text = text;
    this.setg(text, index);
  }
}
