import { describe, excerpt } from './support/excerpt.js';
import { MAX_TEXT_LENGTH } from './support/limits.js';

/** Why text was refused. */
export type ParseErrorCode =
  | 'empty'
  | 'unexpected-character'
  | 'bad-grouping'
  | 'wrong-currency'
  | 'too-precise'
  | 'out-of-range'
  | 'too-long';

/** The facts behind a {@link ParseError}'s message, enough to word it in another language. */
export interface ParseErrorDetails {
  /** A finer cause than `code`, such as `group-size`. Later releases may add reasons. */
  readonly reason: string;
  /** Text that would have been right, such as a decimal mark, a currency code or a sample date. */
  readonly expected?: string;
  /** The text that stood there instead. It is empty at the end of the text. */
  readonly found?: string;
  /** The part of the value that is wrong, such as `fraction` or `month`. */
  readonly field?: string;
  /** The least value, or number of digits, that is allowed there. */
  readonly min?: number;
  /** The greatest. */
  readonly max?: number;
  /** The values that an ambiguous text could mean, as plain decimals or in ISO 8601. */
  readonly readings?: readonly string[];
  /** The option that settles it. */
  readonly option?: string;
}

/** Text is not a number, an amount or a date of its locale. The message says what was expected. */
export class ParseError extends Error {
  override readonly name = 'ParseError';
  /** A text that the refusing format reads, such as `1.234,50 €`. It is not enumerable, and not in the JSON. */
  declare readonly example?: string;

  constructor(
    /** The cause, for programs. */
    readonly code: ParseErrorCode,
    message: string,
    /** Where in the text, in UTF-16 code units. */
    readonly index: number,
    /** Whether more typing could make the text valid. */
    readonly incomplete: boolean = false,
    /** The facts behind the message. */
    readonly details: ParseErrorDetails = { reason: code },
  ) {
    super(message);
  }

  /** The error as plain data, to send to a client. */
  toJSON(): Pick<ParseError, 'name' | 'code' | 'message' | 'index' | 'incomplete' | 'details'> {
    const { name, code, message, index, incomplete, details } = this;
    return { name, code, message, index, incomplete, details };
  }
}

/** What `tryParse` gives. */
export type ParseResult<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: ParseError };

/** The result for a text that was refused. */
export type Refusal = Extract<ParseResult<never>, { ok: false }>;

class LazyRefusal {
  readonly ok = false;
  declare readonly error: ParseError;
  declare readonly __defineGetter__: (name: string, getter: () => unknown) => void;
  readonly #explain: () => ParseError;
  #error: ParseError | undefined;

  constructor(explain: () => ParseError) {
    this.#explain = explain;
    // An own property, so that a spread or JSON keeps it. `Object.defineProperty` takes a third longer.
    this.__defineGetter__('error', this.#getError);
  }

  #getError(): ParseError {
    return (this.#error ??= this.#explain());
  }
}

/**
 * Refuses a text. An error costs some thirty times as much as reading a number, so `explain` runs only
 * if someone asks for it, and must not depend on a scanner's state by then.
 */
export function refuse(explain: () => ParseError): Refusal {
  return new LazyRefusal(explain);
}

/** The value of a result. It throws a refusal's error. */
export function valueOrThrow<T>(result: ParseResult<T>): T {
  if (result.ok) return result.value;
  throw result.error;
}

/** Refuses what is not text, or too much of it. */
export function refuseUnreadable(text: string): Refusal | undefined {
  if (typeof text === 'string' && text.length <= MAX_TEXT_LENGTH) return undefined;
  return refuseToRead(text);
}

function refuseToRead(text: unknown): Refusal {
  return refuse(() => {
    if (typeof text === 'string') {
      const message = `Expected at most ${MAX_TEXT_LENGTH} characters`;
      const details = { reason: 'too-long', max: MAX_TEXT_LENGTH };
      return new ParseError('too-long', message, MAX_TEXT_LENGTH, false, details);
    }
    const code = text === undefined || text === null ? 'empty' : 'unexpected-character';
    return new ParseError(code, `Expected text, not ${describe(text)}`, 0, false, { reason: 'not-text' });
  });
}

/** An error whose message ends by quoting the text. */
export function errorIn(
  text: string,
  index: number,
  code: ParseErrorCode,
  problem: string,
  details: ParseErrorDetails,
  incomplete = false,
): ParseError {
  return new ParseError(code, `${problem} in ${excerpt(text, index)}`, index, incomplete, details);
}

/** The character at `index`, or nothing at the end of the text. */
export function characterAt(text: string, index: number): string {
  return index < text.length ? String.fromCodePoint(text.codePointAt(index)!) : '';
}

/** Says what stands at `index` where something else was expected. */
export function found(text: string, index: number): string {
  return `found ${index < text.length ? excerpt(characterAt(text, index)) : 'the end'}`;
}
