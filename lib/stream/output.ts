// The steps around every output operation: [ostream.sentry] and [ostream.formatted.reqmts].
import { Fmt, State } from '../../facets/ios.js';
import type { Sink } from '../../facets/ios.js';
import { numberField } from '../../facets/numeric/num-put.js';
import type { Ios } from './ios.js';
import type { StreamBuf } from './buffers/stream-buf.js';

/** Flushes the tied stream, and tells whether output may go ahead. */
export function beginOutput(stream: Ios): boolean {
  if (stream.good()) stream.tie()?.flush();
  if (stream.good()) return true;
  if (stream.bad()) stream.setstate(State.fail);
  return false;
}

/** The sentry of an operation that has something to write, which is lost if it may not go ahead. */
export function beginWriting(stream: Ios): boolean {
  if (stream.good()) return stream.tie() === null || beginOutput(stream);
  stream.rdbuf()?.noteLostOutput(stream.cause());
  return beginOutput(stream);
}

/** Flushes under `unitbuf`. Like a destructor, it never throws. */
export function endOutput(stream: Ios): void {
  // Kept small, so that engines inline it.
  if (stream.flags() & Fmt.unitbuf && stream.good()) syncQuietly(stream);
}

function syncQuietly(stream: Ios): void {
  try {
    try {
      if (!stream.rdbuf()!.pubsync()) stream.setstate(State.bad);
    } catch (error) {
      stream.recordError(error);
    }
  } catch {
    // badbit is set, whatever the exceptions mask says.
  }
}

/** A sink that remembers a refused write, like `ostreambuf_iterator::failed`. */
class BufferSink implements Sink {
  failed = false;

  constructor(readonly buffer: StreamBuf) {}

  write(text: string): void {
    this.failed ||= !this.buffer.sputn(text);
  }
}

/** Runs `write` under a sentry, and turns its failures into `badbit`. `value` spares callers a closure. */
export function output<T>(stream: Ios, write: (out: Sink, stream: Ios, value: T) => void, value: T): void {
  if (!beginWriting(stream)) return;
  const sink = new BufferSink(stream.rdbuf()!);
  try {
    write(sink, stream, value);
  } catch (error) {
    sink.buffer.noteLostOutput(error);
    stream.recordError(error);
  }
  if (sink.failed) stream.setstate(State.bad);
  endOutput(stream);
}

/**
 * {@link output} without a sink, for most inserts: text, and a number whose `NumPut` nothing overrides.
 * With a sink, inserting takes a quarter longer.
 */
export function outputPlain(stream: Ios, value: string | number): void {
  if (!beginWriting(stream)) return;
  const buffer = stream.rdbuf()!;
  let isRefused = false;
  try {
    isRefused = !buffer.sputn(typeof value === 'string' ? value : numberField(stream, stream.fill(), value));
  } catch (error) {
    buffer.noteLostOutput(error);
    stream.recordError(error);
  }
  if (isRefused) stream.setstate(State.bad);
  endOutput(stream);
}

/** `ostream::sentry`, for inserters that write to `rdbuf()` themselves. Call `close` when done. */
export class OStreamSentry {
  /** Whether the stream is ready. */
  readonly ok: boolean;
  readonly #stream: Ios;

  /** Flushes the tied stream. */
  constructor(stream: Ios) {
    this.#stream = stream;
    this.ok = beginWriting(stream);
  }

  /** Does what the C++ destructor does: flushes under `unitbuf`. */
  close(): void {
    endOutput(this.#stream);
  }
}
