// A count of a unit, such as "3 days" or "in 3 days", has a pattern for each plural category.
import type { PluralCategory } from '../plurals/rules.js';
import { parsePlaceholders } from '../text/placeholder-pattern.js';
import type { PlaceholderPattern } from '../text/placeholder-pattern.js';

/** CLDR's patterns for a count. `other` stands in for a category that is left out. */
export type CountPatterns = Readonly<Partial<Record<PluralCategory, string>> & { other: string }>;

/** What a pattern without a placeholder counts, as the Arabic dual does. */
export const IMPLIED_COUNTS: Readonly<Partial<Record<string, number>>> = { zero: 0, one: 1, two: 2 };

/** Picks the pattern for a count of a category. */
export type PatternPicker = (category: PluralCategory, count: number) => PlaceholderPattern;

/** Parses patterns once. A pattern without a number is picked only for the very count that it implies. */
export function patternPicker(patterns: CountPatterns): PatternPicker {
  const parsed = new Map(Object.entries(patterns).map(([form, text]) => [form, parsePlaceholders(text)]));
  const other = parsed.get('other')!;
  return (category, count) => {
    const pattern = parsed.get(category) ?? other;
    return pattern.placeholders.length > 0 || IMPLIED_COUNTS[category] === count ? pattern : other;
  };
}
