import type { Part } from '../../text/parts.js';
import type { PlaceholderPattern } from '../../text/placeholder-pattern.js';
import type { IntervalPart } from './interval-text.js';

/** Parts with the end that they belong to. */
export function from(source: IntervalPart['source'], parts: readonly Part[]): IntervalPart[] {
  return parts.map(({ type, value }) => ({ type, value, source }));
}

/** Text that belongs to both ends. */
export function sharedText(value: string): IntervalPart[] {
  return value === '' ? [] : [{ type: 'literal', value, source: 'shared' }];
}

/** The parts of two ends within a pattern such as `{0}–{1}`. */
export function joinEnds(
  { literals, placeholders }: PlaceholderPattern,
  start: readonly Part[],
  end: readonly Part[],
): IntervalPart[] {
  const ends = [from('startRange', start), from('endRange', end)];
  return literals.flatMap((literal, i) => [...sharedText(literal), ...(ends[placeholders[i]!] ?? [])]);
}
