import type { Cursor } from '../cursor.js';
import { groupSize } from './grouping.js';
import type { Numerals } from './numerals.js';

/**
 * The fast path of both number readers: up to 15 ASCII digits, grouped rightly or not at all, with any
 * decimals. It refuses nothing. What it does not recognise is left to the full reader.
 */
export class PlainNumber {
  /** The digits of the last number as an integer, and how many of them are decimals. */
  digits = 0;
  places = 0;
  readonly #point: number;
  readonly #separator: number;
  /** The size of the last group, and of the others. */
  readonly #inner: number;
  readonly #outer: number;

  constructor({ point, separator, grouping, grouped }: Numerals) {
    this.#point = point.length === 1 ? point.charCodeAt(0) : -2;
    this.#separator = grouped && separator.length === 1 && grouping.length < 3 ? separator.charCodeAt(0) : -2;
    this.#inner = groupSize(grouping, 0);
    this.#outer = groupSize(grouping, 1);
  }

  /** Where a plain number that stands `start` places on ends, or 0. The caller must check what follows it. */
  scan(input: Cursor, start: number): number {
    let digits = 0;
    /** Where the run of digits started, and the size that it must have. */
    let runStart = start;
    let size = 0;
    let isFraction = false;
    for (let i = start; digits < 1e15 && i < start + 22; i++) {
      const code = input.peek(i);
      if (code >= 0x30 && code <= 0x39) {
        digits = digits * 10 + (code - 0x30);
        continue;
      }
      const length = i - runStart;
      if (length === 0) break;
      if (code === this.#separator && !isFraction) {
        if (size === 0 ? length > this.#outer || input.peek(start) === 0x30 : length !== this.#outer) break;
        size = this.#inner;
      } else if (!isFraction && size !== 0 && length !== size) break;
      else if (code === this.#point && !isFraction) isFraction = true;
      else {
        this.digits = digits;
        this.places = isFraction ? length : 0;
        return i;
      }
      runStart = i + 1;
    }
    return 0;
  }
}
