import type { Line } from './line.js';
import { isValue } from './look.js';

const YEAR = /^(?:19|20)\d\d$/;

/**
 * The names of a header of two lines, such as `Sales Q1`, if cells of the upper one are merged across the lower.
 * A workbook keeps a merged cell's text in its first column, and leaves the others blank.
 */
export function joinedNames(upper: Line, lower: Line | undefined): string[] | undefined {
  if (lower === undefined || lower.followsGap) return undefined;
  const indexes = Array.from({ length: Math.max(upper.used, lower.used) }, (_, i) => i);
  const isSpanned = (i: number): boolean => upper.text(i) === '' && lower.text(i) !== '';
  const hasSpan = indexes.some((i) => isSpanned(i) && upper.text(i - 1) !== '' && lower.text(i - 1) !== '');
  const isRow = lower.looks.some(
    (look, i) => look === 'mark' || (isValue(look) && !YEAR.test(lower.text(i))),
  );
  if (!hasSpan || isRow || upper.used === 1 || upper.hasCaption) return undefined;
  let group = '';
  return indexes.map((i) => {
    if (!isSpanned(i)) group = upper.text(i);
    return `${group} ${lower.text(i)}`.trim();
  });
}
