import { describe } from '../support/excerpt.js';

/** The digits of the classic locale. */
export const ASCII_DIGITS = '0123456789';

/** The ten digits of one script. */
export class DigitSet {
  /** Whether these are 0 to 9 themselves. */
  readonly isAscii: boolean;
  /** The last code unit of each digit, if they all differ in it and in nothing else. */
  readonly tellingUnits: readonly number[] | undefined;
  readonly #characters: readonly string[];
  readonly #codePoints: readonly number[];

  constructor(digits: string) {
    this.isAscii = digits === ASCII_DIGITS;
    this.#characters = [...digits];
    this.#codePoints = this.#characters.map((digit) => digit.codePointAt(0)!);
    if (this.#characters.length !== 10) throw new RangeError(`Expected ten digits, not ${describe(digits)}`);
    const units = this.#characters.map((digit) => digit.charCodeAt(digit.length - 1));
    const starts = this.#characters.map((digit) => digit.slice(0, -1));
    this.tellingUnits = new Set(units).size === 10 && new Set(starts).size === 1 ? units : undefined;
  }

  /** Replaces the ASCII digits in `text` with these. */
  localize(text: string): string {
    if (this.isAscii) return text;
    let localized = '';
    for (let i = 0; i < text.length; i++) {
      const digit = text.charCodeAt(i) - 0x30;
      localized += digit >= 0 && digit <= 9 ? this.#characters[digit]! : text[i]!;
    }
    return localized;
  }

  /** The value of a digit of this set or of ASCII, or -1. */
  valueOf(codePoint: number): number {
    if (codePoint >= 0x30 && codePoint <= 0x39) return codePoint - 0x30;
    return this.isAscii ? -1 : this.#codePoints.indexOf(codePoint);
  }
}
