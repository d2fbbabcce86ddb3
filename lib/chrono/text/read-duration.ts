// duration = [sign] digits, with separators [point digits] ["e" [sign] digits] {space} unit
// unit     = ["[" num ["/" den] "]"] (symbol | name)
// time     = duration {space} epoch
import { accept, END, peekCodePoint, stateAfter } from '../../../facets/cursor.js';
import type { Cursor } from '../../../facets/cursor.js';
import type { FacetSource } from '../../../facets/facet.js';
import { Fmt } from '../../../facets/ios.js';
import type { IosFormat } from '../../../facets/ios.js';
import { DigitBuffer } from '../../../facets/numeric/digits/digit-buffer.js';
import { numberSymbolsOf } from '../../../facets/numeric/number-symbols.js';
import type { NumberSymbols } from '../../../facets/numeric/number-symbols.js';
import { hasReadableLength, scanDigits, scanGroups } from '../../../facets/numeric/scan-digits.js';
import { memoize } from '../../../facets/support/memoize.js';
import { CLASSIC_SYMBOLS, DurationPunct, PLURAL_FORMS } from '../../../facets/time/duration-punct.js';
import { NameTree, NO_NAME } from '../../../facets/time/name-tree.js';
import { skipSpace } from '../../../facets/white-space.js';
import { input } from '../../stream/input.js';
import type { Ios } from '../../stream/ios.js';
import type { AnyCount, Scale } from '../counts/count.js';
import { namedPeriods } from './named-units.js';
import { countOfSeconds } from '../counts/seconds.js';

type Fraction = readonly [num: bigint, den: bigint];

const MAX_EXPONENT = 1000;

/** Extracts a duration in any unit, as a count of `scale`. With a clock's name, that clock's epoch must follow. */
export function extractCount(stream: Ios, scale: Scale, clock?: string): AnyCount | undefined {
  return input(stream, false, (source, ios) => {
    const count = readCount(source, ios, scale);
    const isWhole = count !== undefined && (clock === undefined || readEpoch(source, ios.getloc(), clock));
    return { value: isWhole ? count : undefined, state: stateAfter(source, isWhole) };
  });
}

function readCount(source: Cursor, ios: IosFormat, scale: Scale): AnyCount | undefined {
  // In hexadecimal, "1fs" could be 31 seconds or a femtosecond.
  if (ios.flags() & (Fmt.hex | Fmt.oct)) return undefined;
  const locale = ios.getloc();
  const symbols = numberSymbolsOf(locale);
  const number = readNumber(source, symbols);
  if (!number) return undefined;
  skipSpace(source, locale);
  const factor = accept(source, '[') ? readFactor(source, symbols) : ([1n, 1n] as const);
  if (!factor) return undefined;
  const { value, end } = unitTreeOf(locale.use(DurationPunct)).match(source, 0);
  if (value === NO_NAME || isLetter(peekCodePoint(source, end))) return undefined;
  source.skip(end);
  const { num, den } = namedPeriods()[value]!;
  return countOfSeconds(number[0] * factor[0] * num, number[1] * factor[1] * den, scale);
}

function readNumber(source: Cursor, symbols: NumberSymbols): Fraction | undefined {
  const { numerals } = symbols;
  const sign = readSign(source, symbols);
  const buffer = new DigitBuffer();
  if (!scanGroups(source, numerals, 10, buffer, numerals.separator)) return undefined;
  const places = accept(source, numerals.point) ? scanDigits(source, numerals.digits, 10, buffer) : 0;
  if (!hasReadableLength(buffer)) return undefined;
  const exponent = readExponent(source, symbols);
  if (exponent === undefined || Math.abs(exponent) > MAX_EXPONENT) return undefined;
  const digits = sign * BigInt(buffer.toInteger(10));
  const power = 10n ** BigInt(Math.abs(exponent - places));
  return exponent < places ? [digits, power] : [digits * power, 1n];
}

function readSign(source: Cursor, { minus, plus }: NumberSymbols): bigint {
  const sign = [minus, '-', plus, '+'].findIndex((each) => accept(source, each));
  return sign === 0 || sign === 1 ? -1n : 1n;
}

/** An `e` before a letter starts a unit, as in "5Es". */
function readExponent(source: Cursor, symbols: NumberSymbols): number | undefined {
  if ((source.peek(0) | 0x20) !== 0x65 || isLetter(peekCodePoint(source, 1))) return 0;
  source.skip(1);
  const sign = readSign(source, symbols);
  const size = readInteger(source, symbols);
  return size === undefined ? undefined : Number(sign * size);
}

function readInteger(source: Cursor, { numerals }: NumberSymbols): bigint | undefined {
  const buffer = new DigitBuffer();
  scanDigits(source, numerals.digits, 10, buffer);
  return hasReadableLength(buffer) ? BigInt(buffer.toInteger(10)) : undefined;
}

function readFactor(source: Cursor, symbols: NumberSymbols): Fraction | undefined {
  const num = readInteger(source, symbols);
  const den = accept(source, '/') ? readInteger(source, symbols) : 1n;
  return num && den && accept(source, ']') ? [num, den] : undefined;
}

/** Whether a word would go on. Scripts without case may set no space between words. */
function isLetter(code: number): boolean {
  return code !== END && /\p{LC}/u.test(String.fromCodePoint(code));
}

/** Every word for a unit, with its place among the named periods. Case matters: `ms` is not `Ms`. */
const unitTreeOf = /* @__PURE__ */ memoize((punct: DurationPunct) => {
  const tree = new NameTree((code) => code);
  namedPeriods().forEach(({ unit }, index) => {
    for (const form of PLURAL_FORMS) tree.add(punct.unitName(unit, form), index, 0);
    tree.add(punct.symbol(unit), index, 0);
    tree.add(CLASSIC_SYMBOLS[unit], index, 1);
    if (unit === 'microseconds') for (const symbol of ['us', '\u03bcs']) tree.add(symbol, index, 1);
  });
  return tree;
});

function readEpoch(source: Cursor, locale: FacetSource, clock: string): boolean {
  const epoch = locale.use(DurationPunct).epoch(clock);
  if (epoch === '') return true;
  skipSpace(source, locale);
  return accept(source, epoch);
}
