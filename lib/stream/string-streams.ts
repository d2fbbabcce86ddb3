import { requireBits } from './ios-base.js';
import { IOStream } from './iostream.js';
import { IStream } from './istream.js';
import { Mode } from './modes.js';
import { OStream } from './ostream.js';
import { StringBuf } from './buffers/string-buf.js';

/**
 * `std::istringstream`
 *
 * @example
 * new IStringStream('12 apples').extract(int32, word); // [12, 'apples']
 */
export class IStringStream extends IStream {
  readonly #buffer: StringBuf;

  constructor(text = '', mode: number = Mode.in) {
    super(null);
    this.#buffer = new StringBuf(text, requireBits(mode) | Mode.in);
    this.rdbuf(this.#buffer);
  }

  /** Returns the content, after which it replaces it if `text` is given. The state stays as it is. */
  str(text?: string): string {
    return this.#buffer.str(text);
  }
}

/**
 * `std::ostringstream`. As in C++, output overwrites the initial text unless the mode has `ate` or `app`.
 *
 * @example
 * new OStringStream().insert(hex, 255).str(); // 'ff'
 */
export class OStringStream extends OStream {
  readonly #buffer: StringBuf;

  constructor(text = '', mode: number = Mode.out) {
    super(null);
    this.#buffer = new StringBuf(text, requireBits(mode) | Mode.out);
    this.rdbuf(this.#buffer);
  }

  /** Returns the content, after which it replaces it if `text` is given. */
  str(text?: string): string {
    return this.#buffer.str(text);
  }
}

/** `std::stringstream`: separate read and write positions in one string. */
export class StringStream extends IOStream {
  readonly #buffer: StringBuf;

  constructor(text = '', mode: number = Mode.in | Mode.out) {
    super(null);
    this.#buffer = new StringBuf(text, mode);
    this.rdbuf(this.#buffer);
  }

  /** Returns the content, after which it replaces it if `text` is given. The state stays as it is. */
  str(text?: string): string {
    return this.#buffer.str(text);
  }
}
