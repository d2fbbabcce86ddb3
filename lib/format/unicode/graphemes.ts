import { LocaleError } from '../../../facets/errors.js';
import { skipCodePoints } from '../../../facets/support/text.js';

// Intl.Segmenter can take time in proportion to its whole input for each cluster, so it sees only this much.
const WINDOW = 128;

let segmenter: Intl.Segmenter | undefined;

/** The extended grapheme clusters of a text, in linear time. */
export function graphemes(text: string): Iterable<string> {
  // Anything but common Latin, Greek, Cyrillic, punctuation, kana, Han and whole Hangul syllables.
  const mayJoin =
    /[^\n -\u02ff\u0370-\u0482\u2010-\u20cf\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3]/;
  return mayJoin.test(text) ? segmentByWindow(text) : text;
}

// No rule looks back past a boundary or ahead by more than a code point. So a window that starts at a
// boundary has the text's own clusters, but for the last one, which may be cut short.
function* segmentByWindow(text: string): Generator<string> {
  if (typeof Intl !== 'object' || typeof Intl.Segmenter !== 'function') {
    throw new LocaleError(
      'unsupported',
      'The width of this text needs Intl.Segmenter, which this runtime lacks',
    );
  }
  segmenter ??= new Intl.Segmenter('en');
  for (let start = 0, size = WINDOW; start < text.length;) {
    const end = skipCodePoints(text, start, size);
    const windowStart = start;
    for (const { segment } of segmenter.segment(text.slice(start, end))) {
      if (start + segment.length === end && end < text.length) break;
      yield segment;
      start += segment.length;
      // A window that grew to hold one long cluster is too slow for the rest.
      if (size > WINDOW) break;
    }
    size = start === windowStart ? size * 2 : WINDOW;
  }
}
