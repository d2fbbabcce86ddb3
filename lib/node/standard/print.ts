import type { FormatArgs, FormatString } from '../../format/format-string.js';
import { vformat } from '../../format/format.js';
import { printText } from '../../format/print.js';
import type { OStream } from '../../stream/ostream.js';
import { cout } from './standard-streams.js';

/** The `print` of `imbue-js`: formats onto a stream, in the stream's locale. */
export function print<S extends string, A extends FormatArgs<S>>(
  stream: OStream,
  text: FormatString<S, A>,
  ...args: A
): void;
/**
 * `std::print`: formats onto `cout`, in the global locale.
 *
 * @example
 * print('{:>8.2f}', price);
 */
export function print<S extends string, A extends FormatArgs<S>>(text: FormatString<S, A>, ...args: A): void;
export function print(...parameters: unknown[]): void {
  printCall(parameters, '');
}

/** `std::println`: writes a newline, by default to `cout`. */
export function println(stream?: OStream): void;
/** The `println` of `imbue-js`: formats onto a stream in its locale, and then writes a newline. */
export function println<S extends string, A extends FormatArgs<S>>(
  stream: OStream,
  text: FormatString<S, A>,
  ...args: A
): void;
/**
 * `std::println`: formats onto `cout` in the global locale, and then writes a newline.
 *
 * @example
 * println('{} rows', count);
 */
export function println<S extends string, A extends FormatArgs<S>>(
  text: FormatString<S, A>,
  ...args: A
): void;
export function println(...parameters: unknown[]): void {
  const hasText = typeof parameters[0] === 'string' || parameters.length > 1;
  printCall(hasText ? parameters : [parameters[0] ?? cout, ''], '\n');
}

/** Prints the parameters `[stream,] text, ...args`. */
function printCall([first, ...rest]: unknown[], ending: string): void {
  if (typeof first === 'string') cout.write(vformat(first, rest) + ending);
  else printText(first as OStream, rest[0], rest.slice(1), ending);
}
