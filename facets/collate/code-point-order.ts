import { unitsOf } from '../cursor.js';

/** Orders texts by code point. JavaScript's `<` differs: it puts U+10000 and up before U+E000. */
export function compareCodePoints(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length;) {
    const codePoint = a.codePointAt(index)!;
    const difference = codePoint - b.codePointAt(index)!;
    if (difference !== 0) return Math.sign(difference);
    index += unitsOf(codePoint);
  }
  return Math.sign(a.length - b.length);
}

/** From U+D800 up, a key has two code units for a character: its two digits in this base, counted from U+E000. */
const KEY_BASE = 0x1000;
const KEY_ZERO = 0xe000;

/** A key that `<` orders as {@link compareCodePoints} orders the texts. Below U+D800 it is the text itself. */
export function codePointKey(text: string): string {
  return text.replace(/[\u{d800}-\u{10ffff}]/gu, (c) => {
    const codePoint = c.codePointAt(0)!;
    return String.fromCharCode(
      KEY_ZERO + Math.floor(codePoint / KEY_BASE),
      KEY_ZERO + (codePoint % KEY_BASE),
    );
  });
}
