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
    const { prefix, suffix } = frame;
    const end = text.length - suffix.length;
    if (end <= prefix.length) continue;
    const first = text.charCodeAt(prefix.length);
    const zero = first <= ASCII_ZERO + 9 ? ASCII_ZERO : ownZero;
    if (first < zero || !standsAt(text, prefix, 0) || !standsAt(text, suffix, end)) continue;
    if (plain.scan(text, prefix.length, end, zero) === end) return frame;
  }
  return undefined;
}
