// [stream.iterators], as iterables and sinks. `istream_iterator` is `IStream.values`.
import { requireText } from '../../../facets/ctype/arguments.js';
import type { Sink } from '../../../facets/ios.js';
import { describe } from '../../../facets/support/excerpt.js';
import { Ios } from '../ios.js';
import type { OStream } from '../ostream.js';
import type { Insertable } from '../protocols.js';
import { StreamBuf } from './stream-buf.js';

/**
 * `std::istreambuf_iterator`: a buffer's characters, white space included. It leaves a stream's state alone.
 * A character is consumed when the next is asked for, so the one at which a loop breaks stays unread.
 *
 * @example
 * const text = [...new IStreamBufIterator(file)].join('');
 */
export class IStreamBufIterator implements Iterable<string> {
  readonly #buffer: StreamBuf | null;

  constructor(source: Ios | StreamBuf) {
    this.#buffer = bufferOf(source);
  }

  /** Yields the characters that remain. */
  *[Symbol.iterator](): Generator<string, void, undefined> {
    const buffer = this.#buffer;
    if (!buffer) return;
    for (let next = buffer.sgetc(); next !== undefined; next = buffer.snextc()) yield next;
  }
}

/**
 * `std::ostreambuf_iterator`: a {@link Sink} that writes straight to a buffer. It leaves a stream's state alone.
 *
 * @example
 * formatTo(new OStreamBufIterator(out), '{:>8}', total);
 */
export class OStreamBufIterator implements Sink {
  readonly #buffer: StreamBuf | null;
  #failed = false;

  constructor(target: Ios | StreamBuf) {
    this.#buffer = bufferOf(target);
  }

  /** Writes text, unless an earlier write was refused. */
  write(text: string): this {
    requireText(text);
    this.#failed ||= !this.#buffer?.sputn(text);
    return this;
  }

  /** `std::copy`: writes each text of an iterable. */
  writeAll(texts: Iterable<string>): this {
    for (const text of texts) this.write(text);
    return this;
  }

  /** Whether the buffer has refused a write. */
  failed(): boolean {
    return this.#failed;
  }
}

/**
 * `std::ostream_iterator`: a sink that inserts values, with a delimiter after each, the last included.
 *
 * @example
 * new OStreamIterator(out, ', ').writeAll(input.values(int32)); // 1, 2, 3,
 */
export class OStreamIterator implements Sink {
  readonly #stream: OStream;
  readonly #delimiter: string | undefined;

  constructor(stream: OStream, delimiter?: string) {
    if (typeof stream?.insert !== 'function')
      throw new TypeError(`Expected an OStream, not ${describe(stream)}`);
    this.#stream = stream;
    this.#delimiter = delimiter === undefined ? undefined : requireText(delimiter);
  }

  /** Inserts a value and the delimiter. */
  write(value: Insertable): this {
    this.#stream.insert(value);
    if (this.#delimiter !== undefined) this.#stream.insert(this.#delimiter);
    return this;
  }

  /** `std::copy`: writes each value of an iterable. */
  writeAll(values: Iterable<Insertable>): this {
    for (const value of values) this.write(value);
    return this;
  }
}

function bufferOf(owner: Ios | StreamBuf): StreamBuf | null {
  if (owner instanceof StreamBuf) return owner;
  if (owner instanceof Ios) return owner.rdbuf();
  throw new TypeError(`Expected a stream or a StreamBuf, not ${describe(owner)}`);
}
