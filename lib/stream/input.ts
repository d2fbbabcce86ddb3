// The steps around every input operation: [istream.sentry] and [istream.formatted.reqmts].
import { Fmt, State } from '../../facets/ios.js';
import type { ReadResult } from '../../facets/ios.js';
import type { Ios } from './ios.js';
import type { StreamBuf } from './buffers/stream-buf.js';

/** What a read gave, with the error behind its failure if there is one. */
export interface InputResult<T> extends ReadResult<T> {
  readonly cause?: unknown;
}

/** Flushes the tied stream, skips white space if asked to, and tells whether input may go ahead. */
export function beginInput(stream: Ios, noskipws: boolean): boolean {
  let state: number = State.fail;
  if (stream.good()) {
    const tie = stream.tie();
    if (tie) stream.rdbuf()!.flushTie(tie);
    if (noskipws || !(stream.flags() & Fmt.skipws)) return true;
    try {
      if (stream.rdbuf()!.skipSpace(stream.getloc())) return true;
      state |= State.eof;
    } catch (error) {
      stream.recordError(error);
    }
  }
  stream.setstate(state);
  return false;
}

/**
 * Runs `read` under a sentry, and turns what it reports or throws into stream state. Gives the value
 * even where `read` reports failure. `argument` spares callers a closure.
 */
export function input<T, A = undefined>(
  stream: Ios,
  noskipws: boolean,
  read: (source: StreamBuf, stream: Ios, argument: A) => InputResult<T>,
  argument?: A,
): T | undefined {
  if (!beginInput(stream, noskipws)) return undefined;
  let result: InputResult<T>;
  try {
    result = read(stream.rdbuf()!, stream, argument as A);
  } catch (error) {
    stream.recordError(error);
    return undefined;
  }
  if (result.state !== State.good) stream.setstate(result.state, result.cause);
  return result.value;
}

/** Fails a read whose value its type cannot hold, as C++'s `operator>>` does. */
export function checked<T>(result: ReadResult<T>, fits: (value: T) => boolean): ReadResult<T> {
  return result.state & State.fail || fits(result.value)
    ? result
    : { ...result, state: result.state | State.fail };
}

/** `istream::sentry`, for extractors that read from `rdbuf()` themselves. */
export class IStreamSentry {
  /** Whether the stream is ready. If not, its `failbit` is set. */
  readonly ok: boolean;

  /** Flushes the tied stream, and skips white space under `skipws` unless told not to. */
  constructor(stream: Ios, noskipws = false) {
    this.ok = beginInput(stream, noskipws);
  }
}
