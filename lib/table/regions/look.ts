// What a cell looks like, in any locale. That finds a table's layout, and never a value.
import { isUsualPlaceholder, unwrap } from '../columns/cell-text.js';

/** A `mark` stands where a row lacks a value, as `n/a`, `<0.5` and `#DIV/0!` do. */
export type Look = 'blank' | 'mark' | 'date' | 'number' | 'words';

// A currency, a percent sign or a mark such as CR.
const UNIT = String.raw`(?:[A-Z]{0,3}\p{Sc}|[%\\]|\p{L}[\p{L}\p{M}]{0,3}\.?)`;
const SIGNS = String.raw`[-+−–()\s\p{Cf}]{0,6}`;
const DIGITS = String.raw`[.,]?\p{Nd}(?:[\p{Nd}.,'’٫٬\s]*\p{Nd})?(?:[eE][-+]?\d+|[.,:/][-–]+)?`;
// Letters that touch the digits after them make a name, such as Q1, and so does a word, as in Lot 5.
const LEADING_UNIT = String.raw`(?!\p{L}+(?:,|\p{Nd}+$)|\p{L}\p{Ll}{2})${UNIT}`;
const NUMBER = /* @__PURE__ */ new RegExp(
  `^${SIGNS}(?:${LEADING_UNIT}${SIGNS})?${DIGITS}${SIGNS}(?:${UNIT}${SIGNS}){0,2}$`,
  'u',
);
const DATE = /* @__PURE__ */ new RegExp(
  [
    String.raw`^(?:\p{L}+\.?,?\s|\p{L}{1,2})?\p{Nd}{1,4}(?:[:年月년월][\s\p{Cf}]*\p{Nd}|\.\s?\p{Nd}{1,2}\.\s*(?:\p{Nd}|$))`, // 9.3.
    String.raw`^(?:\p{L}+\.?,?\s)?\p{Nd}{1,4}[-/][\s\p{Cf}]*\p{Nd}|^\d{8}\D\d{4}`, // 9/3, 20310309:1405
    String.raw`^(?:\p{L}+\.?,?\s)?\p{Nd}{1,4}\.?[-/\s]?\p{L}[\p{L}\p{M}.\s]{1,20}[-/,]?\s?\p{Nd}{2}`, // 9 Mar 31
    String.raw`^(?:\p{L}+\.?,?\s)?\p{L}{3,9}\.?\s\p{Nd}{1,2}\p{L}{0,2},?\s\p{Nd}{4}`, // Mar 9, 2031
  ].join('|'),
  'u',
);
/** A comma that ends a date. Its own come before a space, or between seconds and their fraction. */
const UNSPLIT = /(?<!:\d\d),(?! )|,\d+,/;
const MARK = /^(?:[<>≤≥~]=?\s?[-\d.,]+|#[A-Z/0_]+[!?]|#{3,}|Err:\d+|TB[ACD]|\?+|\*{1,3})$/;
const MAX_VALUE_LENGTH = 80;

/** Sorts a cell roughly. */
export function lookOf(cell: string): Look {
  const text = unwrap(cell);
  if (text === '') return 'blank';
  if (text.length > MAX_VALUE_LENGTH) return 'words';
  if (isUsualPlaceholder(text) || MARK.test(text)) return 'mark';
  if (!/\p{Nd}/u.test(text) || /[;|\t"]/.test(text)) return 'words';
  if (DATE.test(text)) return UNSPLIT.test(text) ? 'words' : 'date';
  return NUMBER.test(text) ? 'number' : 'words';
}

/** Whether a look is that of a number or a date. */
export function isValue(look: Look | undefined): boolean {
  return look === 'number' || look === 'date';
}

const STATUS =
  /^(?:x|[([]\p{L}{1,2}[)\]]|nil|n[dsr]|bdl|lo[dq]|trace|void|free|open|unknown|missing|pending|error|invalid|cancell?ed|withheld|suppressed|no (?:data|value)|not (?:available|detected|known)|see \p{L}+|offen|vorgemerkt|unbekannt|en attente|pendiente|pendente)$/iu;
/** Data loggers give their timestamps the unit TS, and their record numbers RN. */
const UNIT_NAME =
  /^(?:in )?(?:[([].*[)\]]|[^\p{L}\d]+|.{0,6}[%°/²³µ=].{0,6}|[A-Z]{3}|[kMGmcn]?(?:[gmslLVAWKJ]|Wh|Pa|Hz)|hPa|min|pp[mb]|[Dd]eg ?[CF]?|[Vv]olts|TS|RN)$/u;

/** Whether words say why a row has no value, as `pending` does. They may name a column too. */
export function isStatus(text: string): boolean {
  return STATUS.test(text);
}

/** Whether words are a unit, such as `EUR`, `mg/L` or `(in %)`. */
export function isUnit(text: string): boolean {
  return !isStatus(text) && UNIT_NAME.test(text);
}
