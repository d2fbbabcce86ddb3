import { foldText } from '../../../support/fold.js';
import type { DigitSet } from '../../digit-set.js';
import type { Grouping } from '../../grouping.js';
import type { CompactStep } from '../../layout.js';

/**
 * Where a token goes in a reading, which has at most one of each. A `qualifier` is a currency's code or
 * name, or the half of a unit's name that comes first. A `scale` and a `leadingScale` are compact notation's words.
 */
export type Role = 'sign' | 'unit' | 'qualifier' | 'scale' | 'leadingScale' | 'word';

/** Something that may stand before or after a number, or as a `word` in its place. */
export interface Token {
  /** Folded. */
  readonly text: string;
  /** The same in the other case, letter by letter, where case does not matter. */
  readonly otherCase: string;
  readonly role: Role;
  /** Where it may stand, if not on either side. */
  readonly side?: 'before' | 'after';
  readonly negative?: boolean;
  /** What must come after the number, like the `)` of `(`. */
  readonly closer?: string;
  /** What a word stands for: a digit and its power of ten, or infinity. */
  readonly value?: readonly [digit: number, exponent: number];
  /** The power of ten of a scale that may be one of several, as in `2億7000万`. */
  readonly power?: number;
}

/** A decimal mark and a way of grouping, folded. */
export interface Marks {
  readonly point: string;
  /** Empty where there are no groups. */
  readonly separator: string;
  /** Any of these is right. Messages speak of the first. */
  readonly groupings: readonly Grouping[];
}

/** What a style of number accepts besides its digits. */
export interface Vocabulary {
  /** For messages: "a number" or "an amount". */
  readonly noun: string;
  readonly tokens: readonly Token[];
  readonly exponentSigns: readonly string[];
  /** Further words for compact notation, where they are not taken. */
  readonly otherSteps: readonly (readonly CompactStep[])[];
  /** The number of decimals before which a currency's symbol may stand for the decimal mark, as in `48€20`. */
  readonly centPlaces?: number;
  /** Whether so many decimals may also follow the decimal mark after a space, as in `48, 20 €`. */
  readonly spacedCents?: boolean;
  /** Whether a value has no decimals, which settles that `24.990 Ft` has a group. */
  readonly isWhole?: boolean;
  /** What may end a whole number in place of its decimals, such as `,-`. */
  readonly closers?: readonly string[];
  /** The currency that was expected, if `word` names another. */
  readonly checkCurrency?: (word: string) => string | undefined;
}

/** One meaning of a compact word. */
export interface Scale {
  readonly exponent: number;
  /** It is written for values from 10^`from` up to 10^`to`. */
  readonly from: number;
  readonly to: number;
  /** Whether it is written with a space after the number. */
  readonly isSpaced: boolean;
}

/** Everything that a scan needs, but for the marks. */
export interface Grammar extends Vocabulary {
  readonly digits: DigitSet;
  /** A number of this many whole digits may start with zeros even if it is grouped. */
  readonly paddedLength: number;
  /** What each pair of compact words, as in `leading#trailing`, stands for, the smallest first. */
  readonly scales: ReadonlyMap<string, readonly Scale[]>;
  /** The same pair for the unit, which in `5B` (bytes) is no billion. */
  readonly unitWords: readonly string[];
  /** Whether a compact word alone could be a unit, as the M of `5M` could be metres. */
  readonly scaleNeedsUnit: boolean;
}

/** A pair of compact words without their last dots, which people leave out. */
export function scaleKey(words: string): string {
  return words.replace(/\.(?=#|$)/g, '');
}

/** A symbol as tokens hold it. */
export function tokenText(text: string): string {
  return foldText(text).trim();
}

/** A token that must be written in the case given. */
export function token(text: string, role: Role, more?: Partial<Token>): Token {
  const folded = tokenText(text);
  return { text: folded, otherCase: folded, role, ...more };
}

/** The same token in any case. */
export function inAnyCase(given: Token): Token {
  const otherCase = given.text.replace(/\p{L}/gu, (letter) => {
    const other = letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
    return other.length === letter.length ? other : letter;
  });
  return { ...given, otherCase };
}

/** Folds a decimal mark and a separator. */
export function marksOf(point: string, separator: string, groupings: readonly Grouping[]): Marks {
  return { point: foldText(point), separator: foldText(separator), groupings };
}

/** Every usual pair of marks, for text that is not in the locale's own form. */
export function usualMarks(groupings: readonly Grouping[]): Marks[] {
  const all = [[3], [3, 2], ...groupings];
  return ['.,', '. ', ".'", ',.', ', ', ",'"].map((pair) => ({
    point: pair[0]!,
    separator: pair[1]!,
    groupings: all,
  }));
}
