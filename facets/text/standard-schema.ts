import type { ParseResult } from '../parse-error.js';
import { setExample } from './example.js';

/** What makes a format a [Standard Schema](https://standardschema.dev) from text to `T`. */
export interface StandardSchemaProps<T> {
  /** The version of that standard. */
  readonly version: 1;
  /** Who implements it. */
  readonly vendor: 'imbue';
  /** Reads a text. A refusal is one issue, which is the `ParseError`'s plain data. */
  readonly validate: (
    value: unknown,
  ) =>
    | { readonly value: T; readonly issues?: undefined }
    | { readonly issues: readonly { readonly message: string }[] };
  /** Never set: it only carries the types. */
  readonly types?: { readonly input: string; readonly output: T };
}

/** The `~standard` member of a format. */
export function standardSchema<T>(tryParse: (text: string) => ParseResult<T>): StandardSchemaProps<T> {
  return {
    version: 1,
    vendor: 'imbue',
    validate(value) {
      const result = tryParse(value as string);
      return result.ok
        ? { value: result.value }
        : { issues: [setExample(result.error.toJSON(), result.error.example)] };
    },
  };
}
