import { describe } from '../../../facets/support/excerpt.js';
import type { Ios } from '../ios.js';

/** A buffer that has bytes behind its text, as a file's has. */
export interface ByteBuf {
  /** Consumes from 1 to `most` bytes, or none at the end. The caller may keep them. */
  takeBytes(most: number): Uint8Array;
  /** Writes bytes, or throws. */
  putBytes(bytes: Uint8Array): void;
}

/** A stream's buffer, which must hold bytes. A stream that has none is bad, so it never uses the result. */
export function byteBufOf(stream: Ios): ByteBuf {
  const buffer: object | null = stream.rdbuf();
  if (buffer === null || 'takeBytes' in buffer) return buffer as ByteBuf;
  throw new TypeError('Only a file or a standard stream has bytes: this stream holds text');
}

/** The bytes that a typed array or a `DataView` covers. */
export function bytesOf(view: ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(view)) return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  throw new TypeError(`writeBytes takes a typed array or a DataView, not ${describe(view)}`);
}
