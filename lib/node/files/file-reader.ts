import { facetInForce } from '../../../facets/ctype/chunk-decoder.js';
import type { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import { PositionDecoder } from '../../stream/encoding/position-decoder.js';
import { ByteReader, CHUNK_SIZE } from './byte-reader.js';
import type { Descriptor } from './descriptor.js';
import type { ByteOrderMark } from './byte-order-mark.js';

/** Text that follows bytes is often a short label, so little is decoded at first, and twice as much each time. */
const FIRST_RUN_AFTER_BYTES = 64;

/** Reads a file's text and bytes from one offset on. `unread` is as for {@link PositionDecoder}. */
export class FileReader {
  readonly #file: Descriptor;
  readonly #mark: ByteOrderMark;
  #bytes: ByteReader;
  #imbued: CodeCvt;
  /** Present while text is being read. */
  #decoder: PositionDecoder | undefined;
  /** The UTF form that the file's byte-order mark names. */
  #marked: CodeCvt | undefined;
  #followsBytes = false;
  #runSize = CHUNK_SIZE;
  #hasEnded = false;

  constructor(file: Descriptor, mark: ByteOrderMark, imbued: CodeCvt, offset: number) {
    this.#file = file;
    this.#mark = mark;
    this.#bytes = new ByteReader(file, offset);
    this.#imbued = imbued;
  }

  /** The next run of text, or `undefined` at the end. */
  next(unread: number): string | undefined {
    // A file may have grown. A terminal reports its end only once, so that must be remembered.
    if (this.#file.isSeekable) this.resume();
    const decoder = (this.#decoder ??= this.#startText());
    for (;;) {
      const text = decoder.next(unread, this.#hasEnded);
      if (text !== '') return text;
      if (this.#hasEnded) return undefined;
      decoder.push(this.#take(this.#runSize));
      this.#runSize = Math.min(2 * this.#runSize, CHUNK_SIZE);
    }
  }

  /** Consumes from 1 to `most` bytes, or none at the end. The unread text is void after this. */
  nextBytes(most: number, unread: number): Uint8Array {
    if (this.#decoder) this.#endText(this.#decoder, unread);
    if (this.#bytes.offset === 0) this.#marked = undefined;
    this.#mark.noteBytesAt(this.#bytes.offset);
    this.#followsBytes = true;
    this.#runSize = FIRST_RUN_AFTER_BYTES;
    return this.#take(most);
  }

  /** Lets the next read look for more after the end. */
  resume(): void {
    this.#hasEnded = false;
  }

  /** See {@link PositionDecoder.offsetOf}. */
  offsetOf(unread: number): number {
    return this.#decoder ? this.#decoder.offsetOf(unread) : this.#bytes.offset;
  }

  /** See {@link PositionDecoder.imbue}. */
  imbue(facet: CodeCvt, unread: number): number {
    this.#imbued = facet;
    return this.#decoder?.imbue(facet, unread) ?? 0;
  }

  #startText(): PositionDecoder {
    const { offset } = this.#bytes;
    this.#mark.noteTextAt(offset);
    this.#marked ??= this.#mark.find(this.#imbued).marked;
    const facet = facetInForce(this.#imbued, this.#marked);
    if (facet.encoding() >= 0 || offset === 0 || this.#followsBytes)
      return new PositionDecoder(facet, offset, this.#marked);

    // Only the text before an offset tells its shift state.
    this.#bytes = new ByteReader(this.#file, 0);
    this.#decoder = new PositionDecoder(facet, 0);
    while (this.#decoder.end < offset && !this.#hasEnded) {
      this.#decoder.push(this.#take(offset - this.#decoder.end));
      this.#decoder.next(0, false);
    }
    return this.#decoder;
  }

  #endText(decoder: PositionDecoder, unread: number): void {
    this.#marked ??= decoder.marked;
    this.#bytes.giveBack(decoder.unreadBytes(unread));
    this.#decoder = undefined;
  }

  #take(most: number): Uint8Array {
    const bytes = this.#bytes.take(most);
    this.#hasEnded = bytes.length === 0;
    return bytes;
  }
}
