import { refuse } from '../parse-error.js';
import type { ParseResult } from '../parse-error.js';

type TryParse<T> = (text: string) => ParseResult<T>;

/** Gives an error, or its plain data, an example that comparisons and JSON do not see. A frozen one gets none. */
export function setExample<E extends object>(error: E, example: string | undefined): E {
  if (example !== undefined) Reflect.defineProperty(error, 'example', { value: example, configurable: true });
  return error;
}

function readableExample(tryParse: TryParse<unknown>, write: () => string): string | undefined {
  try {
    const example = write();
    return tryParse(example).ok ? example : undefined;
  } catch {
    // A user's facet may have no text for the sample, as Roman numerals have none for a fraction.
    return undefined;
  }
}

/**
 * Gives each refusal of a format a text that it would read. `write` runs once, when an error is first asked
 * for, and its text is left out if the format does not read it back.
 */
export function withExample<T>(tryParse: TryParse<T>, write: () => string): TryParse<T> {
  let cached: { example: string | undefined } | undefined;
  return (text) => {
    const result = tryParse(text);
    if (result.ok) return result;
    return refuse(() => {
      const { example } = (cached ??= { example: readableExample(tryParse, write) });
      return setExample(result.error, example);
    });
  };
}
