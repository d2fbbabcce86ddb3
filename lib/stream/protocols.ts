import type { ParseResult } from '../../facets/parse-error.js';
import { Registry } from '../../facets/support/registry.js';
import type { Class } from '../../facets/support/registry.js';
import type { Numeric, Typed, ValueType } from '../../facets/value-types.js';
import type { Ios } from './ios.js';
import type { IStream } from './istream.js';
import type { OStream } from './ostream.js';
import type { StreamBuf } from './buffers/stream-buf.js';

/**
 * A value that writes itself: the counterpart of `operator<<`.
 *
 * @example
 * class Point { insertInto(out: OStream) { out.insert('(', this.x, ', ', this.y, ')'); } }
 */
export interface Inserter {
  /** Writes this value. */
  insertInto(out: OStream): unknown;
}

/**
 * What reads a `T`: the counterpart of `operator>>`. A class takes part with a static method.
 *
 * @example
 * class Id { static extractFrom(input: IStream) { const n = input.extract(int32); return n === undefined ? n : new Id(n); } }
 */
export interface Extractor<T> {
  /** Reads a value. Returning `undefined` fails the stream, and on a failed stream the result is dropped. */
  extractFrom(input: IStream): T | undefined;
}

/**
 * All that a stream asks of a format, such as `numberFormat(de)` or one of your own. The stream tries it on the
 * text up to each end of a word, and takes the longest that it accepts.
 */
export interface TextParser<T> {
  /** Reads a whole text. */
  tryParse(text: string): ParseResult<T>;
}

/** A function that changes a stream, such as `hex` or `endl`. */
export type Manipulator<S extends Ios = Ios> = (stream: S) => unknown;

/** How streams write and read a class that you do not own. See {@link registerStreamAdapter}. */
export interface StreamAdapter<T> {
  /** Writes a value. */
  insert?(out: OStream, value: T): unknown;
  /** Reads a value, as {@link Extractor.extractFrom} does. */
  extract?(input: IStream): T | undefined;
}

/** Tells the compiler which classes have a stream adapter. Add a member for each, under any name. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- users fill it in
export interface StreamAdapters {}

type Adapted = StreamAdapters[keyof StreamAdapters];

/** What `insert` takes. */
export type Insertable =
  string | Numeric | Typed<'char', string> | null | StreamBuf | Inserter | Manipulator<OStream> | Adapted;

/** What names a value to `extract`: a C++ type, an {@link Extractor}, or a class with an adapter. */
export type Extractable = ValueType<unknown> | Extractor<unknown> | Class<Adapted>;

/** The value that an {@link Extractable} gives. */
export type Extracted<E> =
  E extends Extractor<infer T> ? T : E extends ValueType<infer T> ? T : E extends Class<infer T> ? T : never;

/** The value that an {@link Extractable} or a format gives. */
export type ReadValue<E> = E extends Extractable
  ? Extracted<E>
  : E extends TextParser<infer T>
    ? T
    : Extracted<E>;

/** What `extract` takes, besides a format. */
export type ExtractArgument = Extractable | Manipulator<IStream> | StreamBuf;

type ValuesOf<A> = A extends readonly [infer First, ...infer Rest]
  ? First extends Extractable | TextParser<unknown>
    ? [ReadValue<First>, ...ValuesOf<Rest>]
    : ValuesOf<Rest>
  : A extends readonly []
    ? []
    : unknown[];

/** What `extract` gives: the one value named, a tuple of several, or the stream `S` if none was. */
export type ExtractResult<A, S> =
  ValuesOf<A> extends [] ? S : ValuesOf<A> extends [infer Only] ? Only | undefined : ValuesOf<A> | undefined;

/** Tells a class, built-in ones included, from a manipulator: its prototype cannot be reassigned. */
export function isClass(what: object): boolean {
  return 'prototype' in what && Object.getOwnPropertyDescriptor(what, 'prototype')?.writable === false;
}

/** The adapters in force. */
export const streamAdapters = /* @__PURE__ */ new Registry<StreamAdapter<unknown>>();

/**
 * Lets streams write and read a class that you do not own, and its subclasses.
 *
 * @example
 * declare module 'imbue-js' { interface StreamAdapters { URL: URL } }
 * registerStreamAdapter(URL, { insert: (out, url) => out.insert(url.href) });
 */
export function registerStreamAdapter<T extends object>(type: Class<T>, adapter: StreamAdapter<T>): void {
  streamAdapters.set(type, adapter);
}

/** The stream that a manipulator gives back. It passes for `void` too, which earlier releases declared. */
export type SameStream<S> = S & void;

/** Types a manipulator's stream as its result. */
export function sameStream<S>(stream: S): SameStream<S> {
  return stream as SameStream<S>;
}
