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
export type FormatArgs<S extends string> = readonly (Formattable | Demands<S>['named'])[] &
  Demands<S>['args'];

/** `std::format_string`: `S`, provided that it is well formed and that `A` has the arguments and names that it uses. */
export type FormatString<S extends string, A> = S & Verdict<S, A>['text'];

/** Nothing is one of these, so the compiler refuses the call and shows the problem. */
export interface InvalidFormatString<Problem> {
  readonly problem: Problem;
}

// Demands and Verdict wrap their answers in a property for the sake of generic callers: the compiler
// accepts nothing for an unresolved conditional type, but resolves a property of one by its constraint.
type Demands<S extends string> = S extends unknown
  ? { args: SlotsOf<Positional<Read<S>>>; named: NamedArgument<Named<Read<S>>> }
  : never;

type Verdict<S extends string, A> = S extends unknown
  ? Read<S> extends infer Problem extends string
    ? { text: InvalidFormatString<Problem> }
    : A extends readonly unknown[]
      ? {
          text: StartsWithLocaleName<S, A> extends true
            ? InvalidFormatString<`a locale's name is no format string: use locale('${S}')`>
            : number extends A['length']
              ? unknown
              : RefuseMissing<
                  | Exclude<keyof SlotsOf<Positional<Read<S>>>, keyof A>
                  | MissingNames<Named<Read<S>>, LastOf<A>>
                >;
        }
      : never
  : never;

type LastOf<A> = A extends readonly [...unknown[], infer Last] ? Last : undefined;

/** The names among `Uses` that `Values` does not surely have. An object with an index signature may have any. */
export type MissingNames<Uses, Values> = 0 extends 1 & Values
  ? never
  : Uses extends [infer Name extends string, unknown, 'required']
    ? [Values] extends [{ readonly [K in Name]: NonNullable<unknown> | null } & object]
      ? never
      : string extends keyof Values
        ? never
        : Name
    : never;

/** The object whose members the named fields take, or `never` if there are none. */
type NamedArgument<Uses extends ArgumentUse> = [Uses] extends [never]
  ? never
  : { readonly [U in Uses as U[0]]?: ArgumentForAll<Extract<Uses, [U[0], string, string]>[1]> } & object;

/** What fits each of several specs. */
type ArgumentForAll<Spec> = (Spec extends unknown ? (value: ArgumentFor<Spec>) => void : never) extends (
  value: infer Argument,
) => void
  ? Argument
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
export type IsLiteral<S extends string> = Record<never, 0> extends Record<S, 0> ? false : true;

/** One use of an argument. The id is empty under automatic indexing. */
type ArgumentUse = [id: string, spec: string, need: 'required' | 'optional'];

type Index = '' | `${bigint}`;

/** The uses in a format string, or a problem. */
export type Read<S extends string> = IsLiteral<S> extends true ? RefuseMixed<Scan<`${S}`>> : [];

/** The uses by index, in order. */
type Positional<Uses, Found extends ArgumentUse[] = []> = Uses extends [
  infer First extends ArgumentUse,
  ...infer Rest,
]
  ? Positional<Rest, First[0] extends Index ? [...Found, First] : Found>
  : Found;

/** The uses by name, as a union. */
export type Named<Uses> = Uses extends (infer Each extends ArgumentUse)[]
  ? Exclude<Each, [Index, string, string]>
  : never;

type RefuseMixed<Uses> =
  Positional<Uses> extends ['', string, string][] | [`${bigint}`, string, string][]
    ? Uses
    : 'automatic and manual argument indexing cannot be mixed';

/** What each argument must be, by index. */
type SlotsOf<Uses, Done extends 0[] = [], Slots = unknown> = Uses extends [
  [infer Id extends string, infer Spec, string],
  ...infer Rest,
]
  ? SlotsOf<
      Rest,
      [...Done, 0],
      Slots & { [K in Id extends '' ? `${Done['length']}` : Id]?: ArgumentFor<Spec> }
    >
  : Slots;

/** Past this many fields and escaped braces the rest goes unchecked, to stay within the compiler's limits. */
export type MaxSteps = 200;

type Scan<S, Found extends ArgumentUse[] = [], Steps extends 0[] = []> = Steps['length'] extends MaxSteps
  ? Found
  : FromBrace<S> extends `${'{{' | '}}'}${infer Rest}`
    ? Scan<Rest, Found, [...Steps, 0]>
    : FromBrace<S> extends `{${infer Open}`
      ? SplitField<Open> extends [infer Body extends string, infer Rest]
        ? UsesIn<Body> extends infer Uses extends ArgumentUse[]
          ? Scan<Rest, [...Found, ...Uses], [...Steps, 0]>
          : `the field {${Body}} must start with an argument index, a name or a colon`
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
  ? true extends IsIndex<Id> | IsName<Id>
    ? NestedUses<Spec, [[Id, Spec, 'required']]>
    : undefined
  : never;

// A nested argument may be of any type, since a user's formatter decides what it means. In a field by index,
// it may also decide that `{name}` is no argument at all.
type NestedUses<Spec, Found extends [ArgumentUse, ...ArgumentUse[]]> = Spec extends `${string}{${infer Rest}`
  ? Rest extends `${infer Id}}${string}`
    ? NestedUses<
        Rest,
        IsIndex<Id> extends true
          ? [...Found, [Id, '', 'required']]
          : IsName<Id> extends true
            ? [...Found, [Id, '', Found[0][0] extends Index ? 'optional' : 'required']]
            : Found
      >
    : Found
  : Found;

type IsIndex<Id> = Id extends '' | '0'
  ? true
  : Id extends `${'-' | '0'}${string}`
    ? false
    : Id extends `${bigint}`
      ? true
      : false;

type IsName<Id> = Id extends
  '' | `${CharactersOf<'0123456789'>}${string}` | `${string}${Punctuation}${string}`
  ? false
  : true;

type Punctuation = CharactersOf<' \t\n!"#%&\'()*+,-./:;<=>?@[\\]^`{|}~'>;
