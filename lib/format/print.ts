import { describe } from '../../facets/support/excerpt.js';
import type { OStream } from '../stream/ostream.js';
import type { FormatArgs, FormatString } from './format-string.js';
import { render } from './render.js';

/**
 * `std::print`: formats onto a stream, in the stream's locale. The stream's flags and width play no part.
 * An error in formatting is thrown, writes nothing and leaves the stream's state alone.
 *
 * @example
 * print(cout, '{:>8.2f}', price);
 */
export function print<S extends string, A extends FormatArgs<S>>(
  stream: OStream,
  text: FormatString<S, A>,
  ...args: A
): void {
  printText(stream, text, args, '');
}

/** `std::println`: writes a newline. */
export function println(stream: OStream): void;
/** `std::println`: {@link print}, and then a newline. */
export function println<S extends string, A extends FormatArgs<S>>(
  stream: OStream,
  text: FormatString<S, A>,
  ...args: A
): void;
export function println(stream: OStream, ...rest: unknown[]): void {
  printText(stream, rest.length === 0 ? '' : rest[0], rest.slice(1), '\n');
}

/** Formats onto a stream, with an ending. */
export function printText(stream: OStream, text: unknown, args: readonly unknown[], ending: string): void {
  if (typeof stream?.getloc !== 'function' || typeof stream.write !== 'function') {
    throw new TypeError(`Expected an output stream, such as cout, not ${describe(stream)}`);
  }
  // [ostream.formatted.print] formats nothing for a stream that is not ready, but its sentry still runs.
  stream.write(stream.good() ? render(stream.getloc(), text, args) + ending : '');
}
