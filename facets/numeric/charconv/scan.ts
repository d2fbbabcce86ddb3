// The magnitudes that `from_chars` and `strtod` share. Spaces, signs and `0x` are the caller's.
import { BINARY32, BINARY64, exactDecimal, fromBinary, toFloat32, toFloat64 } from '../digits/binary.js';
import { compareMagnitudes, makeDecimal } from '../digits/decimal.js';
import type { CharsFormat } from './arguments.js';

/** An integer without a sign, and the index after it. */
export interface ScannedInteger {
  /** Exact up to 2^64. Past that, it is only known to fit no type. */
  readonly magnitude: bigint;
  readonly end: number;
}

/** A float without a sign, and the index after it. */
export interface ScannedFloat {
  /** The nearest value of the type. */
  readonly magnitude: number;
  readonly end: number;
  /** Whether a number that is neither was rounded to zero or to infinity. */
  readonly isOutOfRange: boolean;
  /** Whether it was rounded to a subnormal number, which has fewer bits than the others. */
  readonly isRoundedSubnormal: boolean;
}

const BEYOND_ANY_TYPE = 1n << 64n;
const BITS_PER_HEX_DIGIT = 4;

const NAMED = /inf(?:inity)?|(nan)(?:\(\w*\))?/iy;
/** Each gives the whole digits, the fraction and the exponent. There must be a digit before or after the point. */
const GRAMMARS: Record<CharsFormat, RegExp> = {
  general: /(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?/iy,
  fixed: /(?=\.?\d)(\d*)(?:\.(\d*))?/y,
  scientific: /(?=\.?\d)(\d*)(?:\.(\d*))?e([+-]?\d+)/iy,
  hex: /(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?/iy,
};

/** Reads the digits of a base at `start`, if there are any. */
export function scanInteger(text: string, start: number, base: number): ScannedInteger | undefined {
  const radix = BigInt(base);
  let magnitude = 0n;
  let end = start;
  for (; end < text.length; end++) {
    const digit = parseInt(text[end]!, base);
    if (Number.isNaN(digit)) break;
    if (magnitude < BEYOND_ANY_TYPE) magnitude = magnitude * radix + BigInt(digit);
  }
  return end > start ? { magnitude, end } : undefined;
}

/** Reads `inf`, `infinity` or `nan` at `start`, in either case, if it is there. */
export function scanNamedFloat(text: string, start: number): ScannedFloat | undefined {
  const match = matchAt(NAMED, text, start);
  if (!match) return undefined;
  const magnitude = match[1] ? NaN : Infinity;
  return { magnitude, end: start + match[0].length, isOutOfRange: false, isRoundedSubnormal: false };
}

/** Reads the longest float of a format at `start`, if there is one, and rounds it to 32 or 64 bits. */
export function scanFloat(
  text: string,
  start: number,
  format: CharsFormat,
  bits: number,
): ScannedFloat | undefined {
  const match = matchAt(GRAMMARS[format], text, start);
  if (!match) return undefined;
  const [field, whole = '', fraction = '', exponent = '0'] = match;
  const digits = whole + fraction;
  const { magnitude, isExact } =
    format === 'hex'
      ? roundHex(digits, Number(exponent) - BITS_PER_HEX_DIGIT * fraction.length, bits)
      : roundDigits(digits, Number(exponent) - fraction.length, bits);
  const leastNormal = 2 ** (bits === 32 ? BINARY32 : BINARY64).minExponent;
  return {
    magnitude,
    end: start + field.length,
    isOutOfRange: magnitude === Infinity || (magnitude === 0 && /[^0]/.test(digits)),
    isRoundedSubnormal: magnitude > 0 && magnitude < leastNormal && !isExact(),
  };
}

interface Rounded {
  readonly magnitude: number;
  /** Asked only of a subnormal number, because it is slow. */
  readonly isExact: () => boolean;
}

function roundDigits(digits: string, exponent: number, bits: number): Rounded {
  const decimal = makeDecimal(false, digits, exponent);
  const magnitude = bits === 32 ? toFloat32(decimal) : toFloat64(decimal);
  return { magnitude, isExact: () => compareMagnitudes(decimal, exactDecimal(magnitude)) === 0 };
}

function roundHex(digits: string, exponent: number, bits: number): Rounded {
  const format = bits === 32 ? BINARY32 : BINARY64;
  const significand = BigInt(`0x${digits}`);
  const bitsCutOff = Math.max(format.minExponent - format.fractionBits - exponent, 0);
  return {
    magnitude: fromBinary(significand, exponent, format),
    isExact: () => BigInt.asUintN(bitsCutOff, significand) === 0n,
  };
}

function matchAt(sticky: RegExp, text: string, start: number): RegExpExecArray | null {
  sticky.lastIndex = start;
  return sticky.exec(text);
}
