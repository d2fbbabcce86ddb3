import { State } from '../../../facets/ios.js';
import { requireBits } from '../../stream/ios-base.js';
import type { Ios } from '../../stream/ios.js';
import { IOStream } from '../../stream/iostream.js';
import { IStream } from '../../stream/istream.js';
import { Mode } from '../../stream/modes.js';
import { OStream } from '../../stream/ostream.js';
import { FileBuf } from './file-buf.js';

/**
 * `std::ifstream`. It decodes through the imbued locale's `CodeCvt`, or by the file's byte-order mark if that facet is built in.
 *
 * @example
 * using file = new IFStream('prices.txt');
 * for (const price of file.values(float64)) total += price;
 */
export class IFStream extends IStream {
  readonly #file = new FileBuf();

  /** Opens `path`, if given. */
  constructor(path?: string | URL, mode?: number) {
    super(null);
    this.rdbuf(this.#file);
    if (path !== undefined) this.open(path, mode);
  }

  /** Opens a file for reading. Failure sets `failbit`, with the error in `cause()`. */
  open(path: string | URL, mode: number = Mode.in): this {
    return open(this, this.#file, path, requireBits(mode) | Mode.in);
  }
  /** Whether a file is open. */
  isOpen(): boolean {
    return this.#file.isOpen();
  }
  /** See {@link FileBuf.nativeHandle}. */
  nativeHandle(): number | undefined {
    return this.#file.nativeHandle();
  }
  /** Closes the file. Failure fails the stream, with the error in `cause()`. */
  close(): this {
    return close(this, this.#file);
  }
  /** Closes the file if it is open. */
  [Symbol.dispose](): void {
    this.#file[Symbol.dispose]();
  }
}

/**
 * `std::ofstream`. It encodes through the imbued locale's `CodeCvt`.
 *
 * @example
 * using log = new OFStream('log.txt', IosBase.app);
 * log.insert('total ', total, endl);
 */
export class OFStream extends OStream {
  readonly #file = new FileBuf();

  /** Opens `path`, if given. */
  constructor(path?: string | URL, mode?: number) {
    super(null);
    this.rdbuf(this.#file);
    if (path !== undefined) this.open(path, mode);
  }

  /** Opens a file for writing. Failure sets `failbit`, with the error in `cause()`. */
  open(path: string | URL, mode: number = Mode.out): this {
    return open(this, this.#file, path, requireBits(mode) | Mode.out);
  }
  /** Whether a file is open. */
  isOpen(): boolean {
    return this.#file.isOpen();
  }
  /** See {@link FileBuf.nativeHandle}. */
  nativeHandle(): number | undefined {
    return this.#file.nativeHandle();
  }
  /** Flushes and closes the file. Failure fails the stream, with the error in `cause()`. */
  close(): this {
    return close(this, this.#file);
  }
  /** Closes the file if it is open. Throws if any output was lost, unless `clear` was called since. */
  [Symbol.dispose](): void {
    this.#file[Symbol.dispose]();
  }
}

/** `std::fstream`: reads and writes a file at one position. */
export class FStream extends IOStream {
  readonly #file = new FileBuf();

  /** Opens `path`, if given. */
  constructor(path?: string | URL, mode?: number) {
    super(null);
    this.rdbuf(this.#file);
    if (path !== undefined) this.open(path, mode);
  }

  /** Opens a file. Failure sets `failbit`, with the error in `cause()`. */
  open(path: string | URL, mode: number = Mode.in | Mode.out): this {
    return open(this, this.#file, path, mode);
  }
  /** Whether a file is open. */
  isOpen(): boolean {
    return this.#file.isOpen();
  }
  /** See {@link FileBuf.nativeHandle}. */
  nativeHandle(): number | undefined {
    return this.#file.nativeHandle();
  }
  /** Flushes and closes the file. Failure fails the stream, with the error in `cause()`. */
  close(): this {
    return close(this, this.#file);
  }
  /** Closes the file if it is open. Throws if any output was lost, unless `clear` was called since. */
  [Symbol.dispose](): void {
    this.#file[Symbol.dispose]();
  }
}

function open<S extends Ios>(stream: S, file: FileBuf, path: string | URL, mode: number): S {
  if (file.open(path, mode)) stream.restart();
  else stream.setstate(State.fail, file.cause());
  return stream;
}

function close<S extends Ios>(stream: S, file: FileBuf): S {
  const failure = file.isOpen() ? State.fail | State.bad : State.fail;
  if (!file.close()) stream.setstate(failure, file.cause());
  return stream;
}
