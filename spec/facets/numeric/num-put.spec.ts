import test from 'ava';
import { boolalpha, fixed, float32, float64, hex, hexfloat, int8, int16, int64, internal } from 'imbue-js';
import { IosBase, left, Locale, locale, NumPunct, NumPut, oct, pointer, scientific, setfill } from 'imbue-js';
import { setprecision, setw, showbase, showpoint, showpos, uint8, uint64, uppercase } from 'imbue-js';
import type { IosFormat, Numeric, Sink } from 'imbue-js';
import { put } from './support.js';

const C = Locale.classic;
const en = locale('en');

test('a bare number is an integer until something asks for a float', (t) => {
  t.is(put(C, 1234567), '1234567');
  t.is(put(C, float64(1234567)), '1.23457e+06');
  t.is(put(C, fixed, setprecision(2), 5, ' ', 5.5, ' ', 5n), '5.00 5.50 5');
  t.is(put(C, showpoint, 5), '5.00000');
  t.is(put(C, -0, ' ', 2 ** 53), '-0 9.0072e+15');
});

test('floats round their exact binary value', (t) => {
  t.is(put(C, fixed, setprecision(0), 2.5, ' ', 3.5, ' ', setprecision(2), 1.005), '2 4 1.00');
  t.is(put(C, setprecision(12), float32(0.1)), '0.10000000149');
  t.is(put(C, fixed, setprecision(0), 1e23), `${BigInt(1e23)}`);
});

test('a bigint has any size, and keeps its sign in every base', (t) => {
  t.is(put(en, -(10n ** 30n)), `-1${',000'.repeat(10)}`);
  t.is(put(C, hex, showbase, -255n, ' ', -255, ' ', int16(-1), ' ', int8(-1)), '-0xff -0xff 0xffff 0xff');
});

test('booleans', (t) => {
  t.is(put(C, showpos, true), '+1');
  t.is(put(C, setw(3), false), '  0');
  t.is(put(C, boolalpha, setw(8), true), 'true');
  t.is(put(C.with(new NumPunct({ truename: 'ja', falsename: 'nein' })), boolalpha, true, false), 'janein');
});

test('the 0 of octal is grouped as a digit, and 0x is not', (t) => {
  t.is(put(en, oct, showbase, 0o777), '0,777');
  t.is(put(en, hex, showbase, 0xfff, ' ', 0xffff, ' ', 0), '0xfff 0xf,fff 0');
});

test('infinity and NaN are C’s in every locale', (t) => {
  t.is(put(en, fixed, uppercase, Infinity, ' ', NaN), 'INF NAN');
  t.is(put(locale('ar-EG'), Infinity), 'inf');
  t.is(put(C, internal, setfill('*'), setw(6), -Infinity), '-**inf');
});

test('pointers ignore the base, the case and the grouping', (t) => {
  t.is(put(en, pointer(0)), '0x0');
  t.is(put(en, oct, uppercase, showpos, pointer(0xabcdef12)), '0xabcdef12');
  t.is(put(en, internal, setfill('0'), setw(8), pointer(255)), '0x0000ff');
});

test('a hex float takes the decimal point and no precision', (t) => {
  t.is(put(locale('de'), hexfloat, setprecision(1), 1 + 1 / 256), '0x1,01p+0');
  t.is(put(C, hexfloat, uppercase, -0.75), '-0X1.8P-1');
});

test('streams use CLDR’s digits, minus sign and minimum grouping', (t) => {
  for (const name of ['ar-EG', 'fa', 'sv', 'es', 'pl', 'bn', 'ff-Adlm']) {
    for (const value of [1234, -12345, -1234567]) {
      t.is(put(locale(name), value), new Intl.NumberFormat(name).format(value), name);
    }
  }
  t.is(put(locale('bn'), scientific, setprecision(1), 150), '১.৫e+০২');
  t.is(put(locale('bn'), hex, 0x1a), '1a');
});

test('width counts code points, and holds for one field', (t) => {
  t.is(put(locale('ff-Adlm'), left, setfill('😀'), setw(3), 1, 2), '𞥑😀😀𞥒');
});

test('a typed value must fit its type', (t) => {
  t.is(put(C, int64(-(2n ** 63n)), ' ', uint64(2n ** 64n - 1n)), `${-(2n ** 63n)} ${2n ** 64n - 1n}`);
  t.throws(() => uint8(256), { instanceOf: RangeError, message: 'uint8 cannot hold 256' });
  for (const make of [() => int8(-129), () => uint8(-1), () => int16(1.5), () => int64(2n ** 63n)]) {
    t.throws(make, { instanceOf: RangeError });
  }
  t.throws(() => int64(2 ** 53), { instanceOf: RangeError });
  t.throws(() => float64('1' as never), { instanceOf: TypeError });
});

test('plain objects drive the facet', (t) => {
  const punct = new NumPunct({ decimalPoint: '·', thousandsSep: '__', grouping: [2] });
  const widths: (number | undefined)[] = [];
  const ios: IosFormat = {
    flags: () => IosBase.fixed | IosBase.showpos,
    precision: () => 1,
    width: (width) => (widths.push(width), 12),
    getloc: () => ({ use: () => punct as never }),
  };
  let text = '';
  new NumPut().put({ write: (part) => (text += part) }, ios, '#', 1234.56);
  t.is(text, '###+12__34·6');
  t.deepEqual(widths, [0]);
});

test('a stream writes through the locale’s NumPut', (t) => {
  class Bracketed extends NumPut {
    protected override doPut(out: Sink, ios: IosFormat, fill: string, value: Numeric): void {
      out.write('[');
      super.doPut(out, ios, fill, value);
      out.write(']');
    }
  }
  t.is(put(en.with(new Bracketed()), 1000, true, 'text', 1n), '[1,000][1]text[1]');
});
