import test from 'ava';
import type { ExecutionContext } from 'ava';
import { ParseError } from 'imbue-js';
import type { ParseErrorCode } from 'imbue-js';

/** Text, then the error's code, index and `incomplete`, and its message up to where it quotes the text. */
type Refusal = readonly [string, ParseErrorCode, number, boolean, string?];

/** Asserts that `parse` refuses each text in exactly this way. */
export function refuses(
  t: ExecutionContext,
  parse: (text: string) => unknown,
  rows: readonly Refusal[],
): void {
  for (const [text, code, index, incomplete, problem] of rows) {
    const error = t.throws(() => parse(text), { instanceOf: ParseError }, text);
    t.deepEqual([text, error.code, error.index, error.incomplete], [text, code, index, incomplete]);
    if (problem) t.is(error.message, `${problem} in "${text}"`);
  }
}

/** Whether `Intl` has the release of CLDR that is built in, so that its text must equal ours. */
export const sameCldr = process.versions.cldr?.split('.')[0] === '48';

/** A test that compares with `Intl`'s text, and shows as skipped where that is another release's. */
export const withSameCldr = sameCldr ? test : test.skip;

export { resolvesExactly } from '../../intl/numbers.js';
