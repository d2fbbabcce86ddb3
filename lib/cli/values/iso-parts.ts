// ISO 8601's forms for a part of a date, which the classic locale reads only by a pattern.
import { Locale } from '../../../locales/locale.js';
import { dateFormat } from '../../everyday/index.js';
import type { DateFields } from '../../everyday/index.js';

/** Reads a date, or throws a `ParseError`. */
export type ReadDate = (text: string) => DateFields;

/** Each form, with the names of the fields that it holds. */
export const ISO_PARTS = [
  { fields: ['year'], shape: /^\d{4}$/, pattern: '%Y' },
  { fields: ['year', 'month'], shape: /^\d{4}-\d\d$/, pattern: '%Y-%m' },
  { fields: ['month', 'day'], shape: /^--\d\d-\d\d$/, pattern: '--%m-%d' },
] as const;

/** Reads these forms, and any other text as `read` does. The default reads the rest of ISO 8601. */
export function withIsoParts(read: ReadDate = dateFormat(Locale.classic).parse): ReadDate {
  const parsers = ISO_PARTS.map(({ pattern }) => dateFormat(Locale.classic, { pattern }).parse);
  return (text) => (parsers[ISO_PARTS.findIndex(({ shape }) => shape.test(text))] ?? read)(text);
}
