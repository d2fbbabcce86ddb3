import { withCompleteIos } from '../complete-ios.js';
import { accept, END, lookingAt, stateAfter } from '../cursor.js';
import type { Cursor } from '../cursor.js';
import { Facet, StandardFacetId } from '../facet.js';
import type { FacetId, FacetSource } from '../facet.js';
import { Fmt, State } from '../ios.js';
import type { IosFormat, ReadResult } from '../ios.js';
import { memoize } from '../support/memoize.js';
import { fitsInteger } from '../value-types.js';
import type { NumericType } from '../value-types.js';
import { BINARY32, BINARY64, fromBinary, toFloat32 } from './digits/binary.js';
import { DigitBuffer } from './digits/digit-buffer.js';
import { POWERS_OF_TEN } from './digits/round.js';
import { numberSymbolsOf } from './number-symbols.js';
import type { NumberSymbols } from './number-symbols.js';
import { ASCII_ZERO } from './plain-number.js';
import { hasReadableLength, scanDigits, scanExponent, scanGroups } from './scan-digits.js';
import type { ReadNumerals } from './scan-digits.js';
import { narrowed, widenedSymbolsOf } from './widened.js';

/** `std::num_get`: reads booleans, numbers and pointers as [facet.num.get.virtuals] says. */
export class NumGet extends Facet {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId('NumGet', 'numeric', () => new NumGet());

  /**
   * Reads a value of `type` by the flags and `NumPunct` of `ios`. With `failbit`, the value is zero for
   * a malformed field, the nearest bound or infinity for one out of range, and the number for bad grouping.
   */
  get<T>(input: Cursor, ios: IosFormat, type: NumericType<T>): ReadResult<T> {
    // Completing a plain `ios` is slow, and only an override can need that.
    if (this.doGet === NumGet.prototype.doGet) return this.doGet(input, ios, type);
    return withCompleteIos(ios, this.doGet.bind(this, input, ios, type)) as ReadResult<T>;
  }

  /** Implements {@link get}. */
  protected doGet<T>(input: Cursor, ios: IosFormat, type: NumericType<T>): ReadResult<T>;
  /** An override need not be generic. A stream converts its number to `type`, and fails if that cannot hold it. */
  protected doGet(input: Cursor, ios: IosFormat, type: NumericType<unknown>): ReadResult<unknown>;
  protected doGet(input: Cursor, ios: IosFormat, type: NumericType<unknown>): ReadResult<unknown> {
    const locale = ios.getloc();
    const { symbols, isWidened } = settingsOf(locale);
    const atoms = isWidened ? narrowed(input, locale) : input;
    if (type.kind === 'bool' && ios.flags() & Fmt.boolalpha) return readBoolName(input, symbols);
    const { brackets } = symbols;
    if (!brackets || !lookingAt(atoms, brackets[0])) return readNumber(atoms, symbols, ios, type);
    const { value, state } = readNumber(atoms, { ...symbols, minus: brackets[0] }, ios, type);
    return { value, state: stateAfter(atoms, !(state & State.fail) && accept(atoms, brackets[1])) };
  }
}

function readNumber(
  input: Cursor,
  symbols: NumberSymbols,
  ios: IosFormat,
  type: NumericType<unknown>,
): ReadResult<unknown> {
  if (type.kind === 'float') return readFloat(input, symbols, type.bits);
  if (type.kind === 'bool') return readBool(input, symbols, ios.flags());
  const flags = type.kind === 'pointer' ? Fmt.hex : ios.flags();
  return readInteger(input, symbols, flags, type.kind, type.bits);
}

/** What a number needs of its locale, in one look-up. */
const settingsOf = /* @__PURE__ */ memoize((locale: FacetSource) => {
  const symbols = numberSymbolsOf(locale);
  return { symbols, isWidened: widenedSymbolsOf(locale) !== symbols };
});

/** Consumes a sign, the locale's or ASCII, and tells whether it was a minus. */
export function readMinus(input: Cursor, symbols: NumberSymbols): boolean {
  // Kept small, so that engines inline it.
  const next = input.peek(0);
  return (next < ASCII_ZERO || next > ASCII_ZERO + 9) && acceptSign(input, symbols);
}

function acceptSign(input: Cursor, { minus, plus }: NumberSymbols): boolean {
  if (accept(input, minus) || accept(input, '-')) return true;
  if (!accept(input, plus)) accept(input, '+');
  return false;
}

/** Consumes an ASCII letter, given in lower case, in either case. */
function acceptLetter(input: Cursor, letter: string): boolean {
  return accept(input, letter) || accept(input, letter.toUpperCase());
}

function acceptHexPrefix(input: Cursor): boolean {
  return accept(input, '0x') || accept(input, '0X');
}

/** The locale's numerals, which in hexadecimal have the letters too. */
function numeralsIn(radix: number, { numerals }: NumberSymbols): ReadNumerals {
  if (radix !== 16) return numerals;
  const valueOf = (code: number): number => {
    const letter = code === END ? '' : String.fromCodePoint(code);
    return /^[a-f]$/i.test(letter) ? parseInt(letter, 16) : numerals.digits.valueOf(code);
  };
  return { ...numerals, digits: { valueOf } };
}

function readRadix(input: Cursor, flags: number): number {
  const base = flags & Fmt.basefield;
  if (base === Fmt.oct) return 8;
  if (base !== Fmt.hex && base !== 0) return 10;
  if (acceptHexPrefix(input) || base === Fmt.hex) return 16;
  return input.peek(0) === ASCII_ZERO ? 8 : 10;
}

// integer = [sign] ['0x'] digits, with separators
function readInteger(
  input: Cursor,
  symbols: NumberSymbols,
  flags: number,
  kind: string,
  bits: number,
): ReadResult<number | bigint> {
  const negative = readMinus(input, symbols);
  const radix = readRadix(input, flags);
  const buffer = new DigitBuffer();
  let valid = scanGroups(input, numeralsIn(radix, symbols), radix, buffer) && hasReadableLength(buffer);

  const magnitude = buffer.toInteger(radix);
  let value = negative && magnitude > 0 ? -magnitude : magnitude;
  if (!fitsInteger(kind, bits, kind === 'signed' ? value : magnitude)) {
    const limit = 1n << BigInt(kind === 'signed' ? bits - 1 : bits);
    value = kind === 'signed' && negative ? -limit : limit - 1n;
    valid = false;
  } else if (kind !== 'signed' && negative) {
    // As strtoull does, an unsigned type negates in its own arithmetic.
    value = BigInt.asUintN(bits, BigInt(value));
  }
  return { value: bits === 64 ? BigInt(value) : Number(value), state: stateAfter(input, valid) };
}

// float = [sign] ['0x'] [digits, with separators] [point [digits]] [('e' | 'p' after 0x) [sign] digits]
function readFloat(input: Cursor, symbols: NumberSymbols, bits: number): ReadResult<number> {
  const { numerals, plain } = symbols;
  const negative = readMinus(input, symbols);
  const end = bits === 64 ? (input.scanAtHand?.(plain) ?? 0) : 0;
  if (end === 0) return readAnyFloat(input, symbols, bits, negative);
  const magnitude = plain.digits / POWERS_OF_TEN[plain.places]!;
  // Anything but a blank or the end may be more of the field.
  const next = input.peek(end);
  if (next > 0x20 || next === numerals.separator.charCodeAt(0) || next === numerals.point.charCodeAt(0)) {
    return readAnyFloat(input, symbols, bits, negative);
  }
  input.skip(end);
  return { value: negative ? -magnitude : magnitude, state: next === END ? State.eof : State.good };
}

function readAnyFloat(
  input: Cursor,
  symbols: NumberSymbols,
  bits: number,
  negative: boolean,
): ReadResult<number> {
  const radix = acceptHexPrefix(input) ? 16 : 10;
  const numerals = numeralsIn(radix, symbols);
  const buffer = new DigitBuffer();
  const wellGrouped = scanGroups(input, numerals, radix, buffer);
  const places = accept(input, numerals.point) ? scanDigits(input, numerals.digits, radix, buffer) : 0;
  const exponent = hasReadableLength(buffer) ? readExponent(input, symbols, radix === 16 ? 'p' : 'e') : NaN;
  if (Number.isNaN(exponent)) return { value: 0, state: stateAfter(input, false) };

  let magnitude: number;
  if (radix === 16) {
    const format = bits === 32 ? BINARY32 : BINARY64;
    magnitude = fromBinary(BigInt(buffer.toInteger(16)), exponent - 4 * places, format);
  } else if (bits === 32) magnitude = toFloat32(buffer.toDecimal(false, exponent - places));
  else magnitude = buffer.toFloat64(exponent - places);
  const state = stateAfter(input, wellGrouped && magnitude !== Infinity);
  return { value: negative ? -magnitude : magnitude, state };
}

/** Gives 0 where there is no exponent, and NaN for one without digits. */
function readExponent(input: Cursor, symbols: NumberSymbols, letter: string): number {
  if (!acceptLetter(input, letter)) return 0;
  return scanExponent(input, symbols.numerals.digits, readMinus(input, symbols));
}

function readBool(input: Cursor, symbols: NumberSymbols, flags: number): ReadResult<boolean> {
  const { value, state } = readInteger(input, symbols, flags, 'signed', 64);
  return { value: value !== 0n, state: value === 0n || value === 1n ? state : state | State.fail };
}

/** Reads only as far as is needed to tell the names apart, and never backs up. */
function readBoolName(input: Cursor, { truename, falsename }: NumberSymbols): ReadResult<boolean> {
  let names = [truename, falsename];
  let length = 0;
  let state: number = State.good;
  while (names.some((name) => name.length > length)) {
    const next = input.peek(0);
    if (next === END) state = State.eof;
    const continued = names.filter((name) => name.charCodeAt(length) === next);
    if (continued.length === 0) break;
    names = continued;
    length++;
    input.skip(1);
  }
  const matches = names.filter((name) => name.length === length);
  if (matches.length !== 1 || length === 0) return { value: false, state: stateAfter(input, false) };
  return { value: matches[0] === truename, state };
}
