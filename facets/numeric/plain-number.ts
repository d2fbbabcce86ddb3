import type { Cursor } from '../cursor.js';
import { fold } from '../support/fold.js';
import { groupSize } from './grouping.js';
import type { ReadNumerals } from './scan-digits.js';

/** The code of the digit 0. */
export const ASCII_ZERO = 0x30;
/** A double holds every integer of up to this many digits. */
export const MAX_EXACT_DIGITS = 15;
/** Stands for a mark that this path does not handle: no code unit, nor the end of input, equals it. */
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
  readonly #point: number;
  readonly #separator: number;
  /** What a keyboard gives for the separator, where the reader takes that too. */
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
   * Where a plain number that stands `start` places on ends, or 0. Its digits follow `zero` in Unicode.
   * A separator that no digit follows is left out, and the caller must check what comes after the end.
   */
  scan(input: Cursor, start: number, zero: number = ASCII_ZERO): number {
    let digits = 0;
    let count = 0;
    let runLength = 0;
    let isGrouped = false;
    let isFraction = false;
    let end = start;
    for (; ; end++) {
      const code = input.peek(end);
      if (code >= zero && code <= zero + 9) {
        digits = digits * 10 + (code - zero);
        runLength++;
        if (++count > MAX_EXACT_DIGITS) return 0;
        continue;
      }
      if (runLength === 0 || isFraction) break;
      if (code === this.#separator || code === this.#typedSeparator) {
        const next = input.peek(end + 1);
        if (next < zero || next > zero + 9) break;
        const startsWell = runLength <= this.#otherGroupsSize && input.peek(start) !== zero;
        if (!(isGrouped ? runLength === this.#otherGroupsSize : startsWell)) return 0;
        isGrouped = true;
      } else if (code === this.#point) {
        if (isGrouped && runLength !== this.#lastGroupSize) return 0;
        isFraction = true;
      } else break;
      runLength = 0;
    }
    if (runLength === 0 || (isGrouped && !isFraction && runLength !== this.#lastGroupSize)) return 0;
    this.digits = digits;
    this.places = isFraction ? runLength : 0;
    return end;
  }
}
