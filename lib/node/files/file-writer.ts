import { facetInForce } from '../../../facets/ctype/chunk-decoder.js';
import type { CodeCvt } from '../../../facets/ctype/code-cvt.js';
import { concatBytes } from '../../../facets/ctype/conversion.js';
import { ChunkEncoder } from '../../stream/encoding/chunk-encoder.js';
import type { Descriptor } from './descriptor.js';
import { finishAtExit, isExiting, release, reportLostOutput } from './flush-at-exit.js';
import type { ByteOrderMark } from './byte-order-mark.js';

/** How many code units and bytes are gathered for one system call. */
const BUFFER_SIZE = 16_384;

/** Writes text and bytes to a file from one offset on. A byte-order mark in the file counts as it does for reading. */
export class FileWriter {
  readonly name: string;
  /** The first write that failed. The buffer resets it when a stream is cleared. */
  fault: { readonly error: unknown } | undefined;
  readonly #file: Descriptor;
  readonly #mark: ByteOrderMark;
  readonly #encoder: ChunkEncoder;
  readonly #flushesByLine: boolean;
  readonly #onLoss: (error: unknown) => void;
  #imbued: CodeCvt;
  #marked: CodeCvt | undefined;
  #offset: number;
  #isFresh = true;
  #hasWrittenText = false;
  #hasBuffered = false;

  constructor(
    file: Descriptor,
    mark: ByteOrderMark,
    imbued: CodeCvt,
    offset: number,
    onLoss: (error: unknown) => void,
  ) {
    this.name = file.name;
    this.#file = file;
    this.#mark = mark;
    this.#encoder = new ChunkEncoder(imbued);
    this.#flushesByLine = file.isTerminal();
    this.#onLoss = onLoss;
    this.#imbued = imbued;
    this.#offset = offset;
    finishAtExit(this);
  }

  /** The offset after the last byte flushed. */
  get offset(): number {
    return this.#offset;
  }

  write(text: string): void {
    if (!this.#hasWrittenText) this.#startText();
    this.#flushIfDue(this.#encoder.add(text), this.#flushesByLine && text.includes('\n'));
  }

  writeBytes(bytes: Uint8Array): void {
    if (this.#isFresh || !this.#marked) this.#mark.noteBytesAt(this.#offset);
    this.#isFresh = false;
    // A copy, because the caller may reuse its array before the flush.
    this.#flushIfDue(this.#encoder.addBytes(bytes.slice()), this.#flushesByLine);
  }

  imbue(facet: CodeCvt): void {
    this.#imbued = facet;
    this.#encoder.imbue(facetInForce(facet, this.#marked));
  }

  flush(): void {
    this.#drain(false);
  }

  /** Flushes, and ends the text: half a surrogate pair is now an error. */
  finish(): void {
    release(this);
    this.#drain(true);
  }

  #startText(): void {
    const { marked, markLength } = this.#mark.find(this.#imbued);
    this.#marked = marked;
    this.imbue(this.#imbued);
    if (this.#isFresh) this.#offset = Math.max(this.#offset, markLength);
    this.#isFresh = false;
    this.#hasWrittenText = true;
  }

  #flushIfDue(size: number, isUrgent: boolean): void {
    if (!this.#hasBuffered && isExiting()) return this.#flushOrReport();
    this.#hasBuffered = true;
    if (size >= BUFFER_SIZE || isUrgent) this.flush();
  }

  #drain(isLast: boolean): void {
    this.#hasBuffered = false;
    const pieces: Uint8Array[] = [];
    try {
      try {
        this.#encoder.drain((bytes) => pieces.push(bytes), isLast);
      } finally {
        // What comes before a character that cannot be encoded is still written.
        if (pieces.length > 0) this.#offset = this.#file.write(concatBytes(pieces), this.#offset);
      }
    } catch (error) {
      this.fault ??= { error };
      this.#onLoss(error);
      throw error;
    }
  }

  /** For output from an `exit` listener, which may run after the one that flushes. */
  #flushOrReport(): void {
    try {
      this.flush();
    } catch (error) {
      reportLostOutput(this.name, error);
      throw error;
    }
  }
}
