// The fast path of refusing. Detecting a column's format is mostly refusals, and most are plain at a glance.
import { ASCII_DIGITS } from '../../digit-set.js';
import { groupSize } from '../../grouping.js';
import type { Grammar, Marks } from './grammar.js';

/** A pattern for exactly this text, also inside a character class. */
function literal(text: string): string {
  return text.replace(/[^\w\s]/g, (character) => `\\${character}`);
}

/**
 * A pattern that only texts match which no scan by any of these marks accepts. It judges ASCII alone, which
 * folding leaves as it is.
 */
export function screenOf(grammar: Grammar, allMarks: readonly Marks[]): RegExp {
  const words = [
    ...grammar.tokens.flatMap(({ text, otherCase, closer = '' }) => [text, otherCase, closer]),
    ...grammar.exponentSigns,
    ...(grammar.closers ?? []),
  ].join('');
  const marks = allMarks.map(({ point, separator }) => point + separator).join('');
  const known = literal(`${words}${marks}${grammar.digits.localize(ASCII_DIGITS)}+-`);
  const stranger = `[^\\d\\s\\x80-\\uffff${known}]`;

  const [{ point, separator, groupings }] = allMarks as [Marks];
  if (allMarks.length > 1 || separator === '' || /\d/.test(words)) return new RegExp(stranger);
  const group = literal(separator);
  const rightSize = groupings.map((grouping) => `\\d{${groupSize(grouping, 0)}}(?!\\d)`).join('|');
  const badLastGroup = `\\d${group}(?!${rightSize})\\d+(?![\\d\\x80-\\uffff]|${group})`;
  const groupedFraction = `\\d${literal(point)}\\d+${group}\\d`;
  return new RegExp(`${stranger}|${badLastGroup}|${groupedFraction}`);
}
