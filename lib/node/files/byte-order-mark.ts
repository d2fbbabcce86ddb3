import { ChunkDecoder } from '../../../facets/ctype/chunk-decoder.js';
import type { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import type { Descriptor } from './descriptor.js';

/** The bytes in UTF-32's mark. */
const LONGEST_MARK = 4;

/**
 * Decides whether a file's first bytes are a byte-order mark. Binary data may start with the same bytes, so
 * they are none once the file has been used for bytes, unless text was already read or written in its encoding.
 */
export class ByteOrderMark {
  readonly #file: Descriptor;
  #firstBytes: 'undecided' | 'mark' | 'data' = 'undecided';

  constructor(file: Descriptor) {
    this.#file = file;
  }

  /** The file's mark, if it counts as one. Only a file that can be read out of order is searched for one. */
  find(imbued: CodeCvt): Pick<ChunkDecoder, 'marked' | 'markLength'> {
    const probe = new ChunkDecoder(imbued);
    if (this.#firstBytes === 'data' || !this.#file.isSeekable || !this.#file.isReadable) return probe;
    const head = new Uint8Array(LONGEST_MARK);
    const length = this.#file.read(head, 0);
    try {
      probe.decode(head.subarray(0, length));
      probe.end();
    } catch {
      // What follows the mark is judged when it is read.
    }
    if (probe.marked) this.#firstBytes = 'mark';
    return probe;
  }

  /** Notes that bytes are read or written at an offset. */
  noteBytesAt(offset: number): void {
    if (offset === 0 || this.#firstBytes === 'undecided') this.#firstBytes = 'data';
  }

  /** Notes that text is read at an offset. Reading text from the start looks for a mark again. */
  noteTextAt(offset: number): void {
    if (offset === 0) this.#firstBytes = 'undecided';
  }
}
