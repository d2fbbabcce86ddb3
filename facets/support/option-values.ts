import { describe } from './excerpt.js';

/** An option's value, which is the first choice if it is absent. */
export function oneOf<const T>(name: string, value: unknown, choices: readonly T[]): T {
  if (value === undefined) return choices[0]!;
  if (choices.includes(value as T)) return value as T;
  throw new RangeError(`${name} must be one of ${choices.join(', ')}, not ${describe(value)}`);
}

/** Checks an option that is absent or a whole number from `min` to `max`. */
export function wholeNumber(
  name: string,
  value: number | undefined,
  max: number,
  min = 0,
): number | undefined {
  if (value === undefined || (Number.isInteger(value) && value >= min && value <= max)) return value;
  throw new RangeError(`${name} must be a whole number from ${min} to ${max}, not ${describe(value)}`);
}
