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

/** A key that `<` orders as {@link compareCodePoints} orders the texts. Below U+D800 it is the text itself. */
export function codePointKey(text: string): string {
  return text.replace(/[\u{d800}-\u{10ffff}]/gu, (c) => {
    const codePoint = c.codePointAt(0)!;
    return String.fromCharCode(0xe000 + (codePoint >> 12), 0xe000 + (codePoint & 0xfff));
  });
}
