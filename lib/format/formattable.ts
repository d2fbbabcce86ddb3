// What `format` takes, and which of it each spec takes. syntax/spec-rules.ts holds the full rules, for run time.
import type { Typed } from '../../facets/value-types.js';
import type { Formatter, Formatters } from './protocol.js';

type TypedInteger = Typed<'signed' | 'unsigned', number | bigint>;
type TypedFloat = Typed<'float', number>;
type TypedChar = Typed<'char', string>;
type TypedPointer = Typed<'pointer', bigint>;

/** A value whose C++ type is fixed. */
export type TypedValue = TypedInteger | TypedFloat | TypedChar | TypedPointer;

/** A value that brings its own formatter, and so may take any spec. */
type CustomArgument = { readonly formatter: Formatter<never> } | Formatters[keyof Formatters];

/** What `format` takes. */
export type Formattable =
  string | number | bigint | boolean | null | TypedValue | Tuple | Iterable<Formattable> | CustomArgument;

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

/** Any iterable but a string. */
type RangeOf<T> = Iterable<T> & object;

// The compiler's messages show these names.
type IntegerArgument = number | bigint | boolean | TypedInteger | TypedChar | CustomArgument;
type FloatArgument = number | TypedFloat | CustomArgument;
type CharArgument = number | bigint | TypedInteger | TypedChar | CustomArgument;
type StringArgument = string | boolean | RangeOf<string | TypedChar> | CustomArgument;
type EscapedArgument = string | TypedChar | CustomArgument;
type PointerArgument = null | TypedPointer | CustomArgument;
type RangeOrTupleArgument = RangeOf<Formattable> | Tuple | CustomArgument;

/** What a spec takes, by its last character. */
interface ArgumentByEnding
  extends
    Record<'b' | 'B' | 'd' | 'o' | 'x' | 'X', IntegerArgument>,
    Record<'a' | 'A' | 'e' | 'E' | 'f' | 'F' | 'g' | 'G', FloatArgument>,
    Record<'c', CharArgument>,
    Record<'s', StringArgument>,
    Record<'?', EscapedArgument>,
    Record<'p' | 'P', PointerArgument>,
    Record<'n' | 'm', RangeOrTupleArgument>,
    Record<
      Align | '+' | '-' | ' ' | '#' | 'L' | '}' | `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`,
      Formattable
    > {}

type Align = '<' | '>' | '^';

type EndingOf<Spec, Ending = keyof ArgumentByEnding> = Ending extends keyof ArgumentByEnding
  ? Spec extends `${string}${Ending}`
    ? Ending
    : never
  : never;

type ArgumentByType<Spec> = Spec extends ''
  ? Formattable
  : [EndingOf<Spec>] extends [never]
    ? CustomArgument
    : ArgumentByEnding[EndingOf<Spec>];

/** The arguments that a spec may fit. A colon starts an element spec, unless it is a fill. */
export type ArgumentFor<Spec, Depth extends 0[] = []> = Depth['length'] extends 8
  ? Formattable
  : Spec extends `${string}:${infer Element}`
    ? | RangeOf<ArgumentFor<Element, [...Depth, 0]>>
      | (Spec extends `:${Align}${string}` ? ArgumentByType<Spec> : CustomArgument)
    : ArgumentByType<Spec>;
