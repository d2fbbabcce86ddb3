// What [time.format] and [time.parse] allow of the time engine's patterns.
import type { FacetSource } from '../../facet.js';
import type { Moment } from '../moment.js';
import { compilePattern } from '../pattern/compile.js';
import type { TimePattern } from '../pattern/compile.js';
import { TimePunct } from '../time-punct.js';
import type { Token } from '../pattern/tokens.js';
import { writeTime } from '../pattern/write.js';

/** The letters that take each modifier. */
const LETTERS: Readonly<Record<string, string>> = {
  '': 'aAbBcCdDeFgGhHIjmMnpqQrRStTuUVwWxXyYzZ%',
  E: 'cCxXyYz',
  O: 'deHImMSuUVwWyz',
};

/** Whether a token is text, or one of C++'s specifiers. Its width is left to the caller. */
export function isStandard({ letter, flags, modifier }: Token): boolean {
  return letter === undefined || (letter !== '' && flags === '' && LETTERS[modifier]!.includes(letter));
}

/** A pattern, compiled for a locale. */
export function patternIn(locale: FacetSource, pattern: string): TimePattern {
  return compilePattern(pattern, locale.use(TimePunct), 'chrono');
}

/** Writes a moment that has what the pattern needs. */
export function writePattern(pattern: string, moment: Moment, locale: FacetSource): string {
  return writeTime(patternIn(locale, pattern).nodes, moment);
}
