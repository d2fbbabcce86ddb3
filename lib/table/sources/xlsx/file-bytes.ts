import { joinBytes } from '../chunk-reader.js';
import type { ChunkReader } from '../chunk-reader.js';
import { MAX_FILE_SIZE, megabytes, tooLarge } from './limits.js';

const PAGE_SIZE = 0x40000;

/** A whole file in memory. It is kept in pages, since joining them would take its size twice. */
export class FileBytes {
  length = 0;
  readonly #pages: Uint8Array[] = [];

  /** Takes all the bytes that are left. */
  static async of(chunks: ChunkReader): Promise<FileBytes> {
    const file = new FileBytes();
    for (let chunk; (chunk = await chunks.next());) {
      if (file.length + chunk.length > MAX_FILE_SIZE)
        throw tooLarge(`the file has more than ${megabytes(MAX_FILE_SIZE)}`);
      file.#append(chunk as Uint8Array);
    }
    return file;
  }

  /** A copy of the bytes from `start`, as far as the file has them. */
  read(start: number, length: number): Uint8Array {
    const end = Math.min(start + length, this.length);
    const parts: Uint8Array[] = [];
    for (let at = Math.max(start, 0); at < end; at += parts.at(-1)!.length) {
      const offset = at % PAGE_SIZE;
      parts.push(this.#pages[Math.floor(at / PAGE_SIZE)]!.subarray(offset, offset + end - at));
    }
    return joinBytes(parts);
  }

  #append(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) {
      const offset = this.length % PAGE_SIZE;
      if (offset === 0) this.#pages.push(new Uint8Array(PAGE_SIZE));
      const part = bytes.subarray(at, at + PAGE_SIZE - offset);
      this.#pages.at(-1)!.set(part, offset);
      at += part.length;
      this.length += part.length;
    }
  }
}
