import { fold } from '../support/fold.js';
import { POWERS_OF_TEN } from './digits/round.js';
import { groupSize } from './grouping.js';
import type { ReadNumerals } from './scan-digits.js';

/** The code of the digit 0. */
export const ASCII_ZERO = 0x30;
/** A double holds every integer of up to this many digits. */
export const MAX_EXACT_DIGITS = 15;
/** No more code units are looked at, as so many digits have fewer marks than that between them. */
const MAX_LENGTH = 2 * MAX_EXACT_DIGITS + 1;
/** Stands for a mark that this path does not handle: no code unit equals it. */
const NO_MARK = 0x10000;

/**
 * The fast path of both number readers: up to 15 digits, grouped rightly or not at all, with any decimals.
 * It checks groups a second time, as it goes, because that is several times as fast as listing their sizes.
 * It refuses nothing: what it does not recognise is left to the full reader.
 */
export class PlainNumber {
  /** The digits of the last number as an integer, and how many of them are decimals. */
  digits = 0;
  places = 0;
  /** Whether it had a separator. */
  isGrouped = false;
  readonly #point: number;
  readonly #separator: number;
  /** What the separator and its look-alikes fold to, where the reader takes those too. */
  readonly #typedSeparator: number;
  readonly #lastGroupSize: number;
  readonly #otherGroupsSize: number;

  constructor(
    { point, separator, grouping, grouped }: Omit<ReadNumerals, 'digits'>,
    takesLookAlikes = false,
  ) {
    const hasTwoSizesAtMost = grouping.length < 3;
    this.#point = point.length === 1 ? point.charCodeAt(0) : NO_MARK;
    this.#separator =
      grouped && separator.length === 1 && hasTwoSizesAtMost ? separator.charCodeAt(0) : NO_MARK;
    this.#typedSeparator = takesLookAlikes ? fold(this.#separator) : NO_MARK;
    this.#lastGroupSize = groupSize(grouping, 0);
    this.#otherGroupsSize = groupSize(grouping, 1);
  }

  /**
   * Where a plain number that starts at `start` ends, at `limit` at the latest, or 0. Its digits follow `zero`
   * in Unicode. The caller must check what comes after the end.
   */
  scan(text: string, start: number, limit: number = text.length, zero: number = ASCII_ZERO): number {
    const stop = Math.min(limit, start + MAX_LENGTH);
    let digits = 0;
    let marks = 0;
    let isFraction = false;
    let runStart = start;
    let end = start;
    for (; end < stop; end++) {
      const code = text.charCodeAt(end);
      const digit = (code - zero) | 0;
      // Unsigned, what lies below the zero is large too, which saves a test.
      if (digit >>> 0 <= 9) {
        digits = digits * 10 + digit;
        continue;
      }
      const run = end - runStart;
      if (run === 0 || isFraction) break;
      if (code === this.#separator || (code !== this.#point && fold(code) === this.#typedSeparator)) {
        // The first group may be short, but has no leading zero.
        const size = this.#otherGroupsSize;
        if (marks > 0 ? run !== size : run > size || digits < POWERS_OF_TEN[run - 1]!) return 0;
      } else if (code === this.#point) {
        if (marks > 0 && run !== this.#lastGroupSize) return 0;
        isFraction = true;
      } else break;
      marks++;
      runStart = end + 1;
    }
    const run = end - runStart;
    if (run === 0 || end - start - marks > MAX_EXACT_DIGITS) return 0;
    if (marks > 0 && !isFraction && run !== this.#lastGroupSize) return 0;
    this.digits = digits;
    this.places = isFraction ? run : 0;
    this.isGrouped = marks > (isFraction ? 1 : 0);
    return end;
  }
}
