import { Facet, StandardFacetId } from '../facet.js';
import type { FacetId } from '../facet.js';
import { Fmt } from '../ios.js';
import type { IosFormat, Sink } from '../ios.js';
import { padField } from '../pad.js';
import { isBareInteger } from '../value-types.js';
import type { Numeric } from '../value-types.js';
import { BINARY64, isNegative } from './digits/binary.js';
import { fixedDigits, generalDigits, hexDigits, scientificDigits } from './digits/float-digits.js';
import type { FloatDigits } from './digits/float-digits.js';
import { nearestScaled } from './digits/round.js';
import { numberSymbolsOf } from './number-symbols.js';
import type { Numerals } from './numerals.js';

/** `std::num_put`: writes booleans, numbers and pointers as [facet.num.put.virtuals] says. */
export class NumPut extends Facet {
  /** This kind's identity. */
  static readonly id: FacetId = /* @__PURE__ */ new StandardFacetId('NumPut', 'numeric', () => new NumPut());

  /** Writes `value` by the flags, precision, width and `NumPunct` of `ios`. */
  put(out: Sink, ios: IosFormat, fill: string, value: Numeric): void {
    this.doPut(out, ios, fill, value);
  }

  protected doPut(out: Sink, ios: IosFormat, fill: string, value: Numeric): void {
    out.write(numberField(ios, fill, value));
  }
}

/** What a `NumPut` writes if nothing overrides it. */
export function numberField(ios: IosFormat, fill: string, value: Numeric): string {
  switch (typeof value) {
    case 'number': {
      const asksForFloat = ios.flags() & (Fmt.floatfield | Fmt.showpoint);
      if (asksForFloat || !isBareInteger(value)) return floatField(ios, fill, value);
      return integerField(ios, fill, value, true);
    }
    case 'bigint':
      return integerField(ios, fill, value, true);
    case 'boolean': {
      if (!(ios.flags() & Fmt.boolalpha)) return integerField(ios, fill, Number(value), true);
      // The standard pads no name, and leaves the width for the next field.
      const { truename, falsename } = numberSymbolsOf(ios.getloc());
      return value ? truename : falsename;
    }
  }
  if (value.kind === 'float') return floatField(ios, fill, Number(value.value));
  if (value.kind === 'pointer') return padField(ios, fill, '0x', value.value.toString(16));
  // %o and %x take their argument as unsigned.
  const wraps = value.value < 0 && radixOf(ios.flags()) !== 10;
  const integer = wraps ? BigInt.asUintN(value.bits, BigInt(value.value)) : value.value;
  return integerField(ios, fill, integer, value.kind === 'signed');
}

function radixOf(flags: number): number {
  const base = flags & Fmt.basefield;
  return base === Fmt.hex ? 16 : base === Fmt.oct ? 8 : 10;
}

function integerField(ios: IosFormat, fill: string, value: number | bigint, signed: boolean): string {
  const flags = ios.flags();
  const { numerals, minus, plus } = numberSymbolsOf(ios.getloc());
  const radix = radixOf(flags);
  const magnitude = value < 0 ? -value : value;
  if (radix === 10) {
    const sign = value < 0 ? minus : signed && flags & Fmt.showpos ? plus : '';
    const text =
      typeof magnitude === 'number'
        ? numerals.writeScaled(magnitude, 0)
        : numerals.write({ whole: `${magnitude}`, fraction: '' });
    return padField(ios, fill, sign, text);
  }
  const showBase = flags & Fmt.showbase && magnitude > 0;
  const whole = (showBase && radix === 8 ? '0' : '') + cased(magnitude.toString(radix), flags);
  const head = (value < 0 ? minus : '') + (showBase && radix === 16 ? cased('0x', flags) : '');
  return padField(ios, fill, head, numerals.punctuate({ whole, fraction: '' }));
}

function floatField(ios: IosFormat, fill: string, value: number): string {
  const flags = ios.flags();
  const { numerals, minus, plus } = numberSymbolsOf(ios.getloc());
  const sign = isNegative(value) ? minus : flags & Fmt.showpos ? plus : '';
  const places = ios.precision();
  const isPlainFixed = (flags & Fmt.floatfield) === Fmt.fixed && places > 0;
  const scaled = isPlainFixed ? nearestScaled(Math.abs(value), places) : -1;
  if (scaled >= 0) return padField(ios, fill, sign, numerals.writeScaled(scaled, places));
  return otherFloatField(ios, fill, sign, value, numerals);
}

function otherFloatField(
  ios: IosFormat,
  fill: string,
  sign: string,
  value: number,
  numerals: Numerals,
): string {
  const flags = ios.flags();
  if (!Number.isFinite(value))
    return padField(ios, fill, sign, cased(Number.isNaN(value) ? 'nan' : 'inf', flags));

  const showPoint = (flags & Fmt.showpoint) !== 0;
  if ((flags & Fmt.floatfield) === Fmt.floatfield) {
    const { whole, fraction, exponent = '' } = hexDigits(Math.abs(value), undefined, BINARY64);
    const text = numerals.punctuate({ whole, fraction: cased(fraction, flags) }, showPoint);
    const field = text + cased(exponent, flags);
    // Internal padding follows the sign, and follows 0x only where there is none.
    const base = cased('0x', flags);
    return sign === '' ? padField(ios, fill, base, field) : padField(ios, fill, sign, base + field);
  }
  const digits = decimalDigits(Math.abs(value), flags, ios.precision());
  const text = numerals.write(digits, showPoint);
  if (digits.exponent === undefined) return padField(ios, fill, sign, text);
  return padField(ios, fill, sign, text + numerals.digits.localize(cased(digits.exponent, flags)));
}

function decimalDigits(magnitude: number, flags: number, requested: number): FloatDigits {
  const precision = requested < 0 ? 6 : requested;
  if (flags & Fmt.fixed) return fixedDigits(magnitude, precision);
  if (flags & Fmt.scientific) return scientificDigits(magnitude, precision);
  return generalDigits(magnitude, precision, (flags & Fmt.showpoint) !== 0);
}

function cased(text: string, flags: number): string {
  return flags & Fmt.uppercase ? text.toUpperCase() : text;
}
