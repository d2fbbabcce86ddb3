// Where a value that stands in running text may end: never inside a word or a number.
import { isBlank } from '../support/fold.js';
import { isBidiMark, skipCodePoints } from '../support/text.js';

/** The characters that can stand between two digits of one number. */
const NUMBER_MARKS = ".,'’٫٬．，\u00a0\u2009\u202f";
/** These join digits in dates and times, but part two numbers: `10-20`, `3/4`. */
const FIELD_MARKS = ':/-';
/** A digit before one of these is not yet the whole number. */
const CJK_SCALES = '十百千万萬億亿兆';

/** Whether a code unit is a tab or a line break, which ends any value. */
export function endsLine(code: number): boolean {
  return (code >= 0x09 && code <= 0x0d) || code === 0x85 || code === 0x2028 || code === 0x2029;
}

/** A bidi mark is blank too, but it belongs to the value that it follows. */
export function isSpace(code: number): boolean {
  return isBlank(code) && !isBidiMark(code);
}

function isDigit(character: string): boolean {
  return /\p{Nd}/u.test(character);
}

/** Scripts that put no space between words show no end of one. */
function isInWord(character: string): boolean {
  return (
    /[\p{L}\p{N}\p{M}]/u.test(character) &&
    !/[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u.test(character)
  );
}

function characterBefore(text: string, index: number, start: number): string {
  const length = index - 2 >= start && text.codePointAt(index - 2)! > 0xffff ? 2 : 1;
  return index > start ? text.slice(index - length, index) : '';
}

function characterAfter(text: string, index: number, limit: number): string {
  return index < limit ? text.slice(index, skipCodePoints(text, index, 1)) : '';
}

/** Whether the character at `index` joins the digits on its two sides into one value. */
function joinsDigits(text: string, start: number, index: number, limit: number): boolean {
  const mark = text[index]!;
  const canJoin =
    NUMBER_MARKS.includes(mark) ||
    (FIELD_MARKS.includes(mark) && text.slice(start + 1, index).includes(mark));
  return canJoin && isBetweenDigits(text, start, index, limit);
}

function isBetweenDigits(text: string, start: number, index: number, limit: number): boolean {
  return isDigit(characterBefore(text, index, start)) && isDigit(characterAfter(text, index + 1, limit));
}

/** Whether a decimal mark or a separator stands at `index`, between two digits. */
export function isMarkInNumber(text: string, index: number): boolean {
  return NUMBER_MARKS.includes(text[index]!) && isBetweenDigits(text, 0, index, text.length);
}

function isAsciiInWord(code: number): boolean {
  return (code >= 0x30 && code <= 0x39) || (code >= 0x41 && code <= 0x5a) || (code >= 0x61 && code <= 0x7a);
}

/**
 * Whether the character before `end` belongs to the text after it: a sign or a currency symbol that touches the next
 * number, as in `$5 -$3`, or a dash between spaces with more on its line, as in `12,50 - rent`.
 */
function startsWhatFollows(text: string, start: number, end: number, limit: number): boolean {
  const last = text[end - 1]!;
  if (!/[\p{Pd}−+\p{Sc}]/u.test(last)) return false;
  if (/[\p{Nd}\p{Sc}]/u.test(characterAfter(text, end, limit))) return true;
  if (/\p{Sc}/u.test(last) || end - 1 === start || !isSpace(text.charCodeAt(end - 2))) return false;
  let next = end;
  while (next < limit && isSpace(text.charCodeAt(next)) && !endsLine(text.charCodeAt(next))) next++;
  return next < limit && !endsLine(text.charCodeAt(next));
}

/** Whether a value that starts at `start` may end at `end`, in a text that ends at `limit`. */
export function canEndAt(text: string, start: number, end: number, limit: number): boolean {
  if (isAsciiInWord(text.charCodeAt(end - 1))) {
    // Most text is decided here, without the Unicode properties below.
    if (isAsciiInWord(text.charCodeAt(end))) return false;
    if (text[end] === ' ') return true;
  }
  if (text.codePointAt(end - 1)! > 0xffff) return false;
  const before = characterBefore(text, end, start);
  const after = characterAfter(text, end, limit);
  if (after === '') return true;
  if (isInWord(before) && isInWord(after)) return false;
  // A mark belongs to its letter, and letters to the sign that they stand before, as in `CA$`.
  if (/\p{M}/u.test(after) || (/\p{L}/u.test(before) && /\p{Sc}/u.test(after))) return false;
  if (isDigit(before) && (isDigit(after) || CJK_SCALES.includes(after))) return false;
  if (startsWhatFollows(text, start, end, limit)) return false;
  return !joinsDigits(text, start, end, limit) && !joinsDigits(text, start, end - 1, limit);
}
