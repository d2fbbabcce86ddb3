// Look-alike characters, which the everyday API reads as one.
import { isBidiMark } from './text.js';

const SPACES = '\u00a0\u1680\u202f\u205f\u3000';
const DASHES = '−\u2010\u2011\u2012–—―﹘﹣ーｰ';
// In pairs: a character, then what it stands for.
const OTHERS = "’'‘'ʼ'٪%﹪%﹩$￠¢￡£￥¥￦₩";

/** The plain form of a UTF-16 code unit: any space, dash, apostrophe or full-width form as its ASCII twin. */
export function fold(code: number): number {
  return code < 0xa0 ? code : foldBeyondAscii(code);
}

function foldBeyondAscii(code: number): number {
  if (code === 0xa0 || (code >= 0x2000 && code <= 0x200a)) return 0x20;
  if (code >= 0xff01 && code <= 0xff5e) return code - 0xfee0;
  if (code >= 0x20a0 && code <= 0x20cf) return code;
  const character = String.fromCharCode(code);
  if (SPACES.includes(character)) return 0x20;
  if (DASHES.includes(character)) return 0x2d;
  const index = OTHERS.indexOf(character);
  return index < 0 ? code : OTHERS.charCodeAt(index | 1);
}

/** Folds a symbol, and drops its bidi marks. */
export function foldText(text: string): string {
  return text.replace(/[^]/g, (unit) => {
    const code = unit.charCodeAt(0);
    return isBidiMark(code) ? '' : String.fromCharCode(fold(code));
  });
}

/** Whether a code unit is white space, a bidi mark or a byte-order mark. */
export function isBlank(code: number): boolean {
  if (code < 0x80) return code === 0x20 || (code >= 9 && code <= 13);
  return fold(code) === 0x20 || isBidiMark(code) || code === 0xfeff || code === 0x2028 || code === 0x2029;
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
