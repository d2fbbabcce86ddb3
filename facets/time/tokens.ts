// pattern   = {text | specifier}
// specifier = "%" {"-" | "_" | "0" | "^" | "#"} [width] ["E" | "O"] letter
import { FormatError } from '../errors.js';
import { describe } from '../support/excerpt.js';
import { MAX_TEXT_LENGTH } from '../support/limits.js';

/** A run of text or one specifier. */
export interface Token {
  /** As it stands in the pattern. */
  readonly text: string;
  readonly index: number;
  readonly flags: string;
  /** 0 if there is none. */
  readonly width: number;
  readonly modifier: string;
  /** `undefined` for text, and empty where the pattern ends inside a specifier. */
  readonly letter: string | undefined;
}

/** Returns its argument, if it is a string within the limit. */
export function requirePattern(pattern: string): string {
  if (typeof pattern !== 'string') throw new TypeError(`Expected a time pattern, not ${describe(pattern)}`);
  if (pattern.length <= MAX_TEXT_LENGTH) return pattern;
  throw new FormatError(`A time pattern has at most ${MAX_TEXT_LENGTH} characters`, MAX_TEXT_LENGTH);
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
