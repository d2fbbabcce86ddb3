// number = [sign] digits, with separators [point digits] ["e" [sign] digits]
import { accept, END, lookingAt, peekCodePoint } from '../../../facets/cursor.js';
import type { Cursor } from '../../../facets/cursor.js';
import { Fmt, State } from '../../../facets/ios.js';
import type { IosFormat } from '../../../facets/ios.js';
import { DigitBuffer } from '../../../facets/numeric/digits/digit-buffer.js';
import { NumGet, readMinus } from '../../../facets/numeric/num-get.js';
import { numberSymbolsOf } from '../../../facets/numeric/number-symbols.js';
import type { NumberSymbols } from '../../../facets/numeric/number-symbols.js';
import { hasReadableLength, scanDigits, scanGroups } from '../../../facets/numeric/scan-digits.js';
import { float64, int64 } from '../../../facets/value-types.js';
import { fractionOf, scaledByTen } from '../counts/fraction.js';
import type { Fraction } from '../counts/fraction.js';

const MAX_EXPONENT = 1000;

/** A number as it is written. */
interface Written {
  readonly digits: bigint;
  readonly exponent: number;
  /** Whether it has neither a point nor an exponent. */
  readonly isInteger: boolean;
}

/** Reads on without consuming its source, which seems to end after `length` code units. */
class Lookahead implements Cursor {
  position = 0;

  constructor(
    private readonly source: Cursor,
    private readonly length = Infinity,
  ) {}

  peek(ahead: number): number {
    return this.position + ahead < this.length ? this.source.peek(this.position + ahead) : END;
  }

  skip(count: number): void {
    this.position += count;
  }
}

/**
 * Reads a duration's count through the locale's `NumGet`: as a `float64` if it or its unit is floating, and
 * otherwise as an `int64`. The text is also scanned here, for two things that `NumGet` cannot know. The `E` of
 * "5Es" starts a unit, and "0.1s" is exactly a tenth: where `NumGet` gives the nearest double, the digits count.
 */
export function readCount(
  source: Cursor,
  ios: IosFormat,
  isFloating: boolean,
  readsUnit: (rest: Cursor) => boolean,
): Fraction | undefined {
  const ahead = new Lookahead(source);
  const written = scanNumber(ahead, numberSymbolsOf(ios.getloc()));
  const length = ahead.position;
  if (written === 'refused') {
    source.skip(length);
    return undefined;
  }
  const field = new Lookahead(source, written && readsUnit(ahead) ? length : Infinity);
  // Without `dec`, an integer's leading zero would mean octal.
  const isInteger = !isFloating && (ios.flags() & Fmt.dec) !== 0 && (!written || isInt64(written));
  const numGet = ios.getloc().use(NumGet);
  const { value, state } = isInteger ? numGet.get(field, ios, int64) : numGet.get(field, ios, float64);
  source.skip(field.position);
  const isAsWritten = written && value === Number(`${written.digits}e${written.exponent}`);
  // A count too large for a double, as in "1e310ps", may still fit in another unit.
  const isRead = Number.isFinite(Number(value)) ? !(state & State.fail) : isAsWritten;
  if (!isRead || state & State.bad) return undefined;
  return isAsWritten ? scaledByTen(written.digits, written.exponent) : fractionOf(value);
}

/** Reads digits without a sign or separators. */
export function readInteger(source: Cursor, { numerals }: NumberSymbols): bigint | undefined {
  const buffer = new DigitBuffer();
  scanDigits(source, numerals.digits, 10, buffer);
  return hasReadableLength(buffer) ? BigInt(buffer.toInteger(10)) : undefined;
}

/** Whether a word would go on. Scripts without case may set no space between words. */
export function isLetter(code: number): boolean {
  return code !== END && /\p{LC}/u.test(String.fromCodePoint(code));
}

function isInt64({ isInteger, digits }: Written): boolean {
  return isInteger && BigInt.asIntN(64, digits) === digits;
}

/**
 * Gives `undefined` for text that is no decimal number, which a user's `NumGet` may still read. It refuses what
 * `NumGet` would misread: a number past the limits may round to zero, and "0x10fs" would lose the `f` of its unit.
 */
function scanNumber(source: Cursor, symbols: NumberSymbols): Written | 'refused' | undefined {
  const { numerals } = symbols;
  const sign = readMinus(source, symbols) ? -1n : 1n;
  const buffer = new DigitBuffer();
  if (!scanGroups(source, numerals, 10, buffer, numerals.separator)) return undefined;
  const hasPoint = accept(source, numerals.point);
  const places = hasPoint ? scanDigits(source, numerals.digits, 10, buffer) : 0;
  if (buffer.count === 0) return undefined;
  if (!hasReadableLength(buffer)) return 'refused';
  const hasExponent = !isLetter(peekCodePoint(source, 1)) && (accept(source, 'e') || accept(source, 'E'));
  const exponent = hasExponent ? readExponent(source, symbols) : 0;
  if (exponent === undefined) return 'refused';
  const digits = sign * BigInt(buffer.toInteger(10));
  if (digits === 0n && (lookingAt(source, 'x', 0) || lookingAt(source, 'X', 0))) return 'refused';
  return { digits, exponent: exponent - places, isInteger: !hasPoint && !hasExponent };
}

function readExponent(source: Cursor, symbols: NumberSymbols): number | undefined {
  const sign = readMinus(source, symbols) ? -1n : 1n;
  const size = readInteger(source, symbols);
  return size === undefined || size > MAX_EXPONENT ? undefined : Number(sign * size);
}
