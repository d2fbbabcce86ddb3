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

const MAX_CODE_POINT = 0x10ffff;
/** The first code point that UTF-16 writes as a pair of surrogates, a high one and then a low one. */
const FIRST_PAIRED = 0x10000;
const FIRST_HIGH = 0xd800;
const FIRST_LOW = 0xdc00;
/** Each surrogate carries ten bits. */
const SURROGATE_RANGE = 0x400;

/** UTF-8's later bytes are 10xxxxxx. */
const FIRST_TRAIL = 0x80;
const LAST_TRAIL = 0xbf;
const TRAIL_BITS = 6;
const TRAIL_MASK = 0b111111;
/** The high bits of a first byte, by the length of its sequence. */
const LEAD_TAGS = [0, 0, 0b11000000, 0b11100000, 0b11110000];

/** A part is one integer, so that reading allocates nothing: a code point, above this many bits for the length. */
const LENGTH_BITS = 3;
const LENGTH_MASK = 0b111;

const part = (codePoint: number, length: number): number => (codePoint << LENGTH_BITS) | length;

/** The code point of a part that was read. It is negative if the part is no character. */
export const codePointOf = (read: number): number => read >> LENGTH_BITS;

/** How many code units a part takes. */
export const lengthOf = (read: number): number => read & LENGTH_MASK;

/** Whether a code unit is the first half of a surrogate pair. */
export const isHighSurrogate = (unit: number): boolean => unit >= FIRST_HIGH && unit < FIRST_LOW;

const isLowSurrogate = (unit: number): boolean => unit >= FIRST_LOW && unit < FIRST_LOW + SURROGATE_RANGE;

/** UTF-8. The bounds are those of the Unicode Standard's table 3-7, "Well-Formed UTF-8 Byte Sequences". */
export const UTF8: UtfForm = {
  unitSize: 1,
  read(unitAt, index, end) {
    const lead = unitAt(index);
    if (lead < FIRST_TRAIL) return part(lead, 1);
    if (lead < 0xc2 || lead > 0xf4) return part(ILL_FORMED, 1);
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
    let min = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : FIRST_TRAIL;
    let max = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : LAST_TRAIL;
    let codePoint = lead - LEAD_TAGS[length]!;
    for (let i = 1; i < length; i++) {
      if (index + i === end) return part(TRUNCATED, i);
      const unit = unitAt(index + i);
      if (unit < min || unit > max) return part(ILL_FORMED, i);
      codePoint = (codePoint << TRAIL_BITS) | (unit & TRAIL_MASK);
      min = FIRST_TRAIL;
      max = LAST_TRAIL;
    }
    return part(codePoint, length);
  },
  write(codePoint, units) {
    // One, two and three bytes hold 7, 11 and 16 bits.
    const length = codePoint < 1 << 7 ? 1 : codePoint < 1 << 11 ? 2 : codePoint < 1 << 16 ? 3 : 4;
    let rest = codePoint;
    for (let i = length - 1; i > 0; i--) {
      units[i] = FIRST_TRAIL | (rest & TRAIL_MASK);
      rest >>= TRAIL_BITS;
    }
    units[0] = LEAD_TAGS[length]! | rest;
    return length;
  },
};

/** UTF-16, the form of JavaScript's strings. */
export const UTF16: UtfForm = {
  unitSize: 2,
  read(unitAt, index, end) {
    const high = unitAt(index);
    if (!isHighSurrogate(high)) return part(isLowSurrogate(high) ? ILL_FORMED : high, 1);
    if (index + 1 === end) return part(TRUNCATED, 1);
    const low = unitAt(index + 1);
    if (!isLowSurrogate(low)) return part(ILL_FORMED, 1);
    return part(FIRST_PAIRED + (high - FIRST_HIGH) * SURROGATE_RANGE + (low - FIRST_LOW), 2);
  },
  write(codePoint, units) {
    if (codePoint < FIRST_PAIRED) {
      units[0] = codePoint;
      return 1;
    }
    units[0] = FIRST_HIGH + Math.floor((codePoint - FIRST_PAIRED) / SURROGATE_RANGE);
    units[1] = FIRST_LOW + (codePoint % SURROGATE_RANGE);
    return 2;
  },
};

/** UTF-32. */
export const UTF32: UtfForm = {
  unitSize: 4,
  read(unitAt, index) {
    const unit = unitAt(index);
    const isScalar = unit <= MAX_CODE_POINT && !isHighSurrogate(unit) && !isLowSurrogate(unit);
    return part(isScalar ? unit : ILL_FORMED, 1);
  },
  write(codePoint, units) {
    units[0] = codePoint;
    return 1;
  },
};
