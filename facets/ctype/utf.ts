/** Gives the code unit at an index. */
export type UnitReader = (index: number) => number;

/** One of Unicode's three encoding forms. */
export interface UtfForm {
  /** The size of a code unit in bytes. */
  readonly unitSize: 1 | 2 | 4;
  /**
   * Reads one character, or one maximal ill-formed part, that starts at `index` and stops by `end`.
   * Take the answer apart with {@link codePointOf} and {@link lengthOf}.
   */
  read(unitAt: UnitReader, index: number, end: number): number;
  /** Stores the code units of a scalar value at the start of `units`, and returns how many they are. */
  write(codePoint: number, units: number[]): number;
}

/** In place of a code point: units that start no character. */
const ILL_FORMED = -1;
/** In place of a code point: the start of a character that the end cuts off. */
export const TRUNCATED = -2;
/** The most bytes that a character takes, in every form. */
export const MAX_UTF_BYTES = 4;

// Both halves travel in one integer, so that reading allocates nothing.
const part = (codePoint: number, length: number): number => (codePoint << 3) | length;

/** The code point of a part that was read. It is negative if the part is no character. */
export const codePointOf = (read: number): number => read >> 3;

/** How many code units a part takes. */
export const lengthOf = (read: number): number => read & 7;

const isSurrogate = (unit: number): boolean => unit >= 0xd800 && unit <= 0xdfff;

/** UTF-8, by the Unicode Standard's table of well-formed byte sequences. */
export const UTF8: UtfForm = {
  unitSize: 1,
  read(unitAt, index, end) {
    const lead = unitAt(index);
    if (lead < 0x80) return part(lead, 1);
    if (lead < 0xc2 || lead > 0xf4) return part(ILL_FORMED, 1);
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
    let min = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let max = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    let codePoint = lead & (0x7f >> length);
    for (let i = 1; i < length; i++, min = 0x80, max = 0xbf) {
      if (index + i === end) return part(TRUNCATED, i);
      const unit = unitAt(index + i);
      if (unit < min || unit > max) return part(ILL_FORMED, i);
      codePoint = (codePoint << 6) | (unit & 0x3f);
    }
    return part(codePoint, length);
  },
  write(codePoint, units) {
    const length = codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    for (let i = length - 1; i > 0; i--, codePoint >>= 6) units[i] = 0x80 | (codePoint & 0x3f);
    units[0] = length === 1 ? codePoint : ((0xf00 >> length) & 0xff) | codePoint;
    return length;
  },
};

/** UTF-16, the form of JavaScript's strings. */
export const UTF16: UtfForm = {
  unitSize: 2,
  read(unitAt, index, end) {
    const high = unitAt(index);
    if (!isSurrogate(high)) return part(high, 1);
    if (high >= 0xdc00) return part(ILL_FORMED, 1);
    if (index + 1 === end) return part(TRUNCATED, 1);
    const low = unitAt(index + 1);
    if ((low & 0xfc00) !== 0xdc00) return part(ILL_FORMED, 1);
    return part(0x10000 + ((high & 0x3ff) << 10) + (low & 0x3ff), 2);
  },
  write(codePoint, units) {
    if (codePoint < 0x10000) {
      units[0] = codePoint;
      return 1;
    }
    units[0] = 0xd800 | ((codePoint - 0x10000) >> 10);
    units[1] = 0xdc00 | (codePoint & 0x3ff);
    return 2;
  },
};

/** UTF-32. */
export const UTF32: UtfForm = {
  unitSize: 4,
  read(unitAt, index) {
    const unit = unitAt(index);
    return part(unit > 0x10ffff || isSurrogate(unit) ? ILL_FORMED : unit, 1);
  },
  write(codePoint, units) {
    units[0] = codePoint;
    return 1;
  },
};
