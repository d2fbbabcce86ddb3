import { withCompleteIos } from '../complete-ios.js';
import { Facet, facetOrClassic, StandardFacetId } from '../facet.js';
import type { FacetId, FacetSource } from '../facet.js';
import { Fmt } from '../ios.js';
import type { IosFormat, Sink } from '../ios.js';
import { padField } from '../pad.js';
import { memoize } from '../support/memoize.js';
import { isBareInteger } from '../value-types.js';
import type { Numeric } from '../value-types.js';
import { BINARY64, isNegative } from './digits/binary.js';
import { fixedDigits, generalDigits, hexDigits, scientificDigits } from './digits/float-digits.js';
import type { FloatDigits } from './digits/float-digits.js';
import { NumText } from './num-text.js';
import type { NumberSymbols } from './number-symbols.js';
import { CppNumberStyle } from './text/cpp-style.js';
import { widenedSymbolsOf } from './widened.js';

const DEFAULT_PRECISION = 6;

/** `std::num_put`: writes booleans, numbers and pointers as [facet.num.put.virtuals] says. */
export class NumPut extends Facet {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId('NumPut', 'numeric', () => new NumPut());

  /** Writes `value` by the flags, precision, width and `NumPunct` of `ios`. */
  put(out: Sink, ios: IosFormat, fill: string, value: Numeric): void {
    // Completing a plain `ios` is slow, and only an override can need that.
    if (this.doPut === NumPut.prototype.doPut) this.doPut(out, ios, fill, value);
    else withCompleteIos(ios, this.doPut.bind(this, out, ios, fill, value));
  }

  protected doPut(out: Sink, ios: IosFormat, fill: string, value: Numeric): void {
    out.write(numberField(ios, fill, value));
  }
}

/** What a `NumPut` writes if nothing overrides it. */
export function numberField(ios: IosFormat, fill: string, value: Numeric): string {
  const flags = ios.flags();
  // The functions that a decimal number passes through are kept small, so that engines inline them.
  if (typeof value !== 'number') return typedField(ios, fill, value, flags);
  const isFloat = flags & (Fmt.floatfield | Fmt.showpoint) || !isBareInteger(value);
  return isFloat ? floatField(ios, fill, value, flags) : integerField(ios, fill, value, flags);
}

function typedField(ios: IosFormat, fill: string, value: Exclude<Numeric, number>, flags: number): string {
  switch (typeof value) {
    case 'bigint':
      return integerField(ios, fill, value, flags);
    case 'boolean': {
      if (!(flags & Fmt.boolalpha)) return integerField(ios, fill, Number(value), flags);
      // The standard pads no name, and leaves the width for the next field.
      const { truename, falsename } = widenedSymbolsOf(ios.getloc());
      return value ? truename : falsename;
    }
  }
  if (value.kind === 'float') return floatField(ios, fill, Number(value.value), flags);
  if (value.kind === 'pointer') {
    const { widen } = widenedSymbolsOf(ios.getloc());
    return padField(ios, fill, widen('0x'), widen(value.value.toString(16)));
  }
  // %o and %x take their argument as unsigned, and an unsigned type has no plus sign.
  const wraps = value.value < 0 && radixOf(flags) !== 10;
  const integer = wraps ? BigInt.asUintN(value.bits, BigInt(value.value)) : value.value;
  return integerField(ios, fill, integer, value.kind === 'signed' ? flags : flags & ~Fmt.showpos);
}

function radixOf(flags: number): number {
  const base = flags & Fmt.basefield;
  return base === Fmt.hex ? 16 : base === Fmt.oct ? 8 : 10;
}

function integerField(ios: IosFormat, fill: string, value: number | bigint, flags: number): string {
  const radix = radixOf(flags);
  if (radix === 10) return decimalField(ios, fill, value, flags, false);
  const symbols = widenedSymbolsOf(ios.getloc());
  const magnitude = value < 0 ? -value : value;
  const showBase = flags & Fmt.showbase && magnitude > 0;
  const digits = (showBase && radix === 8 ? '0' : '') + magnitude.toString(radix);
  const groups = symbols.numerals.groupsOf(digits).map((group) => cased(group, flags, symbols));
  const head =
    (value < 0 ? symbols.minus : '') + (showBase && radix === 16 ? cased('0x', flags, symbols) : '');
  return padField(ios, fill, head, groups.join(symbols.numerals.separator));
}

function floatField(ios: IosFormat, fill: string, value: number, flags: number): string {
  const isHex = (flags & Fmt.floatfield) === Fmt.floatfield && Number.isFinite(value);
  return isHex ? hexFloatField(ios, fill, value, flags) : decimalField(ios, fill, value, flags, true);
}

function hexFloatField(ios: IosFormat, fill: string, value: number, flags: number): string {
  const symbols = widenedSymbolsOf(ios.getloc());
  const sign = isNegative(value) ? symbols.minus : flags & Fmt.showpos ? symbols.plus : '';
  const { whole, fraction, exponent = '' } = hexDigits(Math.abs(value), undefined, BINARY64);
  const point = fraction !== '' || flags & Fmt.showpoint ? symbols.numerals.point : '';
  const field = cased(whole, flags, symbols) + point + cased(fraction + exponent, flags, symbols);
  // Internal padding follows the sign, and follows 0x only where there is none.
  const base = cased('0x', flags, symbols);
  return sign === '' ? padField(ios, fill, base, field) : padField(ios, fill, sign, base + field);
}

function cased(ascii: string, flags: number, { widen }: NumberSymbols): string {
  return widen(flags & Fmt.uppercase ? ascii.toUpperCase() : ascii);
}

/** A locale's `NumText`, and the style of its last integer or float, which the next one usually shares. */
class DecimalOutput {
  readonly facet: NumText;
  readonly #locale: FacetSource;
  readonly #last: ({ flags: number; precision: number; style: CppNumberStyle } | undefined)[] = [];

  constructor(locale: FacetSource) {
    this.facet = facetOrClassic(locale, NumText);
    this.#locale = locale;
  }

  styleFor(flags: number, precision: number, asFloat: boolean): CppNumberStyle {
    const slot = asFloat ? 1 : 0;
    const last = this.#last[slot];
    if (last && last.flags === flags && last.precision === precision) return last.style;
    const style = streamStyle(this.#locale, flags, precision < 0 ? DEFAULT_PRECISION : precision, asFloat);
    this.#last[slot] = { flags, precision, style };
    return style;
  }
}

const decimalOutputOf = /* @__PURE__ */ memoize((locale: FacetSource) => new DecimalOutput(locale));

function decimalField(
  ios: IosFormat,
  fill: string,
  value: number | bigint,
  flags: number,
  asFloat: boolean,
): string {
  const output = decimalOutputOf(ios.getloc());
  const style = output.styleFor(flags, ios.precision(), asFloat);
  const text = output.facet.format(value, style);
  return flags & Fmt.internal
    ? padAfter(style.signLength(text), ios, fill, text)
    : padField(ios, fill, '', text);
}

function padAfter(signLength: number, ios: IosFormat, fill: string, text: string): string {
  return padField(ios, fill, text.slice(0, signLength), text.slice(signLength));
}

function streamStyle(
  locale: FacetSource,
  flags: number,
  precision: number,
  asFloat: boolean,
): CppNumberStyle {
  const symbols = widenedSymbolsOf(locale);
  const showPoint = (flags & Fmt.showpoint) !== 0;
  return new CppNumberStyle('stream', locale, symbols, {
    asFloat,
    digitsOf(magnitude: number): FloatDigits {
      if (flags & Fmt.fixed) return fixedDigits(magnitude, precision);
      if (flags & Fmt.scientific) return scientificDigits(magnitude, precision);
      return generalDigits(magnitude, precision, showPoint);
    },
    fixedPlaces: flags & Fmt.fixed ? precision : 0,
    showPoint,
    upperCase: (flags & Fmt.uppercase) !== 0,
    positiveSign: flags & Fmt.showpos ? symbols.plus : '',
  });
}
