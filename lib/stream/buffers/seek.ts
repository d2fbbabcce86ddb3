import { State } from '../../../facets/ios.js';
import { describe } from '../../../facets/support/excerpt.js';
import type { Ios } from '../ios.js';
import type { SeekDir } from '../modes.js';

/** `tellg` and `tellp`, after the sentry. */
export function tell(stream: Ios, which: number): number {
  try {
    if (!stream.fail()) return stream.rdbuf()!.pubseekoff(0, 'cur', which);
  } catch (error) {
    stream.recordError(error);
  }
  return -1;
}

/** `seekg` and `seekp`, after the sentry. */
export function seek(stream: Ios, which: number, offset: number, dir: SeekDir | undefined): void {
  if (dir !== undefined && !['beg', 'cur', 'end'].includes(dir)) {
    throw new RangeError(`A seek counts from 'beg', 'cur' or 'end', not ${describe(dir)}`);
  }
  if (stream.fail()) return;
  const buffer = stream.rdbuf()!;
  let position = 0;
  try {
    position = dir ? buffer.pubseekoff(offset, dir, which) : buffer.pubseekpos(offset, which);
  } catch (error) {
    stream.recordError(error);
  }
  if (position < 0) stream.setstate(State.fail);
}
