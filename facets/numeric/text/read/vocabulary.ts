// A reader learns the words of compact notation and of names from the forms that the writer uses.
import { impliedNumber } from '../../layout.js';
import type { PluralForms } from '../../layout.js';
import { inAnyCase, scaleKey, token, tokenText } from './grammar.js';
import type { Grammar, Role, Scale, Token, Vocabulary } from './grammar.js';
import type { Spelling } from '../write/writer.js';

/** The text before and after a form's number, without its symbol or its negative template. */
function wordsOf(form: string): string[] {
  return form.split(';')[0]!.replace('¤', '').split('#').map(tokenText);
}

function tokensOf(forms: string | PluralForms, leading: Role, trailing: Role, exponent: number): Token[] {
  return Object.entries(typeof forms === 'string' ? { forms } : forms).flatMap(([category, form = '']) => {
    const [before = '', after] = wordsOf(form);
    if (after === undefined)
      return token(before, 'word', { value: [Number(impliedNumber(category)), exponent] });
    return [token(before, leading, { side: 'before' }), token(after, trailing, { side: 'after' })];
  });
}

/** Adds a spelling's words to a style's own vocabulary, and orders it all for scanning. */
export function grammarOf({ notation, around, numerals, options }: Spelling, own: Vocabulary): Grammar {
  const scales = new Map<string, Scale[]>();
  const tokens: Token[] = [];
  notation.givenSteps.forEach(([from, exponent, forms], index, steps) => {
    const to = steps[index + 1]?.[0] ?? Infinity;
    for (const each of tokensOf(forms, 'leadingScale', 'scale', exponent)) {
      const text = scaleKey(each.text);
      tokens.push(each);
      if (text !== each.text) tokens.push({ ...each, text, otherCase: text });
    }
    for (const form of typeof forms === 'string' ? [forms] : Object.values(forms)) {
      const words = scaleKey(wordsOf(form ?? '').join('#'));
      scales.set(words, [
        ...(scales.get(words) ?? []),
        { exponent, from, to, isSpaced: /#\s/.test(form ?? '') },
      ]);
    }
  });
  const { name, symbol } = around;
  if (name) tokens.push(...tokensOf(name.forms, 'qualifier', name.type === 'unit' ? 'unit' : 'qualifier', 0));

  // Case tells units apart, as in mm and Mm, and some languages' powers, as in Catalan's m and M.
  const hasTwin = ({ text }: Token): boolean =>
    tokens.some((other) => other.text !== text && other.text.toLowerCase() === text.toLowerCase());
  const cased = tokens.map((each) => (name?.type === 'unit' || hasTwin(each) ? each : inAnyCase(each)));
  const unitForms = name ? Object.values(name.forms) : [];
  if (symbol) unitForms.push(around.layout('none').positive.replace(/[¤%]/, () => symbol.value));
  const longestFirst = (a: string, b: string): number => b.length - a.length;
  return {
    ...own,
    tokens: [...cased, ...own.tokens]
      .filter(({ text }) => text !== '')
      .sort((a, b) => longestFirst(a.text, b.text)),
    exponentSigns: own.exponentSigns.map(tokenText).sort(longestFirst),
    digits: numerals.digits,
    paddedLength: options.minimumIntegerDigits,
    scales,
    unitWords: unitForms.map((form = '') => wordsOf(form).join('#')),
    scaleNeedsUnit: name?.type === 'unit',
  };
}
