import { closeSync, openSync, readSync } from 'node:fs';

const CHUNK_SIZE = 65_536;

/** A whole file, or `undefined` if it has over `limit` bytes. It counts them, as a pipe has no size to ask for. */
export function readAtMost(path: string, limit: number): Buffer | undefined {
  const descriptor = openSync(path, 'r');
  try {
    const chunk = Buffer.alloc(CHUNK_SIZE);
    const chunks: Buffer[] = [];
    for (let size = 0; size <= limit;) {
      const count = readSync(descriptor, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(chunk.subarray(0, count)));
      size += count;
    }
    return undefined;
  } finally {
    closeSync(descriptor);
  }
}
