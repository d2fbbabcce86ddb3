import { concatBytes } from '../../facets/ctype/conversion.js';
import { accept, END } from '../../facets/cursor.js';
import { State } from '../../facets/ios.js';
import type { ReadResult } from '../../facets/ios.js';
import { describe } from '../../facets/support/excerpt.js';
import { char } from '../../facets/value-types.js';
import { byteBufOf } from './encoding/bytes.js';
import { copyBuffer } from './buffers/copy-buffer.js';
import { extractOne, NO_VALUE, readCharacter, requireValue, resultOf } from './extract.js';
import { beginInput, input } from './input.js';
import { Ios } from './ios.js';
import { Mode } from './modes.js';
import type { SeekDir } from './modes.js';
import type {
  Extractable,
  ExtractArgument,
  Extracted,
  ExtractResult,
  ReadValue,
  TextParser,
} from './protocols.js';
import { seek, tell } from './buffers/seek.js';
import { StreamBuf } from './buffers/stream-buf.js';

/** `std::istream`: formatted and unformatted input from a {@link StreamBuf}. Bad input sets its state. */
export class IStream extends Ios {
  #gcount = 0;
  #gtext = '';

  /**
   * `>>`: reads values and applies manipulators, in order. Gives the value, or a tuple where several
   * are named, or `undefined` once extraction fails.
   *
   * A format, or `asNumber`, `asMoney` or `asDate`, reads the longest text that is a value, up to a tab or line
   * break. If there is none, the text stays unread and `cause()` is the `ParseError`, whose index counts from there.
   *
   * @example
   * input.extract(float64);
   * input.extract(word, hex, int32); // ['id', 255]
   * input.extract(asMoney, word, asDate);
   */
  extract<const A extends readonly (ExtractArgument | TextParser<unknown>)[]>(
    ...what: A
  ): ExtractResult<A, this>;
  extract(...what: unknown[]): unknown {
    if (what.length === 1) {
      const value = extractOne(this, what[0]);
      return value === NO_VALUE ? this : this.fail() ? undefined : value;
    }
    return resultOf(
      this,
      what.map((item) => extractOne(this, item)),
    );
  }

  /** `istream_iterator`: extracts until that fails, be it at the end of input or at a bad value. */
  values<E extends Extractable>(type: E): Generator<Extracted<E>, void, undefined>;
  /** The same for a format. */
  values<E extends Extractable | TextParser<unknown>>(type: E): Generator<ReadValue<E>, void, undefined>;
  *values(type: unknown): Generator<unknown, void, undefined> {
    for (;;) {
      const value = requireValue(extractOne(this, type));
      if (this.fail()) return;
      yield value;
    }
  }

  /** How many characters, or bytes, the last unformatted operation consumed. */
  gcount(): number {
    return this.#gcount;
  }

  /**
   * The text that the last `get(size)`, `getline`, `read` or `readsome` took, even if it failed or threw. It is
   * what C++ leaves in the array or string.
   */
  gtext(): string {
    return this.#gtext;
  }

  /** Reads one character. */
  get(): string | undefined;
  /** Reads at most `size - 1` characters, as for a C++ array of that size. The delimiter stays unread. */
  get(size: number, delimiter?: string): string | undefined;
  /** Moves characters into a buffer. The delimiter stays unread. */
  get(target: StreamBuf, delimiter?: string): this;
  get(into?: number | StreamBuf, delimiter = '\n'): string | undefined | this {
    if (into instanceof StreamBuf) return this.copyInto(into, char(delimiter).value);
    if (into === undefined) {
      const character = this.#unformatted(readCharacter);
      if (character !== undefined) this.#gcount = 1;
      return character;
    }
    const [limit, stopsAt] = [requireCount(into) - 1, stopper(delimiter)];
    const text = this.#unformatted((source) => {
      const value = this.#take(source, limit, stopsAt);
      const atEnd = this.#gcount < limit && source.peek(0) === END;
      return { value, state: (atEnd ? State.eof : State.good) | (this.#gcount ? State.good : State.fail) };
    });
    return this.fail() ? undefined : text;
  }

  /** Reads a line of any length, like `std::getline`. The delimiter is consumed and dropped. */
  getline(delimiter?: string): string | undefined;
  /** Reads a line of at most `size - 1` characters. A longer one sets `failbit` and gives its beginning. */
  getline(size: number, delimiter?: string): string | undefined;
  getline(first: number | string = '\n', second = '\n'): string | undefined {
    const [limit, delimiter] =
      typeof first === 'number' ? [requireCount(first) - 1, second] : [Infinity, first];
    const stopsAt = stopper(delimiter);
    const line = this.#unformatted((source) => {
      const value = this.#take(source, limit, stopsAt);
      if (source.peek(0) === END) return { value, state: this.#gcount ? State.eof : State.eof | State.fail };
      if (!accept(source, delimiter)) return { value, state: State.fail };
      this.#gcount++;
      return { value, state: State.good };
    });
    return this.#gcount > 0 ? line : undefined;
  }

  /** Reads `count` characters. If the input ends or fails first it gives what there was, and the stream fails. */
  read(count: number): string {
    requireCount(count);
    this.#unformatted((source) => {
      const value = this.#take(source, count, stopper(undefined));
      return { value, state: this.#gcount < count ? State.eof | State.fail : State.good };
    });
    return this.#gtext;
  }

  /**
   * Reads `count` bytes of a file or of `cin`, undecoded. A short read gives what there was, and the stream fails.
   * Once a file is used for bytes, a byte-order mark at its start counts as data, unless it is read as text.
   *
   * @example
   * const length = new DataView(file.readBytes(4).buffer).getUint32(0);
   */
  readBytes(count: number): Uint8Array {
    requireCount(count);
    const source = byteBufOf(this);
    const pieces: Uint8Array[] = [];
    this.#unformatted(() => {
      while (this.#gcount < count) {
        const piece = source.takeBytes(count - this.#gcount);
        if (piece.length === 0) return { value: undefined, state: State.eof | State.fail };
        pieces.push(piece);
        this.#gcount += piece.length;
      }
      return { value: undefined, state: State.good };
    });
    return concatBytes(pieces);
  }

  /** Reads at most `count` of the characters that are at hand. */
  readsome(count: number): string {
    requireCount(count);
    const text = this.#unformatted((source) => {
      const available = source.availableUpTo(count);
      const value = this.#take(source, Math.min(count, available), stopper(undefined));
      return { value, state: available < 0 ? State.eof : State.good };
    });
    return text ?? '';
  }

  /** Skips `count` characters (`Infinity` for any number), or up to and including `delimiter`. */
  ignore(count = 1, delimiter?: string): this {
    requireCount(count);
    const stopsAt = stopper(delimiter);
    this.#unformatted((source) => {
      source.consume(count, stopsAt, (_, length) => (this.#gcount += length));
      const stoppedEarly = this.#gcount < count;
      if (stoppedEarly && source.sbumpc() === undefined) return { value: undefined, state: State.eof };
      if (stoppedEarly) this.#gcount++;
      return { value: undefined, state: State.good };
    });
    return this;
  }

  /** The next character, which stays unread. */
  peek(): string | undefined {
    return this.#unformatted((source) => {
      const value = source.sgetc();
      return { value, state: value === undefined ? State.eof : State.good };
    });
  }

  /** Steps back over the last character read. */
  unget(): this {
    return this.#stepBack((source) => source.sungetc() !== undefined);
  }

  /** Makes `character` the next one to be read. */
  putback(character: string): this {
    const { value } = char(character);
    return this.#stepBack((source) => source.sputbackc(value));
  }

  /** Synchronizes the buffer with its source, and tells whether that worked. */
  sync(): boolean {
    const synced = input(this, true, (source) => {
      const value = source.pubsync();
      return { value, state: value ? State.good : State.bad };
    });
    return synced ?? false;
  }

  /** The read position, or -1. */
  tellg(): number {
    beginInput(this, true);
    return tell(this, Mode.in);
  }

  /** Moves the read position to `offset`, counted from `dir` if given. Clears `eofbit` first. */
  seekg(offset: number, dir?: SeekDir): this {
    this.clearEofbit();
    beginInput(this, true);
    seek(this, Mode.in, offset, dir);
    return this;
  }

  /**
   * `get(buffer)` and `extract(buffer)`. What the target throws only ends the copy.
   * @internal
   */
  copyInto(target: StreamBuf, delimiter: string | undefined): this {
    const put = (character: string): boolean => {
      try {
        return target.sputc(character);
      } catch (error) {
        target.noteLostOutput(error);
        return false;
      }
    };
    this.#unformatted((source) => {
      try {
        const { count, state } = copyBuffer(source, put, delimiter);
        this.#gcount = count;
        return { value: undefined, state };
      } catch (error) {
        target.noteLostOutput(error);
        throw error;
      }
    });
    return this;
  }

  #unformatted<T>(read: (source: StreamBuf) => ReadResult<T>): T | undefined {
    this.#gcount = 0;
    this.#gtext = '';
    return input(this, true, read);
  }

  #take(source: StreamBuf, limit: number, stopsAt: (code: number) => boolean): string {
    // Going run by run keeps `gcount` and `gtext` right if the buffer throws.
    source.consume(limit, stopsAt, (run, length) => {
      this.#gtext += run;
      this.#gcount += length;
    });
    return this.#gtext;
  }

  #stepBack(step: (source: StreamBuf) => boolean): this {
    this.clearEofbit();
    this.#unformatted((source) => ({ value: undefined, state: step(source) ? State.good : State.bad }));
    return this;
  }
}

function stopper(delimiter: string | undefined): (code: number) => boolean {
  const stop = delimiter === undefined ? END : char(delimiter).value.codePointAt(0);
  return (code) => code === stop;
}

function requireCount(count: number): number {
  if (count >= 0 && (Number.isInteger(count) || count === Infinity)) return count;
  throw new RangeError(`A count must be a whole number from 0 up, not ${describe(count)}`);
}
