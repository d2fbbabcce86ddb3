// A fast path. Most forms can be ruled out by one token of lookahead: whether a number comes next, and which mark
// follows it. Only ASCII is compared here, since any other character may be a look-alike.
import { END } from '../../../cursor.js';
import { ASCII_DIGITS } from '../../../numeric/digit-set.js';
import type { TimeNode } from '../../pattern/node.js';
import { Field, Kind } from '../../pattern/specifiers.js';
import { foldLetter } from './spellings.js';

/** How a pattern or a text starts. A positive value stands for a number and then the character with that code. */
export enum Lookahead {
  /** Nothing can be said. */
  unknown = -2,
  word = -3,
  /** A number, after which anything may follow. */
  number = -4,
  numberAndWord = -5,
}

const SPACE = 0x20;
const COMMA = 0x2c;
const DOT = 0x2e;
const LOWER_A = 0x61;
const LAST_ASCII = 0x7e;

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** No script before the Arabic has digits of its own. */
const POSSIBLE_DIGIT = /[\d\u0660-\uffff]/;

/** Whether a node is a number that only digits can spell. A facet may give it names, or letters for digits. */
function isUsualNumber({ kind, names, digits }: TimeNode): boolean {
  const own = [...(digits?.localize(ASCII_DIGITS) ?? '')];
  return kind === Kind.number && !names && own.every((digit) => POSSIBLE_DIGIT.test(digit));
}

/** How every text of a pattern starts. */
export function lookaheadOfPattern([first, second, third]: readonly TimeNode[]): number {
  if (first?.kind === Kind.name) {
    return first.names!.read.flat().some(([name]) => /^\P{L}/u.test(name))
      ? Lookahead.unknown
      : Lookahead.word;
  }
  if (first?.kind === Kind.literal && /^[\s,]*[\p{L}|@/-]/u.test(first.text)) return Lookahead.word;
  if (!first || !isUsualNumber(first) || first.specifier.min < 0) return Lookahead.unknown;
  if (second?.kind !== Kind.literal || first.specifier.field === Field.second) return Lookahead.number;
  const mark = foldLetter(second.text.trimStart().codePointAt(0) ?? SPACE);
  if (second.text.trim() === '' && third && lookaheadOfPattern([third]) === Lookahead.word)
    return Lookahead.numberAndWord;
  // People leave out commas, and a dot before a name or at the end.
  const mayBeMissing =
    mark <= SPACE || mark === COMMA || (mark === DOT && (!third || third.kind === Kind.name));
  return mayBeMissing ? Lookahead.number : mark;
}

/** How a text goes on from a position. Where days have ordinals, a mark may be the start of one. */
export function lookaheadOfText(text: string, position: number, hasOrdinals: boolean): number {
  const codeAt = (index: number): number => (index < text.length ? text.charCodeAt(index) : END);
  let i = position;
  while (codeAt(i) === SPACE) i++;
  if (!isDigit(codeAt(i)))
    return codeAt(i) === END || (codeAt(i) > SPACE && codeAt(i) <= LAST_ASCII)
      ? Lookahead.word
      : Lookahead.unknown;
  while (isDigit(codeAt(i))) i++;
  const mark = codeAt(i);
  if (mark === END) return END;
  const isSure =
    mark > SPACE && mark <= LAST_ASCII && mark !== COMMA && (!hasOrdinals || isDigit(codeAt(i + 1)));
  return isSure ? foldLetter(mark) : Lookahead.number;
}

/** Whether a pattern may match a text, by how the two start. */
export function mayFit(pattern: number, text: number): boolean {
  if (pattern === text || pattern === Lookahead.unknown || text === Lookahead.unknown) return true;
  if (pattern === Lookahead.word || text === Lookahead.word) return false;
  return (
    pattern === Lookahead.number ||
    text === Lookahead.number ||
    (pattern === Lookahead.numberAndWord && text >= LOWER_A)
  );
}
