import { splitSign } from '../../facets/monetary/pattern.js';
import type { DigitSet } from '../../facets/numeric/digit-set.js';
import type { Grouping } from '../../facets/numeric/grouping.js';
import type { Numerals } from '../../facets/numeric/numerals.js';
import { PlainNumber } from '../../facets/numeric/plain-number.js';
import { foldText } from '../../facets/support/fold.js';

/** Something that may stand before or after a number. Its text is folded. */
export interface Affix {
  readonly text: string;
  readonly role: 'minus' | 'plus' | 'unit';
  /** Whether it may follow the number as well as precede it. */
  readonly mayFollow: boolean;
  /** What must come after the number, like the `)` of `(`. */
  readonly closer: string;
}

/** What a style of number accepts besides its digits. */
export interface Vocabulary {
  /** For messages: "a number" or "an amount". */
  readonly noun: string;
  readonly affixes: readonly Affix[];
  readonly exponentSigns?: readonly string[];
  readonly infinities?: readonly string[];
  /** A grouping that is right too, as where a locale groups accounting amounts differently. */
  readonly otherGrouping?: Grouping;
  /** Says what was expected, if `word` names another currency. */
  readonly checkCurrency?: (word: string) => string | undefined;
}

/** Everything that a scan needs, folded. */
export interface Grammar extends Required<Vocabulary> {
  readonly point: string;
  /** Empty where the locale does not group. */
  readonly separator: string;
  readonly grouping: Grouping;
  readonly digits: DigitSet;
  readonly plain: PlainNumber;
}

/** An affix that stands alone. */
export function affix(text: string, role: Affix['role'], mayFollow = true): Affix {
  return { text: foldText(text).trim(), role, mayFollow, closer: '' };
}

/** A sign of several characters, which C++ writes around an amount. */
export function enclosingSign(sign: string, role: Affix['role'], mayFollow: boolean): Affix {
  const [head, tail] = splitSign(sign);
  return { ...affix(head, role, mayFollow), closer: foldText(tail).trim() };
}

/** Folds a vocabulary and orders it, longest first. */
export function grammarOf(numerals: Numerals, vocabulary: Vocabulary): Grammar {
  const point = foldText(numerals.point);
  const separator = numerals.grouped ? foldText(numerals.separator) : '';
  if (point === '' || point === separator) {
    throw new RangeError('decimalPoint must differ from thousandsSep, and not be empty');
  }
  const longestFirst = (texts: readonly string[] = []): string[] =>
    [...new Set(texts.map(foldText))].sort((a, b) => b.length - a.length);
  return {
    noun: vocabulary.noun,
    affixes: vocabulary.affixes
      .filter(({ text }) => text !== '')
      .sort((a, b) => b.text.length - a.text.length),
    exponentSigns: longestFirst(vocabulary.exponentSigns),
    infinities: longestFirst(vocabulary.infinities),
    otherGrouping: vocabulary.otherGrouping ?? numerals.grouping,
    checkCurrency: vocabulary.checkCurrency ?? (() => undefined),
    point,
    separator,
    grouping: numerals.grouping,
    digits: numerals.digits,
    plain: new PlainNumber(numerals),
  };
}
