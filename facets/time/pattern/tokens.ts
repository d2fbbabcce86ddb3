// pattern   = {text | specifier}
// specifier = "%" {"-" | "_" | "0" | "^" | "#"} [width] ["E" | "O"] letter
import { FormatError } from '../../errors.js';
import { describe } from '../../support/excerpt.js';
import { MAX_TEXT_LENGTH } from '../../support/limits.js';
import { isCharacter } from '../../support/text.js';
import { Field, specifierOf } from './specifiers.js';
import type { Specifier } from './specifiers.js';

/** A run of text or one specifier. */
export interface Token {
  /** As it stands in the pattern. */
  readonly text: string;
  readonly index: number;
  readonly flags: string;
  /** 0 if there is none. */
  readonly width: number;
  readonly modifier: string;
  /**
   * `undefined` for text, and empty where the pattern ends inside a specifier. A field that only LDML
   * has holds the name of its row here.
   */
  readonly letter: string | undefined;
  /** Whether it is text that names the present era. */
  readonly isEra?: boolean;
}

/** Returns its argument, if it is a string within the limit. */
export function requirePattern(pattern: string): string {
  if (typeof pattern !== 'string') throw new TypeError(`Expected a time pattern, not ${describe(pattern)}`);
  if (pattern.length <= MAX_TEXT_LENGTH) return pattern;
  throw new FormatError(`A time pattern has at most ${MAX_TEXT_LENGTH} characters`, MAX_TEXT_LENGTH);
}

/** Checks the two arguments that name a single specifier. */
export function requireSpecifier(format: string, modifier: string): void {
  if (!isCharacter(format))
    throw new TypeError(`Expected a specifier's letter, such as "Y", not ${describe(format)}`);
  if (modifier !== '' && modifier !== 'E' && modifier !== 'O') {
    throw new TypeError(`Expected the modifier "E", "O" or "", not ${describe(modifier)}`);
  }
}

/** Splits a pattern in `strftime`'s notation. */
export function tokenize(pattern: string): Token[] {
  return Array.from(requirePattern(pattern).matchAll(/[^%]+|%([-_0^#]*)(\d*)([EO]?)([^]?)/gu), (match) => {
    const [text, flags = '', width, modifier = '', letter] = match;
    return { text, index: match.index, flags, width: Number(width ?? 0), modifier, letter };
  });
}

/** What stands between a specifier's `%` and its letter. */
export function modifierOf({ text, letter = '' }: Token): string {
  return text.slice(1, text.length - letter.length);
}

/** A run of text. */
export function literalToken(text: string): Token {
  return { text, index: 0, flags: '', width: 0, modifier: '', letter: undefined };
}

/** A field, by its row in the table of specifiers. */
export function fieldToken(row: string, flags = '', width = 0): Token {
  return { text: `%${flags}${width || ''}${row}`, index: 0, flags, width, modifier: '', letter: row };
}

/** The row of a token, unless it is text or no specifier. */
export function rowOf({ modifier, letter }: Token): Specifier | undefined {
  return letter === undefined ? undefined : (specifierOf(modifier + letter) ?? specifierOf(letter));
}

/** What a token reads. */
export function fieldOf(token: Token): Field {
  return rowOf(token)?.field ?? Field.none;
}

/** Joins runs of text that touch. */
export function mergeLiterals(tokens: readonly Token[]): Token[] {
  const merged: Token[] = [];
  for (const token of tokens) {
    const last = merged.at(-1);
    if (last === undefined || (last.letter ?? token.letter) !== undefined || last.isEra || token.isEra)
      merged.push(token);
    else merged[merged.length - 1] = literalToken(last.text + token.text);
  }
  return merged;
}

/** Tokens in `strftime`'s notation. Two lists that are spelled alike mean the same. */
export function spell(tokens: readonly Token[]): string {
  return tokens
    .map(({ text, letter }) => (letter === undefined ? text.replaceAll('%', '%%') : text))
    .join('');
}
