// The compiler's reading of a format string: syntax/template.ts again, in types. Where it cannot be sure, it accepts.
import type { ArgumentFor, Formattable } from './formattable.js';

/**
 * The arguments that the format string `S` takes. With {@link FormatString}, it gives a function of your
 * own the checks that `format` has.
 *
 * @example
 * function log<S extends string, A extends FormatArgs<S>>(text: FormatString<S, A>, ...args: A) {
 *   console.log(vformat(text, args));
 * }
 */
export type FormatArgs<S extends string> = readonly Formattable[] & Demands<S>['args'];

/** `std::format_string`: `S`, provided that it is well formed and that `A` has enough arguments for it. */
export type FormatString<S extends string, A> = S & Verdict<S, A>['text'];

/** Nothing is one of these, so the compiler refuses the call and shows the problem. */
interface InvalidFormatString<Problem> {
  readonly problem: Problem;
}

// Demands and Verdict wrap their answers in a property for the sake of generic callers: the compiler
// accepts nothing for an unresolved conditional type, but resolves a property of one by its constraint.
type Demands<S extends string> = S extends unknown ? { args: SlotsOf<Read<S>> } : never;

type Verdict<S extends string, A> = S extends unknown
  ? Read<S> extends infer Problem extends string
    ? { text: InvalidFormatString<Problem> }
    : A extends readonly unknown[]
      ? {
          text: StartsWithLocaleName<S, A> extends true
            ? InvalidFormatString<`a locale's name is no format string: use locale('${S}')`>
            : number extends A['length']
              ? unknown
              : RefuseMissing<Exclude<keyof SlotsOf<Read<S>>, keyof A>>;
        }
      : never
  : never;

type RefuseMissing<Id> = [Id] extends [never]
  ? unknown
  : InvalidFormatString<`argument ${Id & string} is missing`>;

/**
 * Spare arguments are allowed, so `format('de-DE', '{:L}', 1234)` would give `de-DE`. It is taken for that
 * mistake where one word, or the user's locale `''`, is followed by a format string, or a name such as `de-DE` by any string and more.
 */
type StartsWithLocaleName<S extends string, A> =
  IsLiteral<S> extends false
    ? false
    : S extends `${string}${' ' | '\n' | '{' | '}'}${string}`
      ? false
      : A extends readonly [infer First, ...infer Rest]
        ? IsFormatLiteral<First> extends true
          ? true
          : [First, Rest] extends [string, [unknown, ...unknown[]]]
            ? IsTagWithRegion<S>
            : false
        : false;

// Only `any` passes the first test, and it tells nothing.
type IsFormatLiteral<T> = 0 extends 1 & T
  ? false
  : [T] extends [`${string}{${string}}${string}`]
    ? true
    : false;

type IsTagWithRegion<S> = S extends `${infer L1}${infer L2}${'-' | '_'}${infer R1}${infer R2}`
  ? [L1 | L2, R1 | R2] extends [Letter, Uppercase<Letter>]
    ? true
    : false
  : false;

type Letter = CharactersOf<'abcdefghijklmnopqrstuvwxyz'>;

type CharactersOf<S> = S extends `${infer First}${infer Rest}` ? First | CharactersOf<Rest> : never;

/** `string` and patterns such as `a${string}` are not. */
type IsLiteral<S extends string> = Record<never, 0> extends Record<S, 0> ? false : true;

/** One use of an argument. The id is empty under automatic indexing. */
type Use = [id: string, spec: string];

/** The uses in a format string, or a problem. */
type Read<S extends string> = IsLiteral<S> extends true ? RefuseMixed<Scan<`${S}`>> : [];

type RefuseMixed<Uses> = Uses extends ['', string][] | [`${bigint}`, string][] | string
  ? Uses
  : 'automatic and manual argument indexing cannot be mixed';

/** What each argument must be, by index. */
type SlotsOf<Uses, Done extends 0[] = [], Slots = unknown> = Uses extends [
  [infer Id extends string, infer Spec],
  ...infer Rest,
]
  ? SlotsOf<
      Rest,
      [...Done, 0],
      Slots & { [K in Id extends '' ? `${Done['length']}` : Id]?: ArgumentFor<Spec> }
    >
  : Slots;

/** Past this many fields and escaped braces the rest goes unchecked, to stay within the compiler's limits. */
type MaxSteps = 200;

type Scan<S, Found extends Use[] = [], Steps extends 0[] = []> = Steps['length'] extends MaxSteps
  ? Found
  : FromBrace<S> extends `${'{{' | '}}'}${infer Rest}`
    ? Scan<Rest, Found, [...Steps, 0]>
    : FromBrace<S> extends `{${infer Open}`
      ? SplitField<Open> extends [infer Body extends string, infer Rest]
        ? UsesIn<Body> extends infer Uses extends Use[]
          ? Scan<Rest, [...Found, ...Uses], [...Steps, 0]>
          : `the field {${Body}} must start with an argument index or a colon`
        : 'a field is not closed: write {{ for the brace itself'
      : FromBrace<S> extends ''
        ? Found
        : 'a } closes no field: write }} for the brace itself';

/** The text from its first brace on. */
type FromBrace<S> = S extends `${infer Literal}{${infer Rest}`
  ? `${FromClosingBrace<Literal>}{${Rest}`
  : FromClosingBrace<S>;

type FromClosingBrace<S> = S extends `${string}}${infer Rest}` ? `}${Rest}` : '';

/** The text before and after the brace that closes an open field. */
type SplitField<S, Body extends string = '', Depth extends 0[] = []> = S extends `${infer Head}}${infer Rest}`
  ? Head extends `${infer Outer}{${infer Inner}`
    ? SplitField<`${Inner}}${Rest}`, `${Body}${Outer}{`, [...Depth, 0]>
    : Depth extends [0, ...infer Shallower extends 0[]]
      ? SplitField<Rest, `${Body}${Head}}`, Shallower>
      : [`${Body}${Head}`, Rest]
  : undefined;

type UsesIn<Body extends string> = (
  Body extends `${string}:${string}` ? Body : `${Body}:`
) extends `${infer Id}:${infer Spec}`
  ? IsId<Id> extends true
    ? NestedUses<Spec, [[Id, Spec]]>
    : undefined
  : never;

// A nested argument may be of any type, since a user's formatter decides what it means.
type NestedUses<Spec, Found extends Use[]> = Spec extends `${string}{${infer Rest}`
  ? Rest extends `${infer Id}}${string}`
    ? NestedUses<Rest, IsId<Id> extends true ? [...Found, [Id, '']] : Found>
    : Found
  : Found;

type IsId<Id> = Id extends '' | '0'
  ? true
  : Id extends `${'-' | '0'}${string}`
    ? false
    : Id extends `${bigint}`
      ? true
      : false;
