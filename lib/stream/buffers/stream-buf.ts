import { isHighSurrogate } from '../../../facets/ctype/utf.js';
import { END, peekCodePoint, unitsOf } from '../../../facets/cursor.js';
import type { Cursor, TextScanner } from '../../../facets/cursor.js';
import { describe } from '../../../facets/support/excerpt.js';
import { endsLine } from '../../../facets/text/value-ends.js';
import { skipSpace } from '../../../facets/white-space.js';
import { Locale } from '../../../locales/locale.js';
import { IosFailure } from '../failure.js';
import { Mode } from '../modes.js';
import type { SeekDir } from '../modes.js';
import { lengthOf } from './paged-text.js';

/** How many code units already read stay available to `sungetc` after a refill. */
export const PUTBACK_SIZE = 16;

/** What a buffer needs of the output stream that its stream is tied to. */
export interface Tie {
  flush(): unknown;
  exceptions(): number;
}

/**
 * `std::streambuf`: the source and destination of a stream's text. A subclass overrides `underflow`
 * to supply text and `overflow` to take it; both deal in runs of text, not single characters.
 *
 * @example
 * class Shouting extends StreamBuf {
 *   text = '';
 *   protected override overflow(text: string) { this.text += text.toUpperCase(); return true; }
 * }
 */
export class StreamBuf implements Cursor {
  #locale = Locale.global();
  #text = '';
  #index = 0;
  #lostOutput: { cause: unknown } | undefined;

  /** The buffer's locale. */
  getloc(): Locale {
    return this.#locale;
  }

  /** Sets the locale and returns the previous one. */
  pubimbue(locale: Locale): Locale {
    const previous = this.#locale;
    this.imbue(locale);
    this.#locale = locale;
    return previous;
  }

  /** Moves by `offset` from `dir`, and gives the new position or -1. */
  pubseekoff(offset: number, dir: SeekDir, which: number = Mode.in | Mode.out): number {
    return Number.isSafeInteger(offset) ? this.seekoff(offset, dir, which) : -1;
  }

  /** Moves to a position, and gives it or -1. */
  pubseekpos(position: number, which: number = Mode.in | Mode.out): number {
    return Number.isSafeInteger(position) ? this.seekpos(position, which) : -1;
  }

  /** Sends on what is held back, and tells whether that worked. */
  pubsync(): boolean {
    return this.sync();
  }

  /** How many characters can be read without waiting; -1 if the end is certain. */
  inAvail(): number {
    return this.availableUpTo(Infinity);
  }

  /** The next character, or `undefined` at the end. */
  sgetc(): string | undefined {
    const code = peekCodePoint(this);
    return code === END ? undefined : String.fromCodePoint(code);
  }

  /** Consumes the next character and returns it. */
  sbumpc(): string | undefined {
    const character = this.sgetc();
    this.#index += character?.length ?? 0;
    return character;
  }

  /** Consumes the next character and returns the one after it. */
  snextc(): string | undefined {
    return this.sbumpc() === undefined ? undefined : this.sgetc();
  }

  /** Consumes `count` characters, or all that remain. */
  sgetn(count: number): string {
    let text = '';
    this.consume(
      count,
      () => false,
      (run) => (text += run),
    );
    return text;
  }

  /** Steps back over the last character read and returns it, or `undefined` if that is not possible. */
  sungetc(): string | undefined {
    if (this.#index === 0) return this.pbackfail(undefined) ? this.sgetc() : undefined;
    this.#index -= unitsOf(this.#text.codePointAt(this.#index - 2) ?? 0);
    return this.sgetc();
  }

  /** Makes `character` the next one to be read, and tells whether that was possible. */
  sputbackc(character: string): boolean {
    if (!this.#text.endsWith(character, this.#index)) return this.pbackfail(character);
    this.#index -= character.length;
    return true;
  }

  /** Writes a character, and tells whether it was taken. */
  sputc(character: string): boolean {
    return this.overflow(character);
  }

  /** Writes text, and tells whether it was taken. */
  sputn(text: string): boolean {
    return text.length === 0 || this.overflow(text);
  }

  /** For facets: the UTF-16 code unit `ahead` places on, or -1 past the end. */
  peek(ahead: number): number {
    const index = this.#index + ahead;
    return index < this.#text.length ? this.#text.charCodeAt(index) : this.#peekAfterRefill(ahead);
  }

  /** For facets: consumes code units that `peek` has shown. */
  skip(count: number): void {
    this.#index += count;
  }

  /** @internal */
  scanAtHand(scanner: TextScanner): number {
    return Math.max(scanner.scan(this.#text, this.#index) - this.#index, 0);
  }

  /**
   * Consumes at most `limit` characters, up to one that `stopsAt` picks, and gives their number. It hands
   * them to `take` a run at a time, so that skipping needs no memory.
   * @internal
   */
  consume(
    limit: number,
    stopsAt: (code: number) => boolean,
    take?: (run: string, count: number) => unknown,
  ): number {
    let count = 0;
    // Peeking at a whole code point refills the buffer if it ends inside a surrogate pair.
    while (count < limit && peekCodePoint(this) !== END) {
      const text = this.#text;
      const start = this.#index;
      const before = count;
      let end = start;
      for (; count < limit && end < text.length; count++) {
        const code = text.codePointAt(end)!;
        // The other half of a pair may come with the next run.
        if (stopsAt(code) || (end === text.length - 1 && end > start && isHighSurrogate(code))) break;
        end += unitsOf(code);
      }
      if (end === start) break;
      this.#index = end;
      take?.(text.slice(start, end), count - before);
    }
    return count;
  }

  /**
   * The next `limit` code units, or those before a tab, a line break or the end. They stay unread.
   * @internal
   */
  peekField(limit: number): string {
    let length = 0;
    for (; length < limit; length++) {
      const code = this.peek(length);
      if (code === END || endsLine(code)) break;
    }
    return this.#text.slice(this.#index, this.#index + length);
  }

  /**
   * `inAvail`, which need not count past `limit`.
   * @internal
   */
  availableUpTo(limit: number): number {
    const end = Math.min(this.#text.length, this.#index + 2 * limit + 1);
    return lengthOf(this.#text.slice(this.#index, end)) || this.showmanyc();
  }

  /**
   * Consumes white space for a sentry or `ws`, and tells whether anything follows it.
   * @internal
   */
  skipSpace(locale: Locale): boolean {
    return skipSpace(this, locale);
  }

  /**
   * Flushes the tie of a stream that is about to read. [istream.sentry] lets that wait until `underflow`.
   * @internal
   */
  flushTie(tie: Tie): void {
    tie.flush();
  }

  /**
   * Called when a stream's `eofbit` is cleared.
   * @internal
   */
  resume(): void {}

  /**
   * Notes that output was refused or dropped. It keeps the first cause for disposal to throw.
   * @internal
   */
  noteLostOutput(cause: unknown): void {
    this.#lostOutput ??= { cause };
  }

  /**
   * Called when the program clears a stream's failure.
   * @internal
   */
  forgetLostOutput(): void {
    this.#lostOutput = undefined;
  }

  /**
   * Throws, once, for output that was lost and not cleared.
   * @internal
   */
  throwLostOutput(): void {
    const lost = this.#lostOutput;
    this.forgetLostOutput();
    if (!lost) return;
    const error: unknown = lost.cause ?? new IosFailure('Output was lost, because the stream was not good');
    throw error;
  }

  /** Supplies the next run of input, or `undefined` at the end. */
  protected underflow(): string | undefined {
    return undefined;
  }

  /** Takes a run of output, and tells whether that worked. Throw to give the stream a cause. */
  protected overflow(_text: string): boolean {
    return false;
  }

  /** Sends on any output that is held back, and tells whether that worked. */
  protected sync(): boolean {
    return true;
  }

  /** Called with a new locale, before `getloc` gives it. */
  protected imbue(_locale: Locale): void {}

  /** Moves the positions named by `which`, and gives the new one or -1. Call `setg('')` to drop unread text. */
  protected seekoff(_offset: number, _dir: SeekDir, _which: number): number {
    return -1;
  }

  /** Moves to an absolute position. */
  protected seekpos(position: number, which: number): number {
    return this.seekoff(position, 'beg', which);
  }

  /** How many characters `underflow` could supply without waiting; -1 if the end is certain. */
  protected showmanyc(): number {
    return 0;
  }

  /** Steps back where the text at hand cannot: over whatever came before, or to put `character` there. */
  protected pbackfail(_character: string | undefined): boolean {
    return false;
  }

  /** The text that `underflow` has supplied and no one has read. */
  protected unread(): string {
    return this.#text.slice(this.#index);
  }

  /** Replaces the text at hand; reading goes on at `index`. */
  protected setg(text: string, index = 0): void {
    this.#text = text;
    this.#index = index;
  }

  /**
   * Where reading stands in the text at hand.
   * @internal
   */
  protected gptr(): number {
    return this.#index;
  }

  /**
   * Drops code units from the end of the text at hand.
   * @internal
   */
  protected dropLast(count: number): void {
    this.#text = this.#text.slice(0, this.#text.length - count);
  }

  #peekAfterRefill(ahead: number): number {
    while (this.#index + ahead >= this.#text.length) {
      const run = this.underflow();
      if (run === undefined) return END;
      if (typeof run !== 'string')
        throw new TypeError(`underflow must give text or undefined, not ${describe(run)}`);
      let kept = Math.max(0, this.#index - PUTBACK_SIZE);
      if (kept > 0 && unitsOf(this.#text.codePointAt(kept - 1)!) === 2) kept--;
      // A join makes one flat string, which is quicker to scan than a concatenation.
      this.#text = [this.#text.slice(kept), run].join('');
      this.#index -= kept;
    }
    return this.#text.charCodeAt(this.#index + ahead);
  }
}
