// header = [range] {',' [range]};  range = (tag | '*') [';' 'q=' weight]      (RFC 9110, 12.5.4)
// White space may stand around each part. A weight is from 0 to 1, and 0 refuses the language.
import { textOf } from './tag.js';

/** One language that a client names. */
export interface Preference {
  /** A tag or `*`, not yet checked. */
  readonly range: string;
  readonly weight: number;
}

/** What a client asks for: an Accept-Language header, or a list such as `navigator.languages`. */
export type Requested = string | readonly (string | Intl.Locale)[] | null | undefined;

// Far more than browsers send. They bound the work that a client can cause.
const MAX_PREFERENCES = 64;
const MAX_LENGTH = 4096;

const RANGE = /^([^\s;]+)\s*(?:;\s*q\s*=\s*(0?\.\d+|0\.?|1(?:\.0*)?))?$/i;

function rangesIn(header: unknown): string[] {
  if (typeof header !== 'string') return [];
  const ranges = header.slice(0, MAX_LENGTH).split(',', MAX_PREFERENCES + 1);
  // The limit may have cut the last one short, and what is left of it could name another language.
  return header.length > MAX_LENGTH ? ranges.slice(0, -1) : ranges;
}

/** The well-formed preferences, the most wanted first. */
export function preferencesIn(requested: Requested): Preference[] {
  const items = Array.isArray(requested) ? requested.slice(0, MAX_PREFERENCES) : [requested];
  const ranges = (items as string[]).flatMap((item) => rangesIn(textOf(item)));
  const preferences = ranges.slice(0, MAX_PREFERENCES).flatMap((text) => {
    const [, range, weight = '1'] = RANGE.exec(text.trim()) ?? [];
    return range === undefined ? [] : { range, weight: Number(weight) };
  });
  return preferences.sort((a, b) => b.weight - a.weight);
}
