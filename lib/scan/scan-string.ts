// The compiler's view of `scan`: what it takes, what it gives, and whether the fields and the types pair up.
import type { IsLiteral, InvalidFormatString, MaxSteps, Named, Read } from '../format/format-string.js';
import type { IStream } from '../stream/istream.js';
import type { Extractable, ReadValue, TextParser } from '../stream/protocols.js';

/** A type of your own that reads by a pattern, as chrono's `parse` takes it. */
export interface PatternExtractor<T> {
  fromStream(input: IStream, pattern: string): { readonly value: T } | undefined;
}

/** Chrono's calendar classes, which cannot be named here. */
type CalendarClass = new (...args: never[]) => { ok(): boolean; toDateInput(): unknown };

/** What names a field's value: a stream's type, a format, a chrono type, or an extractable type of your own. */
export type Scannable = Extractable | TextParser<unknown> | PatternExtractor<unknown> | CalendarClass;

/** The values that a list of {@link Scannable} types gives. */
export type Scanned<Types> = {
  -readonly [K in keyof Types]: Types[K] extends PatternExtractor<infer T> ? T : ReadValue<Types[K]>;
};

/** `S`, provided that it is well formed and has one field for each of `Types`. */
export type ScanString<S extends string, Types> = S & ScanVerdict<S, Types>['text'];

// The answer is a property for the sake of generic callers, as in `FormatString`.
type ScanVerdict<S extends string, Types> = S extends unknown
  ? { text: IsLiteral<S> extends true ? Check<Read<S>, Types> : unknown }
  : never;

type Check<Uses, Types> = Uses extends [string, string, string][]
  ? [Named<Uses>] extends [never]
    ? Types extends readonly unknown[]
      ? CheckCounts<Uses, Types>
      : unknown
    : InvalidFormatString<'scan gives a tuple, so its fields have no names'>
  : InvalidFormatString<Uses>;

// A spread array's length is unknown, and so is the number of fields past the compiler's limit.
type CheckCounts<
  Uses extends [string, string, string][],
  Types extends readonly unknown[],
> = number extends Types['length']
  ? unknown
  : Uses['length'] extends MaxSteps
    ? unknown
    : Uses['length'] extends Types['length']
      ? Uses[number][0] extends ''
        ? unknown
        : CheckIndexes<Exclude<keyof Types & `${number}`, Uses[number][0]>>
      : InvalidFormatString<`it has ${Uses['length']} fields for ${Types['length']} types`>;

type CheckIndexes<Unread extends string> = [Unread] extends [never]
  ? unknown
  : InvalidFormatString<`no field reads type ${Unread}`>;
