// The types that are text unless a spec asks for their number.
import type { NumberSymbols } from '../../../facets/numeric/number-symbols.js';
import { excerpt } from '../../../facets/support/excerpt.js';
import { isCharacter, skipCodePoints } from '../../../facets/support/text.js';
import { endsLine } from '../../../facets/text/value-ends.js';
import type { ValueType } from '../../../facets/value-types.js';
import type { FormatSpec } from '../../format/syntax/spec.js';
import { unescapeAt } from '../../format/unicode/escape.js';
import { truncateToWidth } from '../../format/unicode/width.js';
import type { Blanks } from '../blanks.js';
import { mismatch, outOfRange } from '../refusals.js';
import type { Read } from './field-reader.js';
import { integerAs, nameOf } from './numbers.js';

/** Reads up to the next blank or, in a column, up to its end. A precision is the greatest width. */
export function wordReader(
  { fill, align, precision }: FormatSpec,
  blanks: Blanks,
  isColumn: boolean,
): Read<string> {
  const hasTrailingFill = align === '<' || align === '^';
  return (text, start, limit) => {
    let end = start;
    while (end < limit && !(isColumn ? endsLine(text.charCodeAt(end)) : blanks.at(text, end))) end++;
    if (precision !== undefined)
      end = start + truncateToWidth(text.slice(start, end), precision as number).length;
    end = blanks.skipBack(text, end, start);
    while (hasTrailingFill && end - fill.length > start && text.endsWith(fill, end)) end -= fill.length;
    return end > start
      ? { ok: true, value: text.slice(start, end), end }
      : mismatch(text, start, 'a word', 'not-a-value');
  };
}

/** Reads one code point. */
export const charReader: Read<string> = (text, start, limit) => {
  if (start >= limit) return mismatch(text, start, 'a character', 'not-a-value');
  const end = skipCodePoints(text, start, 1);
  return { ok: true, value: text.slice(start, end), end };
};

/** Reads a character as its code point, for an integer under the type `c`. */
export function codeReader(type: ValueType<unknown>): Read {
  return (text, start, limit) => {
    const read = charReader(text, start, limit);
    if (!read.ok) return read;
    const value = integerAs(type, read.value.codePointAt(0)!);
    return value === undefined ? outOfRange(text, start, read.end, nameOf(type)) : { ...read, value };
  };
}

/** Reads a boolean by its name, and perhaps as 0 or 1. */
export function boolReader({ truename, falsename }: NumberSymbols, takesDigits: boolean): Read<boolean> {
  const names: [string, boolean][] = [
    [truename, true],
    [falsename, false],
  ];
  if (takesDigits) names.push(['1', true], ['0', false]);
  names.sort(([some], [other]) => other.length - some.length);
  return (text, start, limit) => {
    const hit = names.find(([name]) => start + name.length <= limit && text.startsWith(name, start));
    if (hit) return { ok: true, value: hit[1], end: start + hit[0].length };
    return mismatch(text, start, `${excerpt(truename)} or ${excerpt(falsename)}`, 'not-a-value');
  };
}

/** Reads what the type `?` writes: a string in double quotes, or a character in single ones. */
export function quotedReader(quote: '"' | "'"): Read<string> {
  return (text, start, limit) => {
    const needsQuote = (index: number): ReturnType<Read<string>> =>
      mismatch(text, index, excerpt(quote), 'pattern-mismatch', quote);
    if (start >= limit || text[start] !== quote) return needsQuote(start);
    let value = '';
    let index = start + 1;
    while (index < limit && text[index] !== quote) {
      const next =
        text[index] === '\\' ? unescapeAt(text, index) : { character: text[index]!, end: index + 1 };
      if (!next) return mismatch(text, index + 1, 'an escape such as \\n or \\u{a0}', 'not-a-value');
      value += next.character;
      index = next.end;
    }
    if (index >= limit) return needsQuote(limit);
    if (quote === '"' || isCharacter(value)) return { ok: true, value, end: index + 1 };
    return mismatch(text, start + 1, 'one character', 'not-a-value');
  };
}
