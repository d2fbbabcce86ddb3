import { ChunkDecoder } from '../../../facets/ctype/chunk-decoder.js';
import type { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import type { Descriptor } from './descriptor.js';

/** The bytes in UTF-32's mark. */
const LONGEST_MARK = 4;

/**
 * Decides whether a file's first bytes are a byte-order mark. Binary data may start with the same bytes, so
 * they are none once the file has been used for bytes, unless text has already gone by that mark.
 */
export class FileMark {
  readonly #file: Descriptor;
  #verdict: 'open' | 'mark' | 'data' = 'open';

  constructor(file: Descriptor) {
    this.#file = file;
  }

  /** The mark that the next text goes by, if any. Only a file that can be read out of order is searched for one. */
  find(imbued: CodeCvt): Pick<ChunkDecoder, 'marked' | 'markLength'> {
    const probe = new ChunkDecoder(imbued);
    if (this.#verdict === 'data' || !this.#file.isSeekable || !this.#file.isReadable) return probe;
    const head = new Uint8Array(LONGEST_MARK);
    const length = this.#file.read(head, 0);
    try {
      probe.decode(head.subarray(0, length));
      probe.end();
    } catch {
      // What follows the mark is judged when it is read.
    }
    if (probe.marked) this.#verdict = 'mark';
    return probe;
  }

  /** Hears that bytes are read or written at an offset. */
  noteBytesAt(offset: number): void {
    if (offset === 0 || this.#verdict === 'open') this.#verdict = 'data';
  }

  /** Hears that text is read at an offset. From the start, it goes by a mark again. */
  noteTextAt(offset: number): void {
    if (offset === 0) this.#verdict = 'open';
  }
}
