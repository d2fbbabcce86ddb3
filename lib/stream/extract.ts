// Formatted input: [istream.formatted].
import { END } from '../../facets/cursor.js';
import { State } from '../../facets/ios.js';
import type { ReadResult } from '../../facets/ios.js';
import { NumGet } from '../../facets/numeric/num-get.js';
import { describe } from '../../facets/support/excerpt.js';
import { memoize } from '../../facets/support/memoize.js';
import { fitsInteger, float64 } from '../../facets/value-types.js';
import type { Numeric, NumericType, ValueType } from '../../facets/value-types.js';
import { whiteSpaceOf } from '../../facets/white-space.js';
import type { Locale } from '../../locales/locale.js';
import { extractFormat } from './extract-format.js';
import { input } from './input.js';
import type { Ios } from './ios.js';
import type { IStream } from './istream.js';
import { isClass, streamAdapters } from './protocols.js';
import type { Extractor, Manipulator, TextParser } from './protocols.js';
import { StreamBuf } from './buffers/stream-buf.js';

/** What {@link extractOne} gives for an argument that names no value. */
export const NO_VALUE = /* @__PURE__ */ Symbol('no value');

type AnyExtractable = ValueType<unknown> & Extractor<unknown> & TextParser<unknown> & { prototype: object };

/** Applies one argument of `extract`. The caller drops the result if the stream has failed. */
export function extractOne(stream: IStream, what: unknown): unknown {
  const shape = (what ?? {}) as Partial<AnyExtractable>;
  if (shape.extractFrom) return failIfMissing(stream, shape.extractFrom(stream));
  if (shape.tryParse && !streamAdapters.find(shape.prototype))
    return extractFormat(stream, what as TextParser<unknown>);
  switch (shape.kind) {
    case 'float':
    case 'signed':
    case 'unsigned':
    case 'bool':
    case 'pointer':
      return input(stream, false, readNumber, what as NumericType<unknown>);
    case 'char':
      return input(stream, false, readCharacter);
    case 'word':
      return input(stream, false, readWord);
  }
  if (what instanceof StreamBuf) {
    stream.copyInto(what, undefined);
    return NO_VALUE;
  }
  const adapter = streamAdapters.find(shape.prototype);
  if (adapter?.extract) return failIfMissing(stream, adapter.extract(stream));
  if (typeof what !== 'function' || adapter || isClass(what)) {
    throw new TypeError(
      `Cannot extract ${describe(what)}: give it extractFrom() or tryParse(), or register a stream adapter`,
    );
  }
  (what as Manipulator<IStream>)(stream);
  return NO_VALUE;
}

/** What `extract` gives, from what {@link extractOne} gave for each argument. */
export function resultOf(stream: Ios, results: readonly unknown[]): unknown {
  const values = results.filter((value) => value !== NO_VALUE);
  if (values.length === 0) return stream;
  return stream.fail() ? undefined : values.length === 1 ? values[0] : values;
}

/** Keeps `values` from looping for ever over a manipulator. */
export function requireValue(result: unknown): unknown {
  if (result === NO_VALUE) throw new TypeError('values takes a type to extract, not a manipulator');
  return result;
}

function failIfMissing(stream: IStream, value: unknown): unknown {
  if (value === undefined && !stream.fail()) stream.setstate(State.fail);
  return value;
}

const numGetOf = /* @__PURE__ */ memoize((locale: Locale) => locale.use(NumGet));

function readNumber(source: StreamBuf, stream: Ios, type: NumericType<unknown>): ReadResult<unknown> {
  const result = numGetOf(stream.getloc()).get(source, stream, type);
  return type === float64 && typeof result.value === 'number' ? result : fitted(type, result);
}

/** As C++'s `operator>>` does, fails a facet's value that the type cannot hold. */
function fitted(type: NumericType<unknown>, result: ReadResult<unknown>): ReadResult<unknown> {
  const value = asValueOf(type, result.value);
  if (value === undefined) return { value, state: result.state | State.fail };
  return value === result.value ? result : { value, state: result.state };
}

/** A value in the form that JavaScript holds a type in, or `undefined` if it does not fit. */
function asValueOf({ kind, bits }: NumericType<unknown>, value: unknown): Numeric | undefined {
  if (kind === 'bool' && typeof value === 'boolean') return value;
  if (typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  if (kind === 'float') {
    const rounded = bits === 32 ? Math.fround(Number(value)) : Number(value);
    return Number.isFinite(rounded) || Object.is(rounded, value) ? rounded : undefined;
  }
  if ((typeof value === 'number' && !Number.isInteger(value)) || !fitsInteger(kind, bits, value))
    return undefined;
  if (kind === 'bool') return Boolean(value);
  return bits === 64 ? BigInt(value) : Number(value);
}

/** Reads one character, for `extract(char)` and `get()`. */
export function readCharacter(source: StreamBuf): ReadResult<string | undefined> {
  const value = source.sbumpc();
  return { value, state: value === undefined ? State.eof | State.fail : State.good };
}

function readWord(source: StreamBuf, stream: Ios): ReadResult<string> {
  const space = whiteSpaceOf(stream.getloc());
  const width = stream.width(0);
  const limit = width > 0 ? width : Infinity;
  let value = '';
  const count = source.consume(
    limit,
    (code) => space.has(code),
    (run) => (value += run),
  );
  const atEnd = count < limit && source.peek(0) === END;
  return { value, state: (atEnd ? State.eof : State.good) | (count ? State.good : State.fail) };
}
