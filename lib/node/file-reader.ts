import { ChunkDecoder } from '../../facets/ctype/chunk-decoder.js';
import type { CodeCvt } from '../../facets/ctype/code-cvt.js';
import { Decoding } from '../stream/decoding.js';
import type { Descriptor } from './descriptor.js';

const CHUNK_SIZE = 32_768;
const LONGEST_MARK = 4;

let scratch: Uint8Array | undefined;

/** The facet for a file and the size of its byte-order mark, where it can be read out of order. */
export function encodingOf(file: Descriptor, imbued: CodeCvt): { facet: CodeCvt; markLength: number } {
  const probe = new ChunkDecoder(imbued);
  if (file.isSeekable && file.isReadable) {
    const head = new Uint8Array(LONGEST_MARK);
    const length = file.read(head, 0);
    try {
      probe.decode(head.subarray(0, length));
      probe.end();
    } catch {
      // What follows the mark is judged when it is read.
    }
  }
  return probe;
}

/** Reads a file's text from one offset on. `unread` is as for {@link Decoding}. */
export class FileReader {
  readonly #file: Descriptor;
  readonly #decoding: Decoding;
  readonly #isMarked: boolean;
  #hasEnded = false;

  constructor(file: Descriptor, imbued: CodeCvt, offset: number) {
    const { facet, markLength } = encodingOf(file, imbued);
    this.#file = file;
    this.#isMarked = markLength > 0;
    // Only the bytes before an offset tell its shift state.
    this.#decoding = new Decoding(facet, facet.encoding() < 0 ? 0 : offset);
    while (this.#decoding.end < offset && this.#read(offset - this.#decoding.end))
      this.#decoding.next(0, false);
  }

  /** The next run of text, or `undefined` at the end. */
  next(unread: number): string | undefined {
    // A file may have grown. A terminal reports its end only once, so that must be remembered.
    if (this.#file.isSeekable) this.resume();
    for (;;) {
      const text = this.#decoding.next(unread, this.#hasEnded);
      if (text !== '') return text;
      if (this.#hasEnded) return undefined;
      this.#hasEnded = !this.#read(CHUNK_SIZE);
    }
  }

  /** Lets the next read look for more after the end. */
  resume(): void {
    this.#hasEnded = false;
  }

  /** See {@link Decoding.offsetOf}. */
  offsetOf(unread: number): number {
    return this.#decoding.offsetOf(unread);
  }

  /** See {@link Decoding.imbue}. */
  imbue(facet: CodeCvt, unread: number): number {
    return this.#isMarked ? 0 : this.#decoding.imbue(facet, unread);
  }

  #read(most: number): boolean {
    scratch ??= new Uint8Array(CHUNK_SIZE);
    const length = this.#file.read(scratch.subarray(0, most), this.#decoding.end);
    this.#decoding.push(scratch.subarray(0, length));
    return length > 0;
  }
}
