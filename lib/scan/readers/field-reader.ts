import type { Refusal } from '../../../facets/parse-error.js';
import type { Match } from '../../../facets/text/reader.js';
import type { FormatSpec } from '../../format/syntax/spec.js';

/** Reads the longest value that starts at `start` and ends at or before `limit`. */
export type Read<T = unknown> = (text: string, start: number, limit: number) => Match<T> | Refusal;

/** How a field reads one type in one locale. */
export interface FieldReader {
  /** How the end of its text is found. Only a `char` does not skip blanks. */
  readonly kind: 'word' | 'char' | 'format' | 'value';
  readonly spec: FormatSpec;
  /** Where `format` puts such a value. `^` allows either side. */
  readonly defaultAlign: '<' | '>' | '^';
  readonly read: Read;
  /** For a word that fills its width: the same, with the blanks within. */
  readonly readColumn?: Read;
}
