import { char, float32, float64, int16, int32, int64, pointer, uint16, uint32, uint64 } from 'imbue-js';
import { FormatError, Locale, NumPunct, tuple, vformat } from 'imbue-js';
import type { Formattable, NumPunctOptions } from 'imbue-js';

const INTEGERS = { int16, int32, int64, uint16, uint32, uint64, pointer };

type Argument =
  | { type: keyof typeof INTEGERS | 'bool' | 'char' | 'string' | 'float32' | 'float64'; value: string }
  | { type: 'int32[]'; value: number[] }
  | { type: 'string[]'; value: string[] }
  | { type: 'tuple'; value: [string, number] }
  | { type: 'map'; value: (string | number)[] };

type Vector = Argument & { format: string; second?: number; punct?: NumPunctOptions };

function argumentOf({ type, value }: Argument): Formattable {
  switch (type) {
    case 'bool':
      return value === 'true';
    case 'char':
      return char(value);
    case 'string':
    case 'string[]':
      return value;
    case 'float32':
      return float32(Number(value));
    case 'float64':
      return float64(Number(value));
    case 'int32[]':
      return Int32Array.from(value);
    case 'tuple':
      return tuple(value[0], int32(value[1]));
    case 'map':
      return new Map(value.flatMap((key, i) => (i % 2 ? [] : [[key, int32(Number(value[i + 1]))] as const])));
    default:
      return INTEGERS[type](BigInt(value));
  }
}

/** Formats a vector's value, and its second argument if it has one. */
export default function answer(vector: Vector): { out: string } | { error: string } {
  const locale = vector.punct ? Locale.classic.with(new NumPunct(vector.punct)) : Locale.classic;
  const args = [argumentOf(vector), ...(vector.second === undefined ? [] : [int32(vector.second)])];
  try {
    return { out: vformat(locale, vector.format, args) };
  } catch (error) {
    if (error instanceof FormatError) return { error: error.name };
    throw error;
  }
}
