import type { ParseResult } from '../../../parse-error.js';
import type { DateFields } from '../fields.js';

/** Reads a whole text. */
export type Parser = (text: string) => ParseResult<DateFields>;

/** Reads by `first`, or else by `second`. A refusal is that of `first`. */
export function either(first: Parser, second: Parser): Parser {
  return (text) => {
    const result = first(text);
    if (result.ok) return result;
    const other = second(text);
    return other.ok ? other : result;
  };
}

/** A parser that is built when its first text comes, since most of those that might be needed never are. */
export function lazily(build: () => Parser): Parser {
  let parse: Parser | undefined;
  return (text) => (parse ??= build())(text);
}
