import { refuseUnreadable } from '../../facets/parse-error.js';
import type { ParseResult } from '../../facets/parse-error.js';
import { describe } from '../../facets/support/excerpt.js';
import { Locale } from '../../locales/locale.js';
import { Matcher } from './matcher.js';
import { patternOf } from './pattern.js';
import type { Scannable, Scanned, ScanString } from './scan-string.js';

// The overload without a locale comes last, since TypeScript 7 shows only the last one's error.

/**
 * The inverse of `format`, after scnlib: reads the whole of `text` by a pattern, with one field for each type.
 * A field stops before the literal that follows it, and a blank in the pattern matches any run of blanks.
 * Text that does not match gives a `ParseError`; a pattern that does not fit the types throws a `FormatError`.
 *
 * - Blanks before a field are skipped, unless it reads a `char`. So are those at the end of the text.
 * - A run of blanks may be empty, but not between two letters, two digits or two fields.
 * - A width bounds a field only where two fields touch, as in `{:02}{:02}`, since `format` lets a value overflow.
 *   A `word` that lines up with its width takes the whole column, blanks included.
 * - Whatever looks like the fill is taken for it, so choose one that no value starts or ends with.
 * - A value other than a `word` may hold the literal after it, if the text before that literal is no value.
 * - Before a blank, a format takes the longest text with which the rest of the pattern still matches.
 *
 * @example
 * scan(locale('de'), 'Äpfel: 3,5 kg', '{}: {:L} kg', word, float64); // { ok: true, value: ['Äpfel', 3.5] }
 */
export function scan<S extends string, Types extends readonly Scannable[]>(
  locale: Locale,
  text: string,
  pattern: ScanString<S, Types>,
  ...types: Types
): ParseResult<Scanned<Types>>;
/**
 * The same, in the global locale.
 *
 * @example
 * scan('id=ff', 'id={:x}', int32); // { ok: true, value: [255] }
 */
export function scan<S extends string, Types extends readonly Scannable[]>(
  text: string,
  pattern: ScanString<S, Types>,
  ...types: Types
): ParseResult<Scanned<Types>>;
export function scan(first: unknown, second: unknown, ...rest: unknown[]): ParseResult<unknown> {
  if (first instanceof Locale) return scanText(first, second, rest[0], rest.slice(1));
  return scanText(Locale.global(), first, second, rest);
}

function scanText(locale: Locale, text: unknown, pattern: unknown, types: unknown[]): ParseResult<unknown[]> {
  if (typeof pattern !== 'string') throw new TypeError(`Expected a pattern, not ${describe(pattern)}`);
  const resolved = patternOf(pattern).resolve(locale, types);
  if (typeof text !== 'string') return refuseUnreadable(text as string)!;
  return new Matcher(text, resolved).match();
}
