// Brings every kind of source to one shape: chunks that are never large.
import { describe } from '../../../facets/support/excerpt.js';
import type { ChunkStream, TableSource } from '../table.js';

/** A piece of a source. */
export type Chunk = Uint8Array | string;

/** Small enough that a chunk's rows die young, and large enough that awaiting it costs nothing. */
const CHUNK_LENGTH = 32_768;

function asChunk(value: unknown): Chunk | undefined {
  if (typeof value === 'string') return value;
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  // Not instanceof, which fails on a buffer from another realm.
  const isBuffer = Object.prototype.toString.call(value) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** Safari's streams cannot be iterated. */
async function* piecesOfStream(stream: ChunkStream): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // A stream that has failed fails again here, and its error is on its way already.
    await reader.cancel().catch(() => undefined);
  }
}

function piecesOf(source: TableSource): Iterable<unknown> | AsyncIterable<unknown> {
  if (asChunk(source) !== undefined) return [source];
  if (typeof source === 'object' && source !== null) {
    if ('getReader' in source) return piecesOfStream(source);
    if (Symbol.asyncIterator in source || Symbol.iterator in source) return source;
    if ('stream' in source && typeof source.stream === 'function') return piecesOfStream(source.stream());
  }
  throw new TypeError(`Expected a table's text, bytes, a Blob or a stream, not ${describe(source)}`);
}

/** The chunks of a source, all text or all bytes. Leaving the generator releases the source. */
async function* chunksOf(source: TableSource): AsyncGenerator<Chunk, void> {
  let type: string | undefined;
  for await (const piece of piecesOf(source)) {
    const chunk = asChunk(piece);
    if (chunk === undefined || typeof chunk !== (type ??= typeof chunk)) {
      throw new TypeError(`Expected chunks that are all text or all bytes, not ${describe(piece)}`);
    }
    for (let start = 0; start < chunk.length; start += CHUNK_LENGTH) {
      const end = start + CHUNK_LENGTH;
      yield typeof chunk === 'string' ? chunk.slice(start, end) : chunk.subarray(start, end);
    }
  }
}

/** Several runs of bytes as one. */
export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/** Reads a source chunk by chunk, and can look ahead. A chunk holds until the next is asked for. */
export class ChunkReader {
  /** How much has been taken from the source: bytes, or UTF-16 code units of text. */
  bytesRead = 0;
  isClosed = false;
  readonly #chunks: AsyncGenerator<Chunk, void>;
  #unread: Chunk | undefined;

  constructor(source: TableSource) {
    this.#chunks = chunksOf(source);
  }

  /** The next chunk, or `undefined` at the end. */
  async next(): Promise<Chunk | undefined> {
    const unread = this.#unread;
    this.#unread = undefined;
    if (unread !== undefined) return unread;
    const chunk = (await this.#chunks.next()).value ?? undefined;
    this.bytesRead += chunk?.length ?? 0;
    return chunk;
  }

  /** Hands back the end of the last chunk. */
  unread(chunk: Chunk): void {
    this.#unread = chunk;
  }

  /** So many of the next bytes, or all that are left, without taking them. It is `undefined` for text. */
  async peek(length: number): Promise<Uint8Array | undefined> {
    const parts: Uint8Array[] = [];
    for (let taken = 0, chunk; taken < length && (chunk = await this.next()); taken += chunk.length) {
      if (typeof chunk === 'string') return void this.unread(chunk);
      // A copy, since a source may fill the same buffer again.
      parts.push(chunk.slice());
    }
    const bytes = joinBytes(parts);
    if (bytes.length > 0) this.unread(bytes);
    return bytes.subarray(0, length);
  }

  /** Releases the source. */
  async close(): Promise<void> {
    this.isClosed = true;
    await this.#chunks.return();
  }
}
