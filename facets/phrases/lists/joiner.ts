import { appendParts, joinParts } from '../../text/parts.js';
import type { LiteralPart, Part } from '../../text/parts.js';
import { fillPattern, fillPatternParts, parsePlaceholders } from '../../text/placeholder-pattern.js';
import type { PlaceholderPattern } from '../../text/placeholder-pattern.js';
import type { ByWidth } from '../widths.js';

/** CLDR's patterns for a list of two, and for the start, the middle and the end of a longer one. */
export type ListPatterns = readonly [two: string, start: string, middle: string, end: string];

/** A locale's lists. Some languages have no word for "or" in CLDR. */
export interface ListData {
  readonly conjunction: ByWidth<ListPatterns>;
  readonly disjunction?: ByWidth<ListPatterns>;
  readonly unit: ByWidth<ListPatterns>;
}

/** A joining word that changes with the start of the next item. */
interface Variant {
  readonly usual: string;
  readonly changed: string;
  readonly before: RegExp;
}

/** From LDML's section on list patterns. */
const VARIANTS: Readonly<Partial<Record<string, readonly Variant[]>>> = {
  es: [
    { usual: '{0} y {1}', changed: '{0} e {1}', before: /^(i|hi(?![ae]))/i },
    { usual: '{0} o {1}', changed: '{0} u {1}', before: /^(o|ho|8|11( |$))/i },
  ],
  he: [{ usual: '{0} ו{1}', changed: '{0} ו-{1}', before: /^[^\u0591-\u05f4\ufb1d-\ufb4f]/ }],
};

type PatternBefore = (next: string) => PlaceholderPattern;

function patternBefore(pattern: string, language: string): PatternBefore {
  const usual = parsePlaceholders(pattern);
  const variant = VARIANTS[language]?.find((each) => each.usual === pattern);
  if (!variant) return () => usual;
  const changed = parsePlaceholders(variant.changed);
  return (next) => (variant.before.test(next) ? changed : usual);
}

/** Joins items by one set of patterns. */
export class ListJoiner {
  readonly #patterns: readonly PatternBefore[];

  constructor(patterns: ListPatterns, language = '') {
    this.#patterns = patterns.map((pattern) => patternBefore(pattern, language.split('-')[0]!));
  }

  join(items: readonly string[]): string {
    let text = items[0] ?? '';
    for (let i = 1; i < items.length; i++) {
      text = fillPattern(this.#patternAt(i, items.length)(items[i]!), [text, items[i]!]);
    }
    return text;
  }

  joinParts<P extends Part>(items: readonly (readonly P[])[]): (P | LiteralPart)[] {
    const parts: (P | LiteralPart)[] = [...(items[0] ?? [])];
    for (let i = 1; i < items.length; i++) {
      const pattern = this.#patternAt(i, items.length)(joinParts(items[i]!));
      // Most patterns only add to the end. Copying the parts so far each time would take quadratic time.
      const onlyAppends = pattern.literals[0] === '' && pattern.placeholders[0] === 0;
      const before = onlyAppends ? [] : parts.splice(0);
      appendParts(parts, fillPatternParts(pattern, [before, items[i]!]));
    }
    return parts;
  }

  /** The pattern that adds the item at an index to those before it. */
  #patternAt(index: number, length: number): PatternBefore {
    return this.#patterns[length === 2 ? 0 : index === 1 ? 1 : index < length - 1 ? 2 : 3]!;
  }
}
