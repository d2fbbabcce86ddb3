import { State } from '../../../facets/ios.js';
import type { Ios } from '../ios.js';
import type { StreamBuf } from './stream-buf.js';

/** What {@link copyBuffer} did. */
export interface Copied {
  readonly count: number;
  /** `eofbit` if the source ran out, and `failbit` if nothing was copied. */
  readonly state: number;
}

/** Moves characters up to `delimiter`. One at a time, so that a character the target refuses stays unread. */
export function copyBuffer(
  source: StreamBuf,
  put: (character: string) => boolean,
  delimiter?: string,
): Copied {
  let count = 0;
  let next = source.sgetc();
  for (; next !== undefined && next !== delimiter && put(next); next = source.snextc()) count++;
  return { count, state: (next === undefined ? State.eof : State.good) | (count ? State.good : State.fail) };
}

/** `out << buffer`, once the sentry has passed: the source's errors set `failbit`, the target's `badbit`. */
export function insertBuffer(stream: Ios, source: StreamBuf): void {
  let writing = false;
  let state: number = State.good;
  try {
    const put = (character: string): boolean => {
      writing = true;
      const taken = stream.rdbuf()!.sputc(character);
      writing = false;
      return taken;
    };
    state = copyBuffer(source, put).state & State.fail;
  } catch (error) {
    // Whichever side threw, the copy is cut short.
    stream.rdbuf()!.noteLostOutput(error);
    stream.recordError(error, writing ? State.bad : State.fail);
  }
  stream.setstate(state);
}
