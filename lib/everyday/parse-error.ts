// For the scanners that still throw. New code uses facets/parse-error.ts.
import { errorIn, ParseError, refuseUnreadable } from '../../facets/parse-error.js';
import type { ParseErrorCode, ParseResult } from '../../facets/parse-error.js';

export { found, ParseError } from '../../facets/parse-error.js';
export type { ParseErrorCode, ParseResult } from '../../facets/parse-error.js';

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
  const refused = refuseUnreadable(text);
  if (refused) throw refused.error;
}

/** An error whose message ends by quoting the text. */
export function refusal(
  code: ParseErrorCode,
  problem: string,
  text: string,
  index: number,
  incomplete = false,
): ParseError {
  return errorIn(text, index, code, problem, { reason: code }, incomplete);
}
