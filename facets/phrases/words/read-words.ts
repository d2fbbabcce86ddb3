import { errorIn, found, refuse } from '../../parse-error.js';
import type { ParseError, ParseResult } from '../../parse-error.js';
import { refuseAmbiguous } from '../refusals.js';
import { indexOfLetter, lettersOf } from './letters.js';
import { WordsParser } from './parser.js';
import type { Colloquial } from './parser.js';
import type { WordsGrammar } from './rules.js';
import { joinNumber, splitNumber, writeNumber } from './write.js';
import type { RuleContext } from './write.js';

const STRICT: Colloquial = { joiners: [], ones: [] };

/** What people add or leave out, by language. Model-written. */
const COLLOQUIAL: Readonly<Record<string, Colloquial>> = {
  en: { joiners: ['and', ',', ',and'], ones: ['a', ''] },
  de: { joiners: ['und'], ones: [''] },
  nl: { joiners: ['en'], ones: [] },
  sv: { joiners: [], ones: [''] },
  da: { joiners: [], ones: [''] },
};

/** Reads a whole text of words into a decimal string. */
export function readWords(context: RuleContext, grammar: WordsGrammar, text: string): ParseResult<string> {
  // Hyphens between words do not count, but one at either end may be meant as a minus.
  const dash = /^\s*\p{Pd}|\p{Pd}\s*$/u.exec(text);
  if (dash) return refuse(() => notWords(text, dash.index, dash.index > 0));
  const letters = lettersOf(text);
  const strict = new WordsParser(context, letters, STRICT);
  const lenient = new WordsParser(context, letters, COLLOQUIAL[grammar.language] ?? STRICT);
  for (const [parser, sets] of [
    [strict, [grammar.own]],
    [strict, grammar.all],
    [lenient, grammar.all],
  ] as const) {
    const values = [...new Set(parser.numbers(sets, grammar.isCardinal).map(joinNumber))];
    if (values.length > 0) return onlyValue(context, grammar, text, values);
  }
  return refuse(() => notWords(text, indexOfLetter(text, lenient.furthest), lenient.isIncomplete));
}

/** Where accents or spaces alone tell two numbers apart, the text must have them as they are written. */
function onlyValue(
  context: RuleContext,
  { own }: WordsGrammar,
  text: string,
  values: string[],
): ParseResult<string> {
  const spelling = text.trim().normalize().toLowerCase();
  const isAsWritten = (value: string): boolean =>
    writeNumber(context, own, splitNumber(value)).normalize().toLowerCase() === spelling;
  const readings = values.length === 1 ? values : values.filter(isAsWritten);
  if (readings.length === 1) return { ok: true, value: readings[0]! };
  return refuseAmbiguous(text, values, 'write the number in digits');
}

function notWords(text: string, index: number, isIncomplete: boolean): ParseError {
  if (text.trim() === '')
    return errorIn(text, 0, 'empty', 'Expected a number in words', { reason: 'empty' }, true);
  const problem = `Expected a number in words, ${found(text, index)}`;
  return errorIn(
    text,
    index,
    'unexpected-character',
    problem,
    { reason: 'unexpected-character' },
    isIncomplete,
  );
}
