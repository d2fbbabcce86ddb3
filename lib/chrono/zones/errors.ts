// The messages are those of [time.zone.exception].

import type { LocalTime } from '../clocks/system.js';
import type { LocalInfo, SysInfo } from './info.js';

/** `nonexistent_local_time`: the clocks skipped this time, and no choice was given. */
export class NonexistentLocalTime extends RangeError {
  override readonly name = 'NonexistentLocalTime';

  constructor(
    /** The time that was asked for. */
    readonly time: LocalTime,
    /** The settings on both sides of the gap. */
    readonly info: LocalInfo,
  ) {
    const change = info.first.end;
    const side = ({ offset, abbrev }: SysInfo): string => `${String(change.plus(offset))} ${abbrev}`;
    super(
      `${String(time)} is in a gap between\n${side(info.first)} and\n` +
        `${side(secondOf(info, 'nonexistent'))} which are both equivalent to\n${String(change)} UTC`,
    );
  }
}

/** `ambiguous_local_time`: the clocks showed this time twice, and no choice was given. */
export class AmbiguousLocalTime extends RangeError {
  override readonly name = 'AmbiguousLocalTime';

  constructor(
    /** The time that was asked for. */
    readonly time: LocalTime,
    /** The two settings under which it occurs. */
    readonly info: LocalInfo,
  ) {
    const shown = String(time);
    const side = ({ offset, abbrev }: SysInfo): string =>
      `${shown} ${abbrev} == ${String(time.minus(offset))} UTC`;
    super(
      `${shown} is ambiguous.  It could be\n${side(info.first)} or\n${side(secondOf(info, 'ambiguous'))}`,
    );
  }
}

function secondOf(info: LocalInfo, result: LocalInfo['result']): SysInfo {
  if (info.result === result && info.second) return info.second;
  throw new TypeError(`Expected the info of a local time that is ${result}`);
}
