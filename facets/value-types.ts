import { describe } from './support/excerpt.js';
import { isCharacter } from './support/text.js';

/** A C++ type that names what to extract; `T` is how JavaScript holds its values. */
export interface ValueType<T> {
  /** The family of the type. */
  readonly kind: 'bool' | 'char' | 'word' | 'signed' | 'unsigned' | 'float' | 'pointer';
  /** Its width, or 0 for text. */
  readonly bits: number;
  /** Never set: it only carries `T`. */
  readonly example?: T;
}

/** A type that `NumGet` reads. */
export interface NumericType<T> extends ValueType<T> {
  readonly kind: 'bool' | 'signed' | 'unsigned' | 'float' | 'pointer';
}

/** A value whose C++ type is fixed for output, such as `int16(-1)`. */
export class Typed<K extends ValueType<unknown>['kind'], T> {
  /** @internal */
  constructor(
    /** The family of the type. */
    readonly kind: K,
    /** The width of the type. */
    readonly bits: number,
    /** The value. */
    readonly value: T,
  ) {}

  /** The value, so that `Number(value)` in a `doPut` works on a typed value as on a bare one. */
  valueOf(): T {
    return this.value;
  }

  /** The value as `String` writes it. */
  toString(): string {
    return String(this.value);
  }

  // Without a private member, any object of this shape would compile where a Typed is wanted.
  declare private readonly typedBrand: never;
}

/** A type that can also be called on a value, to fix that value's type for output. */
export interface CallableType<K extends ValueType<unknown>['kind'], T, Argument = T> extends ValueType<T> {
  (value: Argument): Typed<K, T>;
  readonly kind: K;
}

/** What `NumPut` writes. */
export type Numeric =
  boolean | number | bigint | Typed<'signed' | 'unsigned' | 'float' | 'pointer', number | bigint>;

type IntegerKind = 'signed' | 'unsigned' | 'pointer';

/** Whether a bare number counts as an integer, where nothing asks for a float. */
export function isBareInteger(value: number): boolean {
  return Number.isSafeInteger(value) && !Object.is(value, -0);
}

/** Whether an integer type holds a value. */
export function fitsInteger(kind: string, bits: number, value: number | bigint): boolean {
  const limit = bits === 64 ? 18446744073709551616 : bits === 32 ? 4294967296 : 1 << bits;
  return kind === 'signed' ? value >= -limit / 2 && value < limit / 2 : value >= 0 && value < limit;
}

function callableType<K extends ValueType<unknown>['kind'], T, Argument>(
  kind: K,
  bits: number,
  convert: (value: Argument) => T,
): CallableType<K, T, Argument> {
  return Object.assign((value: Argument) => new Typed(kind, bits, convert(value)), { kind, bits });
}

function integerType<K extends IntegerKind, T>(
  kind: K,
  bits: number,
  hold: (value: number | bigint) => T,
): CallableType<K, T, number | bigint> {
  return callableType(kind, bits, (value: number | bigint) => {
    if ((typeof value === 'bigint' || Number.isSafeInteger(value)) && fitsInteger(kind, bits, value)) {
      return hold(value);
    }
    const name = kind === 'pointer' ? kind : `${kind === 'signed' ? '' : 'u'}int${bits}`;
    throw new RangeError(`${name} cannot hold ${describe(value)}`);
  });
}

function floatType(bits: number): CallableType<'float', number> {
  return callableType('float', bits, (value: number) => {
    if (typeof value !== 'number') throw new TypeError(`float${bits} takes a number, not ${describe(value)}`);
    return bits === 32 ? Math.fround(value) : value;
  });
}

// Adding zero turns -0 into 0.
const small = (value: number | bigint): number => Number(value) + 0;
const big = (value: number | bigint): bigint => BigInt(value);

/** `bool` */
export const bool: NumericType<boolean> = { kind: 'bool', bits: 1 };
/** `std::string`: the characters up to the next white space. */
export const word: ValueType<string> = { kind: 'word', bits: 0 };
/** A character, which is one code point. */
export const char: CallableType<'char', string> = /* @__PURE__ */ callableType('char', 0, (value: string) => {
  if (isCharacter(value)) return value;
  throw new RangeError(`char holds one code point, not ${describe(value)}`);
});
/** `int8_t`, as a number and never a character. */
export const int8 = /* @__PURE__ */ integerType('signed', 8, small);
/** `int16_t` */
export const int16 = /* @__PURE__ */ integerType('signed', 16, small);
/** `int32_t` */
export const int32 = /* @__PURE__ */ integerType('signed', 32, small);
/** `int64_t`, held as a bigint. */
export const int64 = /* @__PURE__ */ integerType('signed', 64, big);
/** `uint8_t`, as a number and never a character. */
export const uint8 = /* @__PURE__ */ integerType('unsigned', 8, small);
/** `uint16_t` */
export const uint16 = /* @__PURE__ */ integerType('unsigned', 16, small);
/** `uint32_t` */
export const uint32 = /* @__PURE__ */ integerType('unsigned', 32, small);
/** `uint64_t`, held as a bigint. */
export const uint64 = /* @__PURE__ */ integerType('unsigned', 64, big);
/** `void*`: a 64-bit address, held as a bigint. */
export const pointer = /* @__PURE__ */ integerType('pointer', 64, big);
/** `float` */
export const float32 = /* @__PURE__ */ floatType(32);
/** `double` */
export const float64 = /* @__PURE__ */ floatType(64);
