import { describe, excerpt } from '../../facets/support/excerpt.js';
import { MAX_TEXT_LENGTH } from '../../facets/support/limits.js';

/** Why text was refused. */
export type ParseErrorCode =
  | 'empty'
  | 'unexpected-character'
  | 'bad-grouping'
  | 'wrong-currency'
  | 'too-precise'
  | 'out-of-range'
  | 'too-long';

/** Text is not a number, an amount or a date of its locale. The message says what was expected. */
export class ParseError extends Error {
  override readonly name = 'ParseError';

  constructor(
    /** The cause, for programs. */
    readonly code: ParseErrorCode,
    message: string,
    /** Where in the text, in UTF-16 code units. */
    readonly index: number,
    /** Whether more typing could make the text valid. */
    readonly incomplete: boolean = false,
  ) {
    super(message);
  }
}

/** What `tryParse` gives. */
export type ParseResult<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: ParseError };

/** Turns a `ParseError` into a result. */
export function attempt<T>(parse: (text: string) => T, text: string): ParseResult<T> {
  try {
    return { ok: true, value: parse(text) };
  } catch (error) {
    if (error instanceof ParseError) return { ok: false, error };
    throw error;
  }
}

/** Refuses what is not text, or too much of it. */
export function requireReadable(text: string): void {
  if (typeof text !== 'string') {
    const isAbsent = text === undefined || text === null;
    throw new ParseError(
      isAbsent ? 'empty' : 'unexpected-character',
      `Expected text, not ${describe(text)}`,
      0,
    );
  }
  if (text.length > MAX_TEXT_LENGTH) {
    throw new ParseError('too-long', `Expected at most ${MAX_TEXT_LENGTH} characters`, MAX_TEXT_LENGTH);
  }
}

/** An error whose message ends by quoting the text. */
export function refusal(
  code: ParseErrorCode,
  problem: string,
  text: string,
  index: number,
  incomplete = false,
): ParseError {
  return new ParseError(code, `${problem} in ${excerpt(text, index)}`, index, incomplete);
}

/** Says what stands at `index` where something else was expected. */
export function found(text: string, index: number): string {
  return index < text.length
    ? `found ${excerpt(String.fromCodePoint(text.codePointAt(index)!))}`
    : 'found the end';
}
