import { Command } from 'commander';
import type { ParseOptionsResult } from 'commander';
import { ParseError } from '../../facets/parse-error.js';
import type { OStream } from '../stream/ostream.js';
import { columnOf, Failure } from './failure.js';
import { flagOf, withFlagNames } from './flag-names.js';

/** Turns the text of one value into other text. It throws a `ParseError` or a `RangeError` to refuse. */
export type Rewrite = (text: string) => string;

/** A subcommand whose arguments are values in one locale. They may start with a minus, as `-5,3` and `-$5` do. */
export class ValueCommand extends Command {
  constructor(name: string) {
    super(name);
    this.option('-l, --locale <name>', 'such as de-DE or C (default: yours, from LC_ALL, LC_* and LANG)');
  }

  override parseOptions(args: string[]): ParseOptionsResult {
    const { operands, unknown } = super.parseOptions(args);
    const end = unknown.includes('--') ? unknown.indexOf('--') : unknown.length;
    const candidates = unknown.slice(0, end);
    if (candidates.some(isFlag)) return { operands, unknown: candidates.filter(isFlag) };
    return { operands: [...operands, ...candidates, ...unknown.slice(end + 1)], unknown: [] };
  }
}

function isFlag(argument: string): boolean {
  return /^-(-|[a-z]+$)/i.test(argument);
}

/** Where and why a {@link Rewrite} refused `text`. Any other error is a bug, and is thrown again. */
export function refusalOf(
  error: unknown,
  text: string,
  inputFlagOf: (option: string) => string = flagOf,
): { column: number; cause: string } {
  if (error instanceof ParseError) {
    const { message, index, details } = error;
    const cause = withFlagNames(message, inputFlagOf, details.option === undefined ? [] : [details.option]);
    return { column: columnOf(text, index), cause };
  }
  if (error instanceof RangeError) return { column: 1, cause: withFlagNames(error.message) };
  throw error;
}

/** Prints a line for each value, and stops at the first bad one. */
export function printEach(values: readonly string[], rewrite: Rewrite, out: OStream): void {
  for (const [i, text] of values.entries()) {
    try {
      out.write(`${rewrite(text)}\n`);
    } catch (error) {
      const { column, cause } = refusalOf(error, text);
      throw new Failure(`imbue: ${values.length > 1 ? `value ${i + 1}, ` : ''}column ${column}`, cause);
    }
  }
}
