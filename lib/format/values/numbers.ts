import { BINARY64, isNegative } from '../../../facets/numeric/digits/binary.js';
import type { BinaryFormat } from '../../../facets/numeric/digits/binary.js';
import { fixedDigits, generalDigits, hexDigits } from '../../../facets/numeric/digits/float-digits.js';
import { scientificDigits, shortestDigits } from '../../../facets/numeric/digits/float-digits.js';
import type { FloatDigits } from '../../../facets/numeric/digits/float-digits.js';
import { numberSymbolsOf } from '../../../facets/numeric/number-symbols.js';
import { NumText } from '../../../facets/numeric/num-text.js';
import { CppNumberStyle } from '../../../facets/numeric/text/cpp-style.js';
import { describe } from '../../../facets/support/excerpt.js';
import { isBareInteger } from '../../../facets/value-types.js';
import { radixOf } from '../syntax/spec-rules.js';
import { addFill, padText, resolveCount } from './padding.js';
import type { FormatContext } from '../protocol.js';
import type { FormatSpec } from '../syntax/spec.js';
import { displayWidth } from '../unicode/width.js';

const LAST_CODE_POINT = 0x10ffff;
const DEFAULT_PRECISION = 6;

/** A bare number: an integer where the spec or the value says so, and otherwise a float64. */
export function formatBareNumber(value: number, spec: FormatSpec, context: FormatContext): string {
  const { type } = spec;
  const isInteger =
    type === undefined ? spec.precision === undefined && isBareInteger(value) : radixOf(type) || type === 'c';
  if (!isInteger) return formatFloat(value, BINARY64, spec, context);
  if (Number.isSafeInteger(value)) return formatInteger(value, spec, context);
  throw context.error(`The type "${type}" takes a safe integer or a bigint, not ${value}`);
}

/** An integer in the base that its type names, or the character with that code. */
export function formatInteger(value: number | bigint, spec: FormatSpec, context: FormatContext): string {
  const { type } = spec;
  if (type === 'c') {
    if (value < 0 || value > LAST_CODE_POINT) throw context.error(`${describe(value)} is not a code point`);
    return padText(String.fromCodePoint(Number(value)), spec, context);
  }
  const radix = radixOf(type) || 10;
  // An integer has no negative zero.
  if (spec.localized && radix === 10) return formatDecimal(value === 0 ? 0 : value, undefined, spec, context);
  const magnitude = value < 0 ? -value : value;
  let head = signOf(value < 0, spec, context);
  if (spec.alternate && radix !== 10) head += radix !== 8 ? `0${type}` : magnitude > 0 ? '0' : '';
  const whole = radix === 10 ? `${magnitude}` : inCaseOf(type, magnitude.toString(radix));
  if (!spec.localized) return padNumber(head, whole, '0', spec, context);
  return padPunctuated(head, { whole, fraction: '' }, false, spec, context);
}

/** A float, whose shortest and hexadecimal forms depend on its `binary` format. */
export function formatFloat(
  value: number,
  binary: BinaryFormat,
  spec: FormatSpec,
  context: FormatContext,
): string {
  const { type, alternate } = spec;
  if (spec.localized && type !== 'a' && type !== 'A') return formatDecimal(value, binary, spec, context);
  const sign = signOf(isNegative(value), spec, context);
  const precision = resolveCount(spec.precision, context);
  if (!Number.isFinite(value)) {
    return padNumber(sign, inCaseOf(type, Number.isNaN(value) ? 'nan' : 'inf'), undefined, spec, context);
  }
  const digits = floatDigits(Math.abs(value), binary, spec, precision);
  if (spec.localized) return padPunctuated(sign, digits, alternate, spec, context);
  const { whole, fraction, exponent = '' } = digits;
  const body = fraction !== '' || alternate ? whole + '.' + fraction + exponent : whole + exponent;
  return padNumber(sign, body, '0', spec, context);
}

/** An address, in hexadecimal. */
export function formatPointer(address: number | bigint, spec: FormatSpec, context: FormatContext): string {
  return padNumber(inCaseOf(spec.type, '0x'), inCaseOf(spec.type, address.toString(16)), '0', spec, context);
}

function floatDigits(
  magnitude: number,
  binary: BinaryFormat,
  { type, alternate }: FormatSpec,
  precision: number | undefined,
): FloatDigits {
  switch (type) {
    case 'f':
    case 'F':
      return fixedDigits(magnitude, precision ?? DEFAULT_PRECISION);
    case 'e':
    case 'E':
      return digitsInCaseOf(type, scientificDigits(magnitude, precision ?? DEFAULT_PRECISION));
    case 'g':
    case 'G':
      return digitsInCaseOf(type, generalDigits(magnitude, precision ?? DEFAULT_PRECISION, alternate));
    case 'a':
    case 'A':
      return digitsInCaseOf(type, hexDigits(magnitude, precision, binary));
    default:
      return precision === undefined
        ? shortestDigits(magnitude, binary)
        : generalDigits(magnitude, precision, false);
  }
}

function inCaseOf(type: string | undefined, text: string): string {
  return type !== undefined && type <= 'Z' ? text.toUpperCase() : text;
}

function digitsInCaseOf(type: string, { whole, fraction, exponent = '' }: FloatDigits): FloatDigits {
  return { whole, fraction: inCaseOf(type, fraction), exponent: inCaseOf(type, exponent) };
}

function signOf(negative: boolean, { sign, localized }: FormatSpec, context: FormatContext): string {
  if (negative) return localized ? numberSymbolsOf(context.locale).minus : '-';
  if (sign === '+') return localized ? numberSymbolsOf(context.locale).plus : '+';
  return sign === ' ' ? ' ' : '';
}

/** A decimal number with `L`, by the locale's `NumText`. An integer has no `binary` format. */
function formatDecimal(
  value: number | bigint,
  binary: BinaryFormat | undefined,
  spec: FormatSpec,
  context: FormatContext,
): string {
  const { locale } = context;
  const { type } = spec;
  const symbols = numberSymbolsOf(locale);
  const precision = resolveCount(spec.precision, context);
  const style = new CppNumberStyle('format', locale, symbols, {
    asFloat: binary !== undefined,
    digitsOf: (magnitude) => floatDigits(magnitude, binary ?? BINARY64, spec, precision),
    fixedPlaces: type === 'f' || type === 'F' ? (precision ?? DEFAULT_PRECISION) : 0,
    showPoint: spec.alternate,
    upperCase: type !== undefined && type <= 'Z',
    positiveSign: signOf(false, spec, context),
  });
  const text = locale.use(NumText).format(value, style);
  if (!spec.zeroPad) return padNumber('', text, undefined, spec, context);
  const split = style.signLength(text);
  const zero = style.hasDigitAt(text, split) ? symbols.numerals.digits.localize('0') : undefined;
  return padNumber(text.slice(0, split), text.slice(split), zero, spec, context);
}

/** Writes digits of another base with the locale's punctuation. They stay ASCII. */
function padPunctuated(
  head: string,
  digits: FloatDigits,
  showPoint: boolean,
  spec: FormatSpec,
  context: FormatContext,
): string {
  const { numerals } = numberSymbolsOf(context.locale);
  return padNumber(head, numerals.punctuate(digits, showPoint) + (digits.exponent ?? ''), '0', spec, context);
}

/** The option `0` puts `zero`, if the number has one, between its sign or prefix and its digits. */
function padNumber(
  head: string,
  body: string,
  zero: string | undefined,
  spec: FormatSpec,
  context: FormatContext,
): string {
  const text = head + body;
  const width = resolveCount(spec.width, context);
  if (!width) return text;
  const missing = width - (spec.localized ? displayWidth(text) : text.length);
  if (spec.zeroPad && !spec.align && zero) return head + addFill(body, missing, zero, '>');
  return addFill(text, missing, spec.fill, spec.align ?? '>');
}
