import { describe } from '../../../facets/support/excerpt.js';
import { STARTS_WIDE } from '../generated/wide.js';
import { graphemes } from './graphemes.js';

const CARRIAGE_RETURN = 0x0d;
const FIRST_COMBINING_MARK = 0x300;

/**
 * The width that `format` gives a text, in terminal columns: 1 or 2 for each grapheme cluster, by its
 * first code point.
 *
 * @example
 * displayWidth('日本'); // 4
 */
export function displayWidth(text: string): number {
  if (typeof text !== 'string') throw new TypeError(`Expected a string, not ${describe(text)}`);
  if (isOneColumnPerUnit(text)) return text.length;
  let width = 0;
  for (const cluster of graphemes(text)) width += clusterWidth(cluster);
  return width;
}

/** The longest run of whole clusters at the start of a text that fits in `limit` columns. */
export function truncateToWidth(text: string, limit: number): string {
  if (isOneColumnPerUnit(text.slice(0, limit + 1))) return text.slice(0, limit);
  let end = 0;
  let width = 0;
  for (const cluster of graphemes(text)) {
    width += clusterWidth(cluster);
    if (width > limit) break;
    end += cluster.length;
  }
  return text.slice(0, end);
}

function isOneColumnPerUnit(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= FIRST_COMBINING_MARK || code === CARRIAGE_RETURN) return false;
  }
  return true;
}

function clusterWidth(cluster: string): number {
  const code = cluster.codePointAt(0)!;
  // [format.string.std] widens the hexagrams and two blocks of pictographs.
  const isWidened =
    (code >= 0x4dc0 && code <= 0x4dff) ||
    (code >= 0x1f300 && code <= 0x1f5ff) ||
    (code >= 0x1f900 && code <= 0x1f9ff);
  return isWidened || STARTS_WIDE.test(cluster) ? 2 : 1;
}
