// [string.conversions], which follow C's `strtol` and `strtod` in the classic locale. A `long` has 64 bits.
import { requireText } from '../../ctype/arguments.js';
import { characterAt, errorIn, found } from '../../parse-error.js';
import type { ParseError } from '../../parse-error.js';
import { fitsInteger } from '../../value-types.js';
import { requireBase } from './arguments.js';
import { scanFloat, scanInteger, scanNamedFloat } from './scan.js';

/**
 * Reads the number that starts a text, after any white space and a sign, and ignores the rest. It throws a
 * {@link ParseError} if there is none, or with the code `out-of-range` if its type cannot hold it.
 */
export interface Conversion<T, Options extends unknown[] = []> {
  (text: string, ...options: Options): T;
  /** Also gives the index after the number, which C++ stores in `idx`. */
  withEnd(text: string, ...options: Options): { readonly value: T; readonly end: number };
}

const SPACE_AND_SIGN = /^[ \t-\r]*[+-]?/;

/** Where the magnitude starts, and what stands before it. */
function leadOf(text: string): { start: number; negative: boolean; hasHexPrefix: boolean } {
  const lead = SPACE_AND_SIGN.exec(requireText(text))![0];
  const hasHexPrefix = text.startsWith('0x', lead.length) || text.startsWith('0X', lead.length);
  return { start: lead.length, negative: lead.endsWith('-'), hasHexPrefix };
}

function integerConversion<T>(
  kind: 'signed' | 'unsigned',
  bits: number,
  hold: (value: bigint) => T,
): Conversion<T, [base?: number]> {
  return conversion((text, base = 10) => {
    const { start, negative, hasHexPrefix } = leadOf(text);
    // The base 0 goes by the prefix, as a C literal does. `0x` without digits is a zero and some text.
    const radix = base === 0 ? (text[start] === '0' ? 8 : 10) : requireBase(base);
    const isHex = hasHexPrefix && (base === 0 || base === 16);
    const scanned = (isHex && scanInteger(text, start + '0x'.length, 16)) || scanInteger(text, start, radix);
    if (!scanned) throw noNumber(text, start);
    const { magnitude, end } = scanned;
    const value = negative ? -magnitude : magnitude;
    if (!fitsInteger(kind, bits, kind === 'signed' ? value : magnitude)) throw outOfRange(text, start);
    // An unsigned type negates in its own arithmetic.
    return { value: hold(kind === 'signed' ? value : BigInt.asUintN(bits, value)), end };
  });
}

function floatConversion(bits: number): Conversion<number> {
  return conversion((text) => {
    const { start, negative, hasHexPrefix } = leadOf(text);
    const scanned =
      (hasHexPrefix && scanFloat(text, start + '0x'.length, 'hex', bits)) ||
      (scanFloat(text, start, 'general', bits) ?? scanNamedFloat(text, start));
    if (!scanned) throw noNumber(text, start);
    if (scanned.isOutOfRange || scanned.isRoundedSubnormal) throw outOfRange(text, start);
    return { value: negative ? -scanned.magnitude : scanned.magnitude, end: scanned.end };
  });
}

function conversion<T, Options extends unknown[]>(
  withEnd: Conversion<T, Options>['withEnd'],
): Conversion<T, Options> {
  return Object.assign((text: string, ...options: Options) => withEnd(text, ...options).value, { withEnd });
}

function noNumber(text: string, index: number): ParseError {
  const code = text.trim() === '' ? 'empty' : 'unexpected-character';
  const details = { reason: 'no-number', found: characterAt(text, index) };
  return errorIn(
    text,
    index,
    code,
    `Expected a number, but ${found(text, index)}`,
    details,
    index === text.length,
  );
}

function outOfRange(text: string, index: number): ParseError {
  return errorIn(text, index, 'out-of-range', 'The number does not fit its type', { reason: 'out-of-range' });
}

/**
 * `std::stoi`: a 32-bit integer. The base is 2 to 36, or 0 to go by a prefix of `0` or `0x`.
 *
 * @example
 * stoi(' 42 px'); // 42
 * stoi.withEnd('0xff px', 16); // { value: 255, end: 4 }
 */
export const stoi = /* @__PURE__ */ integerConversion('signed', 32, Number);
/** `std::stoll`: as {@link stoi}, with 64 bits. */
export const stoll = /* @__PURE__ */ integerConversion('signed', 64, BigInt);
/** `std::stol`: the same as {@link stoll}, as on Linux and macOS. */
export const stol = stoll;
/** `std::stoull`: as {@link stoi}, with 64 bits and no sign. As in C++, `-1` is 2^64 - 1. */
export const stoull = /* @__PURE__ */ integerConversion('unsigned', 64, BigInt);
/** `std::stoul`: the same as {@link stoull}, as on Linux and macOS. */
export const stoul = stoull;
/** `std::stof`: as {@link stod}, rounded to 32 bits. */
export const stof = /* @__PURE__ */ floatConversion(32);
/**
 * `std::stod`: a decimal or hexadecimal float, `inf` or `nan`. Its decimal mark is a point in every locale.
 *
 * @example
 * stod('2.5e3 m'); // 2500
 */
export const stod = /* @__PURE__ */ floatConversion(64);
