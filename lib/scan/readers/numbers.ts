// What `format` writes for a number, read back:
//   integer = [sign] [prefix] digits, with separators under L
//   float   = [sign] ("inf" | "nan" | [digits] [point [digits]] [("e" | "p") [sign] digits])
import { unitsOf } from '../../../facets/cursor.js';
import { scanFloat, scanInteger, scanNamedFloat } from '../../../facets/numeric/charconv/scan.js';
import { findBadGroup } from '../../../facets/numeric/grouping.js';
import type { NumberSymbols } from '../../../facets/numeric/number-symbols.js';
import { errorIn, refuse } from '../../../facets/parse-error.js';
import type { Refusal } from '../../../facets/parse-error.js';
import { excerpt } from '../../../facets/support/excerpt.js';
import { MAX_TEXT_LENGTH } from '../../../facets/support/limits.js';
import { standsAt } from '../../../facets/support/text.js';
import { fitsInteger } from '../../../facets/value-types.js';
import type { ValueType } from '../../../facets/value-types.js';
import { mismatch, outOfRange } from '../refusals.js';
import type { Read } from './field-reader.js';

const LAST_CODE_POINT = 0x10ffff;
const LETTER_A = 0x61;
const LOWER_CASE_BIT = 0x20;

/** Reads the parts of one number into ASCII. */
class NumeralScanner {
  index: number;
  /** The sizes of the whole digits' groups, if they have separators. */
  #groups: number[] | undefined;
  /** The bracket that must end a negative number which has opened with one. */
  #closing = '';

  constructor(
    private readonly text: string,
    private readonly start: number,
    private readonly limit: number,
    private readonly symbols: NumberSymbols,
  ) {
    this.index = start;
  }

  /** Consumes the number's sign or opening bracket, and tells whether it is negative. */
  sign(): boolean {
    const { brackets } = this.symbols;
    if (!brackets || !this.accept(brackets[0])) return this.#minus();
    this.#closing = brackets[1];
    return true;
  }

  /** Consumes a sign, the locale's or ASCII, and tells whether it was a minus. */
  #minus(): boolean {
    if (this.#digitAt(this.index, 10) >= 0) return false;
    if (this.accept(this.symbols.minus) || this.accept('-')) return true;
    if (!this.accept(this.symbols.plus)) this.accept('+');
    return false;
  }

  /** Consumes `0x` or `0b`, in either case, if a digit follows. */
  prefix(radix: number): void {
    if (radix !== 16 && radix !== 2) return;
    const isPrefix =
      this.text.slice(this.index, this.index + 2).toLowerCase() === (radix === 16 ? '0x' : '0b');
    if (isPrefix && this.#digitAt(this.index + 2, radix) >= 0) this.index += 2;
  }

  /** Digits, and the separators that stand between them. */
  whole(radix: number): string {
    const { grouped, separator } = this.symbols.numerals;
    let whole = this.digits(radix);
    while (grouped && whole !== '' && this.#isBeforeDigit(separator, radix)) {
      // Zeros that pad the field are not grouped, and `0,123` is no number.
      this.#groups ??= [whole.replace(/^0+/, '').length];
      this.index += separator.length;
      const group = this.digits(radix);
      this.#groups.push(group.length);
      whole += group;
    }
    return whole;
  }

  digits(radix: number): string {
    const { text, index: start } = this;
    const isAscii = this.symbols.numerals.digits.isAscii;
    let digits = '';
    for (let digit; (digit = this.#digitAt(this.index, radix)) >= 0;) {
      if (!isAscii) digits += digit.toString(radix);
      this.index += unitsOf(text.codePointAt(this.index)!);
    }
    return isAscii ? text.slice(start, this.index) : digits;
  }

  /** An exponent such as `e-5`, or nothing. */
  exponent(letter: 'e' | 'p'): string {
    const start = this.index;
    if (!this.accept(letter) && !this.accept(letter === 'e' ? 'E' : 'P')) return '';
    const sign = this.#minus() ? '-' : '';
    const digits = this.digits(10);
    if (digits !== '') return letter + sign + digits;
    this.index = start;
    return '';
  }

  accept(part: string): boolean {
    const stands = this.index + part.length <= this.limit && standsAt(this.text, part, this.index);
    if (stands) this.index += part.length;
    return stands && part !== '';
  }

  /** Consumes the closing bracket. Gives a refusal if that is missing, or the number is too long or wrongly grouped. */
  finish(): Refusal | undefined {
    const { text, start } = this;
    if (this.#closing !== '' && !this.accept(this.#closing)) {
      return mismatch(text, this.index, excerpt(this.#closing), 'pattern-mismatch', this.#closing);
    }
    if (this.index - start > MAX_TEXT_LENGTH) {
      const problem = `Expected a number of at most ${MAX_TEXT_LENGTH} characters`;
      return refuse(() =>
        errorIn(text, start, 'too-long', problem, { reason: 'too-long', max: MAX_TEXT_LENGTH }),
      );
    }
    const { grouping, separator } = this.symbols.numerals;
    if (!this.#groups || findBadGroup(this.#groups, grouping) < 0) return undefined;
    const index = text.indexOf(separator, start);
    const details = { reason: 'bad-grouping', found: separator };
    return refuse(() => errorIn(text, index, 'bad-grouping', 'The digits are wrongly grouped', details));
  }

  #isBeforeDigit(part: string, radix: number): boolean {
    return standsAt(this.text, part, this.index) && this.#digitAt(this.index + part.length, radix) >= 0;
  }

  #digitAt(index: number, radix: number): number {
    if (index >= this.limit || index - this.start > MAX_TEXT_LENGTH) return -1;
    const code = this.text.codePointAt(index)!;
    const letter = (code | LOWER_CASE_BIT) - LETTER_A;
    const digit =
      radix > 10 && letter >= 0 && letter < 6 ? 10 + letter : this.symbols.numerals.digits.valueOf(code);
    return digit < radix ? digit : -1;
  }
}

/** Reads an integer in a base. A `bool` is 0 or 1, and a `char` its code point. */
export function integerReader(type: ValueType<unknown>, radix: number, symbols: NumberSymbols): Read {
  const noun = radix === 10 ? 'an integer' : `an integer in base ${radix}`;
  return (text, start, limit) => {
    const scanner = new NumeralScanner(text, start, limit, symbols);
    const isNegative = scanner.sign();
    scanner.prefix(radix);
    const digits = scanner.whole(radix);
    if (digits === '') return mismatch(text, scanner.index, noun, 'not-a-number');
    const refusal = scanner.finish();
    if (refusal) return refusal;
    const end = scanner.index;
    const magnitude = type.bits === 64 ? scanInteger(digits, 0, radix)!.magnitude : parseInt(digits, radix);
    const value = integerAs(type, isNegative && magnitude > 0 ? -magnitude : magnitude);
    return value === undefined ? outOfRange(text, start, end, nameOf(type)) : { ok: true, value, end };
  };
}

/** An integer as JavaScript holds a type's values, or `undefined` if it does not fit. */
export function integerAs({ kind, bits }: ValueType<unknown>, integer: number | bigint): unknown {
  if (kind === 'char')
    return integer >= 0 && integer <= LAST_CODE_POINT ? String.fromCodePoint(Number(integer)) : undefined;
  if (!fitsInteger(kind, bits, integer)) return undefined;
  return kind === 'bool' ? integer > 0 : bits === 64 ? BigInt(integer) : integer;
}

/** A type's name, for errors. */
export function nameOf({ kind, bits }: ValueType<unknown>): string {
  return kind === 'signed' ? `int${bits}` : kind === 'unsigned' ? `uint${bits}` : kind;
}

/** Reads a float. The type `a` is hexadecimal, `f` has no exponent, and a precision plays no part. */
export function floatReader(bits: number, type: string | undefined, symbols: NumberSymbols): Read<number> {
  const radix = type === 'a' || type === 'A' ? 16 : 10;
  const hasExponent = type !== 'f' && type !== 'F';
  return (text, start, limit) => {
    const scanner = new NumeralScanner(text, start, limit, symbols);
    const sign = scanner.sign() ? -1 : 1;
    const afterSign = scanner.index;
    scanner.prefix(radix);
    const whole = scanner.whole(radix);
    const fraction = scanner.accept(symbols.numerals.point) ? scanner.digits(radix) : '';
    if (whole === '' && fraction === '') {
      const named = scanNamedFloat(text.slice(afterSign, limit), 0);
      if (!named) return mismatch(text, afterSign, 'a number', 'not-a-number');
      scanner.index = afterSign + named.end;
      return scanner.finish() ?? { ok: true, value: sign * named.magnitude, end: scanner.index };
    }
    const numeral = `${whole}.${fraction}${hasExponent ? scanner.exponent(radix === 16 ? 'p' : 'e') : ''}`;
    const refusal = scanner.finish();
    if (refusal) return refusal;
    const magnitude =
      bits === 64 && radix === 10
        ? Number(numeral)
        : scanFloat(numeral, 0, radix === 16 ? 'hex' : 'general', bits)!.magnitude;
    const end = scanner.index;
    const isLost = magnitude === Infinity || (magnitude === 0 && /[^0]/.test(whole + fraction));
    return isLost ? outOfRange(text, start, end, `float${bits}`) : { ok: true, value: sign * magnitude, end };
  };
}
