import { appendParts, literal } from './parts.js';
import type { LiteralPart, Part } from './parts.js';

/**
 * One of CLDR's patterns, such as `{0}–{1}` or `in {0} days`, split at its placeholders.
 * There is one more literal than there are placeholders, and a literal may be empty.
 */
export interface PlaceholderPattern {
  readonly literals: readonly string[];
  /** The number of each placeholder, in the order of the text. */
  readonly placeholders: readonly number[];
}

/** Splits a pattern, once, for writing and for reading. */
export function parsePlaceholders(pattern: string): PlaceholderPattern {
  const pieces = pattern.split(/\{(\d)\}/);
  return {
    literals: pieces.filter((_, i) => i % 2 === 0),
    placeholders: pieces.filter((_, i) => i % 2 === 1).map(Number),
  };
}

/** The text of a pattern with `texts[n]` in place of `{n}`. */
export function fillPattern(
  { literals, placeholders }: PlaceholderPattern,
  texts: readonly string[],
): string {
  let text = literals[0]!;
  for (let i = 0; i < placeholders.length; i++) text += texts[placeholders[i]!]! + literals[i + 1]!;
  return text;
}

/** The same in parts: those of `{n}` are `nested[n]`, and the pattern's own text is literal. */
export function fillPatternParts<P extends Part>(
  { literals, placeholders }: PlaceholderPattern,
  nested: readonly (readonly P[])[],
): (P | LiteralPart)[] {
  const parts: (P | LiteralPart)[] = [];
  appendParts(parts, [literal(literals[0]!)]);
  placeholders.forEach((number, i) => appendParts(parts, [...nested[number]!, literal(literals[i + 1]!)]));
  return parts;
}
