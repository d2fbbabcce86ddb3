import { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import { END } from '../../../facets/cursor.js';
import { LocaleError } from '../../../facets/errors.js';
import { MAX_TEXT_LENGTH } from '../../../facets/support/limits.js';
import { Locale } from '../../../locales/locale.js';
import type { StreamBuf } from '../../stream/buffers/stream-buf.js';
import { columnOf, Failure, readFailure } from '../failure.js';

const LF = 0x0a;
const CR = 0x0d;
const NUL = 0;

const stopsLine = (code: number): boolean => code === LF || code === CR || code === NUL;

/** Reads lines that end in LF, CRLF or CR, in bounded memory. Whatever goes wrong is a {@link Failure}. */
export class LineReader {
  /** The number of the line last read, from 1. */
  number = 0;
  readonly #source: StreamBuf;
  readonly #name: string;
  #line = '';
  #lastEnd = LF;
  /** Whether the line last read breaks off at bytes that cannot be decoded. */
  #isCut = false;
  readonly #append = (run: string): string => (this.#line += run);

  /** @param name Names the source in messages. */
  constructor(source: StreamBuf, name: string) {
    this.#source = source;
    this.#name = name;
  }

  /**
   * The next line without its end, or `undefined` after the last. For a line that cannot be decoded,
   * `deeperCause` may name a fault that another encoding would not mend.
   */
  next(deeperCause: () => string | undefined): string | undefined {
    this.number++;
    this.#line = '';
    let end: number;
    try {
      end = this.#readToEnd();
    } catch (error) {
      if (!(error instanceof LocaleError)) throw readFailure(this.#name, error);
      const column = columnOf(this.#line, Infinity);
      const advice = 'Name the right encoding with --encoding, such as windows-1252 or utf-16le';
      this.#isCut = true;
      throw this.failure(column, deeperCause() ?? `${error.message}. ${advice}`);
    }
    if (this.#line.length > MAX_TEXT_LENGTH)
      throw this.failure(MAX_TEXT_LENGTH + 1, `Expected at most ${MAX_TEXT_LENGTH} characters in a line`);
    if (end === NUL) {
      // An ASCII character has its zero byte first in big-endian UTF-16.
      const encoding = this.number === 1 && this.#line === '' ? 'utf-16be' : 'utf-16le';
      const cause = `Found a NUL. If this is UTF-16 with no mark, give --encoding ${encoding}`;
      throw this.failure(columnOf(this.#line, Infinity), cause);
    }
    if (end === END) return this.#line === '' ? undefined : this.#line;
    this.#skipEnd(end);
    return this.#line;
  }

  /**
   * The line last read and those behind it, `most` in all, to explain a failure with. It waits for no
   * further line, takes what it cannot decode for Latin-1, and leaves the reader unfit for `next`.
   */
  preview(most: number): string[] {
    const lines = this.#isCut ? [] : [this.#line];
    const isFile = this.#source.pubseekoff(0, 'cur') >= 0;
    while (lines.length === 0 || (lines.length < most && (isFile || this.#source.inAvail() > 0))) {
      if (lines.length > 0) this.#line = '';
      const end = this.#readAnyBytes();
      lines.push(this.#line);
      if (end !== LF && end !== CR) break;
      this.#skipEnd(end);
    }
    return lines;
  }

  /** A failure at a column of the line last read. */
  failure(column: number, cause: string): Failure {
    return new Failure(`${this.#name}:${this.number}:${column}`, cause);
  }

  #readToEnd(): number {
    const source = this.#source;
    // Looking for this LF any sooner would hold a finished line back until more input came.
    if (this.#lastEnd === CR && this.#line === '' && source.peek(0) === LF) source.skip(1);
    source.consume(MAX_TEXT_LENGTH + 1, stopsLine, this.#append);
    return source.peek(0);
  }

  #readAnyBytes(): number {
    for (const isRetry of [false, true]) {
      try {
        if (isRetry) this.#source.pubimbue(Locale.classic.with(new CodeCvt({ encoding: 'latin1' })));
        return this.#readToEnd();
      } catch {
        // The failure that is being explained comes first.
      }
    }
    return END;
  }

  #skipEnd(end: number): void {
    this.#source.skip(1);
    this.#lastEnd = end;
  }
}
