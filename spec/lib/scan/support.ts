import { scan } from 'imbue-js';

/** The values that `scan` gives, or its error's code and index. */
export function outcome(...parameters) {
  const result = scan(...parameters);
  return result.ok ? result.value : `${result.error.code} at ${result.error.index}`;
}
