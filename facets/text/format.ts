import { valueOrThrow } from '../parse-error.js';
import type { ParseResult } from '../parse-error.js';
import type { Part } from './parts.js';
import { standardSchema } from './standard-schema.js';
import type { StandardSchemaProps } from './standard-schema.js';

/**
 * Writes an `Input` and reads a `Value`, in one locale and style. Fields, tables, streams, `scan` and messages
 * take any format, your own included. Its members need no `this`, so they can be passed on.
 */
export interface Format<Value, Input = Value, P extends Part = Part> {
  /** Writes a value. */
  readonly format: (value: Input) => string;
  /** The same in labelled parts. */
  readonly formatToParts: (value: Input) => P[];
  /** Reads the whole text, or throws a `ParseError`. */
  readonly parse: (text: string) => Value;
  /** Like `parse`, but gives a refusal in place of throwing it. */
  readonly tryParse: (text: string) => ParseResult<Value>;
  /** Makes the format a Standard Schema from text to its value. */
  readonly '~standard': StandardSchemaProps<Value>;
}

/** Completes a format from the three members that differ between formats. */
export function createFormat<Value, Input, P extends Part>(
  members: Pick<Format<Value, Input, P>, 'format' | 'formatToParts' | 'tryParse'>,
): Format<Value, Input, P> {
  const { format, formatToParts, tryParse } = members;
  const parse = (text: string): Value => valueOrThrow(tryParse(text));
  return { format, formatToParts, parse, tryParse, '~standard': standardSchema(tryParse) };
}
