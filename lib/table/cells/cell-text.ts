// What can be said of a cell's text before its column's format is known.

const USUAL_PLACEHOLDER = /* @__PURE__ */ new RegExp(
  `^(?:${[
    String.raw`(?:[A-Z]{0,2}\p{Sc})?\s*[-−–—]+\s*\p{Sc}?`, // a dash, as accountants write it
    String.raw`\.+|[…:/]`, // the signs of statistics offices
    String.raw`#?n[/.]?\s?a\.?|\(na\)|n[/.]\s?[dv]\.?|k\.\s?a\.`,
    String.raw`null|none|nan|\\N|(?:0000-00-00|00[./]00[./]0000)(?: 00:00:00)?`, // from programs and databases
  ].join('|')})$`,
  'iu',
);
const MAX_PLACEHOLDER_LENGTH = 20;

/** Whether an unwrapped text is one of the usual ways to write that there is no value. */
export function isUsualPlaceholder(text: string): boolean {
  return text.length <= MAX_PLACEHOLDER_LENGTH && USUAL_PLACEHOLDER.test(text);
}

/** Most cells start and end with such a character, and asking is cheaper than trimming. */
function isVisibleAscii(code: number): boolean {
  return code > 0x20 && code < 0x7f;
}

/** Whether a UTF-16 code unit is one of the digits 0 to 9. */
export function isAsciiDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** Whether a cell holds nothing but padding. */
export function isBlank(cell: string): boolean {
  return !isVisibleAscii(cell.charCodeAt(0)) && cell.trim() === '';
}

/** A cell without its padding, and without the `'…` or `="…"` that keeps a spreadsheet from converting it. */
export function unwrap(cell: string): string {
  const isBare = isVisibleAscii(cell.charCodeAt(0)) && isVisibleAscii(cell.charCodeAt(cell.length - 1));
  const text = isBare ? cell : cell.trim();
  const first = text[0];
  if (first === "'") return text.slice(1, text.endsWith("'") ? -1 : undefined).trim();
  // A space before the opening quote has kept it from being taken as one.
  if (first === '"' && !isBare && /^"[^"]*"$/.test(text)) return text.slice(1, -1).trim();
  if (first === '=' && /^="[^"]*"$/.test(text)) return text.slice(2, -1).trim();
  return text;
}

/** What a cell looks like. That finds a table's layout, and never a value. */
export type Look = 'nothing' | 'date' | 'number' | 'words';

// A currency, a percent sign or a mark such as CR.
const UNIT = String.raw`(?:[A-Z]{0,3}\p{Sc}|[%\\]|\p{L}[\p{L}\p{M}]{0,3}\.?)`;
const SIGNS = String.raw`[-+−–()\s\p{Cf}]{0,6}`;
const NUMBER = String.raw`[.,]?\p{Nd}(?:[\p{Nd}.,'’٫٬\s]*\p{Nd})?(?:[eE][-+]?\d+|[.,:/][-–]+)?`;
// Letters that touch the digits after them make a name, such as Q1, and so does a word, as in Lot 5.
const LEADING_UNIT = String.raw`(?!\p{L}+(?:,|\p{Nd}+$)|\p{L}\p{Ll}{2})${UNIT}`;
const NUMBER_LOOK = /* @__PURE__ */ new RegExp(
  `^${SIGNS}(?:${LEADING_UNIT}${SIGNS})?${NUMBER}${SIGNS}(?:${UNIT}${SIGNS}){0,2}$`,
  'u',
);
const DATE_LOOK = /* @__PURE__ */ new RegExp(
  [
    String.raw`^(?:\p{L}+\.?,?\s)?\p{Nd}{1,4}(?:[-/:年月년월][\s\p{Cf}]*\p{Nd}|\.\s?\p{Nd}{1,2}\.\s*(?:\p{Nd}|$))`, // 9/3, 9.3.
    String.raw`^(?:\p{L}+\.?,?\s)?\p{Nd}{1,4}\.?[-/\s]?\p{L}[\p{L}\p{M}.\s]{1,20}[-/,]?\s?\p{Nd}{2}`, // 9 Mar 31
    String.raw`^(?:\p{L}+\.?,?\s)?\p{L}{3,9}\.?\s\p{Nd}{1,2}\p{L}{0,2},?\s\p{Nd}{4}`, // Mar 9, 2031
  ].join('|'),
  'u',
);
/** A comma that ends a date. Its own come before a space, or between seconds and their fraction. */
const UNSPLIT = /(?<!:\d\d),(?! )|,\d+,/;
const MAX_VALUE_LENGTH = 80;

/** Sorts a cell roughly, in any locale. */
export function lookOf(cell: string): Look {
  const text = unwrap(cell);
  if (text === '' || isUsualPlaceholder(text)) return 'nothing';
  if (text.length > MAX_VALUE_LENGTH || !/\p{Nd}/u.test(text) || /[;|\t"]/.test(text)) return 'words';
  if (DATE_LOOK.test(text)) return UNSPLIT.test(text) ? 'words' : 'date';
  return NUMBER_LOOK.test(text) ? 'number' : 'words';
}

/** Whether a look is that of a number or a date. */
export function isValue(look: Look): boolean {
  return look === 'number' || look === 'date';
}
