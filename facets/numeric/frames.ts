import { standsAt } from '../support/text.js';
import { ASCII_ZERO } from './plain-number.js';
import type { PlainNumber } from './plain-number.js';

/** The text around a plain number, and the sign that it gives. */
export interface Frame {
  readonly prefix: string;
  readonly suffix: string;
  readonly sign: 1 | -1;
}

/**
 * The frame in which a text holds a plain number, whose digits `plain` then has. They are ASCII, or else
 * follow `ownZero` in Unicode.
 */
export function matchFrame<F extends Frame>(
  text: string,
  frames: readonly F[],
  plain: PlainNumber,
  ownZero: number,
): F | undefined {
  for (let i = 0; i < frames.length; i++) {
    const frame = frames[i]!;
    const start = frame.prefix.length;
    const end = text.length - frame.suffix.length;
    if (end <= start) continue;
    const first = text.charCodeAt(start);
    const zero = first <= ASCII_ZERO + 9 ? ASCII_ZERO : ownZero;
    if (first < zero) continue;
    // Most prefixes and suffixes are empty, and even comparing those takes time.
    if (start > 0 && !standsAt(text, frame.prefix, 0)) continue;
    if (end < text.length && !standsAt(text, frame.suffix, end)) continue;
    if (plain.scan(text, start, end, zero) === end) return frame;
  }
  return undefined;
}
