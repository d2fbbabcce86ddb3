import { concatBytes } from '../../../facets/ctype/conversion.js';
import type { Descriptor } from './descriptor.js';

/** How many bytes one system call asks for. */
export const CHUNK_SIZE = 32_768;

let scratch: Uint8Array | undefined;

/** Reads a file's bytes from one offset on, a chunk ahead. What it hands out is never overwritten. */
export class ByteReader {
  readonly #file: Descriptor;
  #chunk: Uint8Array = new Uint8Array(0);
  #index = 0;
  #offset: number;

  constructor(file: Descriptor, offset: number) {
    this.#file = file;
    this.#offset = offset;
  }

  /** The offset of the next byte. */
  get offset(): number {
    return this.#offset;
  }

  /** Consumes from 1 to `most` bytes, or none at the end. */
  take(most: number): Uint8Array {
    if (this.#index === this.#chunk.length) {
      scratch ??= new Uint8Array(CHUNK_SIZE);
      this.#chunk = scratch.slice(0, this.#file.read(scratch, this.#offset));
      this.#index = 0;
    }
    const bytes = this.#chunk.subarray(this.#index, this.#index + most);
    this.#index += bytes.length;
    this.#offset += bytes.length;
    return bytes;
  }

  /** Steps back over the last bytes taken, which a pipe would not give again. */
  giveBack(bytes: Uint8Array): void {
    this.#offset -= bytes.length;
    if (bytes.length <= this.#index) this.#index -= bytes.length;
    else {
      this.#chunk = concatBytes([bytes, this.#chunk.subarray(this.#index)]);
      this.#index = 0;
    }
  }
}
