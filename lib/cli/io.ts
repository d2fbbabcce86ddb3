import type { OStream } from '../stream/ostream.js';
import type { StreamBuf } from '../stream/stream-buf.js';

/** The standard streams of one run. */
export interface Io {
  readonly input: StreamBuf;
  readonly out: OStream;
  readonly err: OStream;
}
