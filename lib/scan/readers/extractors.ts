// The types that read from a stream or a cursor.
import { TextCursor } from '../../../facets/cursor.js';
import { FormatError } from '../../../facets/errors.js';
import { ParseError } from '../../../facets/parse-error.js';
import { excerpt } from '../../../facets/support/excerpt.js';
import { skipCodePoints } from '../../../facets/support/text.js';
import { shifted } from '../../../facets/text/reader.js';
import { readTime, requireReadable } from '../../../facets/time/chrono/read.js';
import type { TimeTarget } from '../../../facets/time/chrono/read.js';
import { State } from '../../../facets/ios.js';
import type { Locale } from '../../../locales/locale.js';
import type { ParseContext } from '../../format/protocol.js';
import { extractOne } from '../../stream/extract.js';
import type { IStream } from '../../stream/istream.js';
import { IStringStream } from '../../stream/string-streams.js';
import { mismatch } from '../refusals.js';
import type { PatternExtractor } from '../scan-string.js';
import type { Read } from './field-reader.js';

/** Reads anything that a stream extracts. */
export function extractorReader(type: unknown, locale: Locale): Read {
  return streamReader(locale, (stream) => extractOne(stream, type));
}

/** Reads a user's type by a pattern. */
export function patternReader(type: PatternExtractor<unknown>, pattern: string, locale: Locale): Read {
  return streamReader(locale, (stream) => type.fromStream(stream, pattern)?.value);
}

function streamReader(locale: Locale, extract: (stream: IStream) => unknown): Read {
  return (text, start, limit) => {
    const stream = new IStringStream(text.slice(start, limit));
    stream.imbue(locale);
    // Or a facet's own error would pass for text that does not match.
    stream.exceptions(State.bad);
    const value = extract(stream);
    const [hasFailed, cause] = [value === undefined || stream.fail(), stream.cause()];
    stream.clear();
    const end = skipCodePoints(text, start, stream.tellg());
    if (!hasFailed) return { ok: true, value, end };
    if (cause instanceof ParseError) return shifted({ ok: false, error: cause }, end);
    return mismatch(text, start, "a value of the field's type", 'not-a-value');
  };
}

/** Reads one of chrono's types by a pattern. `context` is the pattern's place in the spec. */
export function timeReader(target: TimeTarget, pattern: string, locale: Locale, context: ParseContext): Read {
  try {
    requireReadable(pattern);
  } catch (error) {
    throw error instanceof FormatError ? context.error(error.problem, error.index) : error;
  }
  return (text, start, limit) => {
    const cursor = new TextCursor(text.slice(start, limit));
    const read = readTime(cursor, locale, pattern, target).value;
    if (read) return { ok: true, value: read.value, end: start + cursor.index };
    return mismatch(text, start, `a valid time of the form ${excerpt(pattern)}`, 'not-a-value');
  };
}
