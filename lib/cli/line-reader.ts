import { END } from '../../facets/cursor.js';
import { LocaleError } from '../../facets/errors.js';
import { MAX_TEXT_LENGTH } from '../../facets/support/limits.js';
import type { StreamBuf } from '../stream/stream-buf.js';
import { columnOf, Failure, systemCause } from './failure.js';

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
  readonly #append = (run: string): string => (this.#line += run);

  /** @param name Names the source in messages. */
  constructor(source: StreamBuf, name: string) {
    this.#source = source;
    this.#name = name;
  }

  /** The next line without its end, or `undefined` after the last. */
  next(): string | undefined {
    this.number++;
    this.#line = '';
    const end = this.#readToEnd();
    if (this.#line.length > MAX_TEXT_LENGTH)
      throw this.failure(MAX_TEXT_LENGTH + 1, `Expected at most ${MAX_TEXT_LENGTH} characters in a line`);
    if (end === NUL) {
      // An ASCII character has its zero byte first in big-endian UTF-16.
      const encoding = this.number === 1 && this.#line === '' ? 'utf-16be' : 'utf-16le';
      throw this.#failureAtEnd(`Found a NUL. If this is UTF-16 with no mark, give --encoding ${encoding}`);
    }
    if (end === END) return this.#line === '' ? undefined : this.#line;
    this.#source.skip(1);
    this.#lastEnd = end;
    return this.#line;
  }

  /** A failure at a column of the line last read. */
  failure(column: number, cause: string): Failure {
    return new Failure(`${this.#name}:${this.number}:${column}`, cause);
  }

  #readToEnd(): number {
    const source = this.#source;
    try {
      // Looking for this LF any sooner would hold a finished line back until more input came.
      if (this.#lastEnd === CR && source.peek(0) === LF) source.skip(1);
      source.consume(MAX_TEXT_LENGTH + 1, stopsLine, this.#append);
      return source.peek(0);
    } catch (error) {
      if (!(error instanceof LocaleError))
        throw new Failure('imbue', `Cannot read ${this.#name}: ${systemCause(error)}`);
      throw this.#failureAtEnd(
        `${error.message}. Name the right encoding with --encoding, such as windows-1252 or utf-16le`,
      );
    }
  }

  #failureAtEnd(cause: string): Failure {
    return this.failure(columnOf(this.#line, Infinity), cause);
  }
}
