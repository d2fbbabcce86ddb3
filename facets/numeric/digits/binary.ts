// Conversions between binary floats and exact decimals. The language guarantees the shortest digits of
// a double (String) and engines round Number(text) correctly; the rest is done here, with BigInt.
import { compareMagnitudes, makeDecimal, parseDecimal } from './decimal.js';
import type { Decimal } from './decimal.js';
import { roundDecimal } from './round.js';

/** The shape of an IEEE 754 binary format. */
export interface BinaryFormat {
  /** Bits after the leading one. */
  readonly fractionBits: number;
  /** The exponent of the least normal number. */
  readonly minExponent: number;
}

/** C++'s `float`. */
export const BINARY32: BinaryFormat = { fractionBits: 23, minExponent: -126 };
/** C++'s `double`. */
export const BINARY64: BinaryFormat = { fractionBits: 52, minExponent: -1022 };

let bits: DataView | undefined;

/** Whether the sign bit is set, which tells -0 from 0. NaN counts as positive. */
export function isNegative(value: number): boolean {
  return value < 0 || (value === 0 && 1 / value < 0);
}

/** The magnitude of a finite double as `significand` × 2^`exponent`, with a normal number's top bit at 52. */
export function decompose(value: number): { significand: bigint; exponent: number } {
  (bits ??= new DataView(new ArrayBuffer(8))).setFloat64(0, value);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  const fraction = BigInt.asUintN(52, bits.getBigUint64(0));
  return { significand: biased ? fraction | (1n << 52n) : fraction, exponent: (biased || 1) - 1075 };
}

/** Every digit of a finite double. */
export function exactDecimal(value: number): Decimal {
  const { significand, exponent } = decompose(value);
  const digits = exponent >= 0 ? significand << BigInt(exponent) : significand * 5n ** BigInt(-exponent);
  return makeDecimal(isNegative(value), digits.toString(), Math.min(exponent, 0));
}

/** The fewest digits that read back as this finite double. */
export function shortestDecimal(value: number): Decimal {
  return parseDecimal(isNegative(value) ? `-${-value}` : `${value}`)!;
}

/** The fewest digits that read back as this finite float. */
export function shortestDecimal32(value: number): Decimal {
  const exact = exactDecimal(value);
  for (let count = 1; ; count++) {
    // Above a power of two the gap doubles, so the farther neighbour can fit where the nearer does not.
    for (const mode of ['halfEven', 'expand'] as const) {
      const candidate = roundDecimal(exact, count - exact.point, mode);
      if (toFloat32(candidate) === value) return candidate;
    }
  }
}

/** The nearest double. */
export function toFloat64({ negative, digits, point }: Decimal): number {
  // Clamped so that the exponent prints as plain digits.
  return Number(`${negative ? '-' : ''}0.${digits}0e${Math.max(-999, Math.min(point, 999))}`);
}

/** The nearest float. Rounding to a double first goes wrong only if that lands midway between two floats. */
export function toFloat32(value: Decimal): number {
  const double = toFloat64(value);
  const toward = Math.fround(double * (1 - Number.EPSILON));
  const away = Math.fround(double * (1 + Number.EPSILON));
  if (toward === away) return toward;
  const midpoint = (toward + (Number.isFinite(away) ? away : Math.sign(away) * 2 ** 128)) / 2;
  const side = compareMagnitudes(value, exactDecimal(midpoint));
  return side === 0 ? Math.fround(midpoint) : side < 0 ? toward : away;
}

/** Divides by 2^`count`, rounding ties to even. */
export function shiftRightToEven(value: bigint, count: number): bigint {
  if (count <= 0) return value << BigInt(-count);
  const shift = BigInt(count);
  return (value + (1n << (shift - 1n)) - 1n + ((value >> shift) & 1n)) >> shift;
}

/** The number in `format` that is nearest to `significand` × 2^`exponent`, or Infinity. */
export function fromBinary(significand: bigint, exponent: number, format: BinaryFormat): number {
  const top = significand.toString(2).length - 1 + exponent;
  if (significand === 0n || top < format.minExponent - format.fractionBits - 1) return 0;
  if (top > 1 - format.minExponent) return Infinity;
  const lastBit = Math.max(top, format.minExponent) - format.fractionBits;
  const rounded = Number(shiftRightToEven(significand, lastBit - exponent));
  // In two steps, because engines differ on subnormal powers of two.
  const value = rounded * 2 ** (lastBit >> 1) * 2 ** (lastBit - (lastBit >> 1));
  return format === BINARY32 ? Math.fround(value) : value;
}
