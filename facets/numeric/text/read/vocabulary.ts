// A reader takes the words of compact notation and of names from the forms that a writer uses.
import { impliedNumber } from '../../layout.js';
import type { CompactStep, CompactSteps, PluralForms } from '../../layout.js';
import type { Spelling } from '../write/writer.js';
import { inAnyCase, scaleKey, token, tokenText } from './grammar.js';
import type { Grammar, Role, Scale, Token, Vocabulary } from './grammar.js';
import { localScaleSteps } from './local-spellings.js';

/** A word, as against an abbreviation such as `K` or `bn`. Only words form compounds. */
const WHOLE_WORD = /^(?:[\p{sc=Han}\p{sc=Hangul}]+|[\p{L}\p{M} ]{3,})$/u;

/** The text before and after a form's number, without its symbol or its negative template. */
export function wordsOf(form: string): string[] {
  return form.split(';')[0]!.replace('¤', '').split('#').map(tokenText);
}

function tokensOf(form: string, category: string, [leading, trailing]: [Role, Role], exponent = 0): Token[] {
  const [before = '', after] = wordsOf(form);
  if (after === undefined)
    return [token(before, 'word', { value: [Number(impliedNumber(category)), exponent] })];
  return [token(before, leading, { side: 'before' }), token(after, trailing, { side: 'after' })];
}

function entriesOf(forms: string | PluralForms): [category: string, form: string][] {
  return typeof forms === 'string'
    ? [['other', forms]]
    : Object.entries(forms).map(([name, form = '']) => [name, form]);
}

/** The lists of steps that compact notation reads beside those that it writes: every width, and a language's own. */
export function otherSteps(
  { short, long = [] }: CompactSteps,
  language: string | undefined,
): (readonly CompactStep[])[] {
  return [long, short, localScaleSteps(language)];
}

/** The compact words of some lists of steps. A later list adds only words that nothing before it has taken. */
function scalesOf(
  lists: readonly (readonly CompactStep[])[],
  others: readonly Token[],
): { tokens: Token[]; scales: Map<string, Scale[]> } {
  const scales = new Map<string, Scale[]>();
  const tokens: Token[] = [];
  const keyOf = (text: string): string => scaleKey(text).toLowerCase();
  for (const [rank, steps] of lists.entries()) {
    const taken = new Set(rank === 0 ? [] : [...others, ...tokens].map(({ text }) => keyOf(text)));
    steps.forEach(([from, exponent, forms], index) => {
      const to = steps[index + 1]?.[0] ?? Infinity;
      for (const [category, form] of entriesOf(forms)) {
        const own = tokensOf(form, category, ['leadingScale', 'scale'], exponent).filter(({ text }) => text);
        if (own.some(({ text }) => taken.has(keyOf(text)))) continue;
        tokens.push(
          ...own,
          ...own.flatMap((each) =>
            each.text.endsWith('.')
              ? token(scaleKey(each.text), each.role, { side: each.side, value: each.value })
              : [],
          ),
        );
        const words = scaleKey(wordsOf(form).join('#'));
        scales.set(words, [...(scales.get(words) ?? []), { exponent, from, to, isSpaced: /#\s/.test(form) }]);
      }
    });
  }
  const withPower = (each: Token): Token => {
    const powers = new Set(scales.get(`#${each.text}`)?.map(({ exponent }) => exponent));
    const compounds = each.role === 'scale' && powers.size === 1 && WHOLE_WORD.test(each.text);
    return compounds ? { ...each, power: [...powers][0] } : each;
  };
  return { tokens: tokens.map(withPower), scales };
}

/** Adds a spelling's words to a style's own vocabulary, and orders it all for scanning. */
export function grammarOf({ notation, around, numerals, options }: Spelling, own: Vocabulary): Grammar {
  const { name, symbol } = around;
  const nameForms = name ? entriesOf(name.forms) : [];
  const nameRoles: [Role, Role] = ['qualifier', name?.type === 'unit' ? 'unit' : 'qualifier'];
  const names = nameForms.flatMap(([category, form]) => tokensOf(form, category, nameRoles));
  const lists = options.notation === 'compact' ? [notation.givenSteps, ...own.otherSteps] : [];
  const { tokens: scaleWords, scales } = scalesOf(lists, [...names, ...own.tokens]);
  const words = [...scaleWords, ...names];

  // Case tells units apart, as in mm and Mm, and some languages' powers, as in Catalan's m and M.
  const hasTwin = ({ text }: Token): boolean =>
    words.some((other) => other.text !== text && other.text.toLowerCase() === text.toLowerCase());
  const cased = words.map((each) => (name?.type === 'unit' || hasTwin(each) ? each : inAnyCase(each)));
  const unitForms = nameForms.map(([, form]) => form);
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
    unitWords: unitForms.map((form) => wordsOf(form).join('#')),
    scaleNeedsUnit: name?.type === 'unit',
  };
}
