import type { Formattable } from './formattable.js';

/** `std::tuple` or `std::pair`, as {@link tuple} makes it. */
export class Tuple {
  /** @internal */
  constructor(
    /** The members, in order. */
    readonly items: readonly Formattable[],
  ) {}

  // Without a private member, any object with items would compile where a Tuple is wanted.
  declare private readonly tupleBrand: never;
}

/**
 * Marks values as a tuple, which is written in parentheses, where an array would be a range.
 *
 * @example
 * format('{0} {0:m}', tuple('a', 1)); // '("a", 1) "a": 1'
 */
export function tuple(...items: Formattable[]): Tuple {
  return new Tuple(items);
}
