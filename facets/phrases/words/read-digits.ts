// Reads a number that rules write in digits with words around it, such as `22nd` or `第3`.
import { errorIn, found, refuse } from '../../parse-error.js';
import type { ParseResult } from '../../parse-error.js';
import { excerpt } from '../../support/excerpt.js';
import { shifted } from '../../text/reader.js';
import { lettersOf } from './letters.js';
import type { RuleSet, WordsGrammar } from './rules.js';
import { splitNumber, writeNumber } from './write.js';
import type { RuleContext } from './write.js';

/** Stands for the digits, which may be written in several ways, while the words around them are compared. */
const DIGITS = '#';

/** A dash before the digits counts, since it may be a minus. A full stop before an ending does not: `4.º`, `4º`. */
function frameOf(text: string): string {
  const marked = text.replace(/\p{Pd}(?=.*#)/gu, '−');
  return lettersOf(marked).replace(/#\.(?=.)/u, DIGITS);
}

/** The frame that a set writes, if it has a rule for the number. */
function frameBy(framing: RuleContext, set: RuleSet, value: string): string | undefined {
  try {
    return frameOf(writeNumber(framing, set, splitNumber(value)));
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Reads the digits, and checks that some set writes the same words around that very number. */
export function readDigits(
  context: RuleContext,
  { own, all, isCardinal }: WordsGrammar,
  text: string,
  readNumber: (digits: string) => ParseResult<string>,
): ParseResult<string> {
  const match = /\p{Nd}(.*\p{Nd})?/u.exec(text);
  if (!match) return noDigits(text);
  const [start, end] = [match.index, match.index + match[0].length];
  const number = readNumber(match[0]);
  if (!number.ok) return shifted(number, start);

  const framing = {
    ...context,
    digits: (value: string): string => (value.startsWith('-') ? '−' : '') + DIGITS,
  };
  const frame = frameOf(text.slice(0, start) + DIGITS + text.slice(end));
  const isWhole = isCardinal || !/\.\d*[1-9]/.test(number.value);
  for (const value of isWhole ? [number.value, `-${number.value}`] : []) {
    const isWritten = (set: RuleSet): boolean => frameBy(framing, set, value) === frame;
    if (all.some(isWritten)) return { ok: true, value };
  }
  return refuse(() => {
    if (!isWhole) {
      const details = { reason: 'too-precise', max: 0 };
      return errorIn(text, start, 'too-precise', 'Expected a whole number', details);
    }
    const ownFrame = frameBy(framing, own, number.value);
    const expected = writeNumber(context, own, splitNumber(ownFrame === undefined ? 1 : number.value));
    const isIncomplete = ownFrame?.startsWith(frame);
    const index = frame.startsWith(DIGITS) && /^\p{Nd}/u.test(expected) ? end : 0;
    const details = { reason: 'wrong-ending', expected };
    return errorIn(
      text,
      index,
      'unexpected-character',
      `Expected ${excerpt(expected)}`,
      details,
      isIncomplete,
    );
  });
}

function noDigits(text: string): ParseResult<never> {
  return refuse(() => {
    const isEmpty = text.trim() === '';
    const [code, reason] = isEmpty
      ? (['empty', 'empty'] as const)
      : (['unexpected-character', 'unexpected-character'] as const);
    return errorIn(text, 0, code, `Expected a digit, ${found(text, 0)}`, { reason }, isEmpty);
  });
}
