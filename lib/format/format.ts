import type { Sink } from '../../facets/ios.js';
import { describe } from '../../facets/support/excerpt.js';
import { countCodePoints, skipCodePoints } from '../../facets/support/text.js';
import { Locale } from '../../locales/locale.js';
import type { FormatArgs, FormatString } from './format-string.js';
import { render } from './render.js';

// The overloads without a locale come last, since TypeScript 7 shows only the last one's error.

/**
 * `std::format`: replaces each field of `text` with an argument. The compiler checks a literal `text`
 * against the arguments; at run time a mismatch is a `FormatError`.
 *
 * - Spare arguments are allowed, as in C++. The compiler still refuses `format('de-DE', '{:L}', 1)`, which would
 *   give `de-DE`, unless that name is in a variable of type `string`.
 * - -0 is a float, and an integer type refuses a number that is not a safe integer. Ties round to even.
 * - `0` does not pad `inf` and `nan`, and `#` keeps the trailing zeros of `g`. A fill counts as one column, and a
 *   precision never splits a grapheme cluster.
 * - `?` escapes `\t`, `\n`, `\r`, the backslash and the enclosing quote, and writes a lone surrogate as `\x{…}`. It
 *   writes `\u{…}` for other separators than the space, unprintable characters, and marks with nothing to combine with.
 * - A range's spec is `[[fill] align] [width] [n] [m | s | ?s] [:element-spec]`, and a tuple's is
 *   `[[fill] align] [width] [n | m]`. A colon cannot be their fill.
 *
 * @example
 * format('{:*^9.2f}', 3.14159); // '**3.14***'
 * format(locale('de'), '{:L}', 1234567); // '1.234.567'
 * format('{name:>5}', { name: 'Ada' }); // '  Ada': a named field takes an own member of the last argument
 */
export function format<S extends string, A extends FormatArgs<S>>(
  locale: Locale,
  text: FormatString<S, A>,
  ...args: A
): string;
/** The same, in the global locale. */
export function format<S extends string, A extends FormatArgs<S>>(
  text: FormatString<S, A>,
  ...args: A
): string;
export function format(first: unknown, ...rest: unknown[]): string {
  return renderCall(first, rest);
}

/**
 * `std::vformat`: like {@link format}, but the arguments come as an array and the compiler checks nothing.
 *
 * @example
 * vformat(messages.greeting, [name, count]);
 */
export function vformat(text: string, args: readonly unknown[]): string;
/** The same, with a locale. */
export function vformat(locale: Locale, text: string, args: readonly unknown[]): string;
export function vformat(first: unknown, second: unknown, third?: unknown): string {
  return renderArrayCall(first, second, third);
}

/**
 * `std::vformat_to`: like {@link formatTo}, but the arguments come as an array and the compiler checks nothing.
 *
 * @example
 * vformatTo(process.stdout, messages.greeting, [name, count]);
 */
export function vformatTo(sink: Sink, text: string, args: readonly unknown[]): void;
/** The same, with a locale. */
export function vformatTo(sink: Sink, locale: Locale, text: string, args: readonly unknown[]): void;
export function vformatTo(sink: Sink, first: unknown, second: unknown, third?: unknown): void {
  requireSink(sink).write(renderArrayCall(first, second, third));
}

/** `std::format_to`: formats onto anything with `write(text)`, in one write. An error writes nothing. */
export function formatTo<S extends string, A extends FormatArgs<S>>(
  sink: Sink,
  locale: Locale,
  text: FormatString<S, A>,
  ...args: A
): void;
/** The same, in the global locale. */
export function formatTo<S extends string, A extends FormatArgs<S>>(
  sink: Sink,
  text: FormatString<S, A>,
  ...args: A
): void;
export function formatTo(sink: Sink, first: unknown, ...rest: unknown[]): void {
  requireSink(sink).write(renderCall(first, rest));
}

/** `std::format_to_n`: writes at most `n` code points, and returns how many the whole text has. */
export function formatToN<S extends string, A extends FormatArgs<S>>(
  sink: Sink,
  n: number,
  locale: Locale,
  text: FormatString<S, A>,
  ...args: A
): number;
/** The same, in the global locale. */
export function formatToN<S extends string, A extends FormatArgs<S>>(
  sink: Sink,
  n: number,
  text: FormatString<S, A>,
  ...args: A
): number;
export function formatToN(sink: Sink, n: number, first: unknown, ...rest: unknown[]): number {
  if (!Number.isInteger(n))
    throw new RangeError(`Expected a whole number of code points, not ${describe(n)}`);
  const text = renderCall(first, rest);
  requireSink(sink).write(text.slice(0, skipCodePoints(text, 0, n)));
  return countCodePoints(text);
}

/** `std::formatted_size`: the number of code points that {@link format} would give. */
export function formattedSize<S extends string, A extends FormatArgs<S>>(
  locale: Locale,
  text: FormatString<S, A>,
  ...args: A
): number;
/** The same, in the global locale. */
export function formattedSize<S extends string, A extends FormatArgs<S>>(
  text: FormatString<S, A>,
  ...args: A
): number;
export function formattedSize(first: unknown, ...rest: unknown[]): number {
  return countCodePoints(renderCall(first, rest));
}

/** Formats the parameters `[locale,] text, ...args`. */
function renderCall(first: unknown, rest: unknown[]): string {
  if (typeof first !== 'string' && first instanceof Locale) return render(first, rest[0], rest.slice(1));
  return render(Locale.global(), first, rest);
}

/** Formats the parameters `[locale,] text, args`. */
function renderArrayCall(first: unknown, second: unknown, third: unknown): string {
  const hasLocale = first instanceof Locale;
  const args = hasLocale ? third : second;
  if (!Array.isArray(args)) throw new TypeError(`Expected an array of arguments, not ${describe(args)}`);
  return hasLocale ? render(first, second, args) : render(Locale.global(), first, args);
}

function requireSink(sink: Sink): Sink {
  if (typeof sink?.write === 'function') return sink;
  throw new TypeError(`Expected an object with write(text), not ${describe(sink)}`);
}
