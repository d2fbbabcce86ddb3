import type { OStream } from '../stream/ostream.js';
import type { StreamBuf } from '../stream/buffers/stream-buf.js';

/** The standard streams of one run. */
export interface Io {
  readonly input: StreamBuf;
  readonly out: OStream;
  readonly err: OStream;
  /** Standard input before it is decoded. The default is the process's. */
  readonly bytes?: Iterable<Uint8Array>;
  /** The file descriptors behind `input` and `out`, if there are any. */
  readonly descriptors?: { readonly input: number; readonly output: number };
  readonly isOutputTerminal?: boolean;
  /** Whether `err` is a terminal that `out` does not write to meanwhile. */
  readonly showsProgress?: boolean;
}
