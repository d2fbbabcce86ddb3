// Look-alike characters, which the everyday API reads as one. Most are CLDR's `parseLenients`.
import { isBidiMark } from './text.js';

/** Each row is a plain character and then its look-alikes. */
const LOOK_ALIKES = [
  ' \u00a0\u1680\u202f\u205f\u3000',
  '-−\u2010\u2011\u2012–—―﹘﹣ーｰ⁻₋➖',
  '+﬩﹢⁺₊➕',
  // Not the Arabic decimal mark, which CLDR lists here: where commas group, it would make 1٫234 a thousand.
  ',،、﹐﹑︐︑､',
  '.․﹒。｡︒',
  "'’‘ʼ՚᾽᾿",
  '%٪﹪',
  '$﹩',
  '¢￠',
  '£￡₤',
  '¥￥',
  '₩￦',
];

const SPACE = 0x20;
const FIRST_LOOK_ALIKE = 0xa0;
/** How far the full-width forms, from ！ to ～, lie from ASCII. */
const FULL_WIDTH_OFFSET = 0xfee0;

let plainForms: Map<number, number> | undefined;

/** The plain form of a UTF-16 code unit: any space, dash, apostrophe or full-width form as its ASCII twin. */
export function fold(code: number): number {
  return code < FIRST_LOOK_ALIKE ? code : foldBeyondAscii(code);
}

function foldBeyondAscii(code: number): number {
  if (code >= 0x2000 && code <= 0x200a) return SPACE;
  if (code >= 0xff01 && code <= 0xff5e) return code - FULL_WIDTH_OFFSET;
  plainForms ??= new Map(
    LOOK_ALIKES.flatMap((row) => [...row].map((twin) => [twin.charCodeAt(0), row.charCodeAt(0)] as const)),
  );
  return plainForms.get(code) ?? code;
}

/** Folds a text, and drops its bidi marks. A text that needs neither is returned as it is. */
export function foldText(text: string): string {
  let folded = '';
  let copied = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const plain = isBidiMark(code) ? undefined : fold(code);
    if (plain === code) continue;
    folded += text.slice(copied, i) + (plain === undefined ? '' : String.fromCharCode(plain));
    copied = i + 1;
  }
  return copied === 0 ? text : folded + text.slice(copied);
}

/** Where in `text` the character stands that is at `index` in its folded form. */
export function unfoldIndex(text: string, index: number): number {
  let position = 0;
  for (let left = index; position < text.length; position++) {
    if (!isBidiMark(text.charCodeAt(position)) && left-- === 0) break;
  }
  return position;
}

/** Whether a code unit is white space, a bidi mark or a byte-order mark. */
export function isBlank(code: number): boolean {
  if (code < 0x80) return code === SPACE || (code >= 9 && code <= 13);
  return fold(code) === SPACE || isBidiMark(code) || code === 0xfeff || code === 0x2028 || code === 0x2029;
}

/** The value of a decimal digit of any script but ASCII, or -1. */
export function anyDigitValue(codePoint: number): number {
  // These ranges hold the common spaces and signs, and no digit beyond ASCII.
  if (codePoint < 0x660 || (codePoint >= 0x2000 && codePoint < 0xa620)) return -1;
  // Unicode keeps each script's digits in a row from zero, and some rows side by side.
  let first = codePoint + 1;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return first > codePoint ? -1 : (codePoint - first) % 10;
}
