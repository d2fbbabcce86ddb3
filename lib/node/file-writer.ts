import type { CodeCvt } from '../../facets/ctype/code-cvt.js';
import { ChunkEncoder } from '../stream/chunk-encoder.js';
import type { Descriptor } from './descriptor.js';
import { finishAtExit, isExiting, release, reportLostOutput } from './exit-flush.js';
import { encodingOf } from './file-reader.js';

/** How many code units are gathered for one system call. */
const BUFFER_SIZE = 16_384;

/** Writes text to a file from one offset on, in the encoding of the file's byte-order mark if it has one. */
export class FileWriter {
  readonly name: string;
  readonly #file: Descriptor;
  readonly #encoder: ChunkEncoder;
  readonly #isMarked: boolean;
  readonly #flushesByLine: boolean;
  readonly #onLoss: (error: unknown) => void;
  #offset: number;
  #isHolding = false;

  constructor(file: Descriptor, imbued: CodeCvt, offset: number, onLoss: (error: unknown) => void) {
    const { facet, markLength } = encodingOf(file, imbued);
    this.name = file.name;
    this.#file = file;
    this.#encoder = new ChunkEncoder(facet);
    this.#isMarked = markLength > 0;
    this.#flushesByLine = file.isTerminal();
    this.#onLoss = onLoss;
    this.#offset = Math.max(offset, markLength);
    finishAtExit(this);
  }

  /** The offset after the last byte flushed. */
  get offset(): number {
    return this.#offset;
  }

  write(text: string): void {
    const size = this.#encoder.add(text);
    if (!this.#isHolding && isExiting()) return this.#flushAloud();
    this.#isHolding = true;
    if (size >= BUFFER_SIZE || (this.#flushesByLine && text.includes('\n'))) this.flush();
  }

  imbue(facet: CodeCvt): void {
    if (!this.#isMarked) this.#encoder.imbue(facet);
  }

  flush(): void {
    this.#drain(false);
  }

  /** Flushes, and ends the text: half a surrogate pair is now an error. */
  finish(): void {
    release(this);
    this.#drain(true);
  }

  #drain(isLast: boolean): void {
    this.#isHolding = false;
    try {
      this.#encoder.drain((bytes) => (this.#offset = this.#file.write(bytes, this.#offset)), isLast);
    } catch (error) {
      this.#onLoss(error);
      throw error;
    }
  }

  /** For output from an `exit` listener, which may run after the one that flushes. */
  #flushAloud(): void {
    try {
      this.flush();
    } catch (error) {
      reportLostOutput(this.name, error);
      throw error;
    }
  }
}
