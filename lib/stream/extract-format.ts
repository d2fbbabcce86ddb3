import { stateAfter } from '../../facets/cursor.js';
import { MAX_LOOK_AHEAD } from '../../facets/support/limits.js';
import { readerOf } from '../../facets/text/reader.js';
import type { StreamBuf } from './buffers/stream-buf.js';
import { input } from './input.js';
import type { InputResult } from './input.js';
import type { Ios } from './ios.js';
import type { TextParser } from './protocols.js';

/** The two characters after a value tell whether it may end there, and each can be two code units. */
const WINDOW = MAX_LOOK_AHEAD + 4;

/** Reads the longest text that is a value of a format. A refused text stays unread, and its error is the cause. */
export function extractFormat<T>(stream: Ios, format: TextParser<T>): T | undefined {
  return input(stream, false, readValue<T>, format);
}

function readValue<T>(source: StreamBuf, _stream: Ios, format: TextParser<T>): InputResult<T | undefined> {
  const match = readerOf(format)(source.peekField(WINDOW), 0);
  if (!match.ok) return { value: undefined, state: stateAfter(source, false), cause: match.error };
  source.skip(match.end);
  return { value: match.value, state: stateAfter(source, match.value !== undefined) };
}
