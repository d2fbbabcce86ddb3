import test from 'ava';
import { bool, float32, float64, int8, int32, int64, IosBase, Locale, locale, NumGet } from 'imbue-js';
import { NumPunct, pointer, uint8, uint64 } from 'imbue-js';
import type { NumericType } from 'imbue-js';

const { goodbit, eofbit, failbit } = IosBase;

/** Drives the facet with plain objects, and gives the value, the state and the text left. */
function read(text: string, type: NumericType<unknown>, loc = Locale.classic, flags: number = IosBase.dec) {
  let index = 0;
  const { value, state } = new NumGet().get(
    {
      peek: (ahead) => (index + ahead < text.length ? text.charCodeAt(index + ahead) : -1),
      skip: (count) => void (index += count),
    },
    { flags: () => flags, precision: () => 6, width: () => 0, getloc: () => loc },
    type,
  );
  return [value, state, text.slice(index)];
}

test('hex floats are read, and infinity and NaN are not', (t) => {
  t.deepEqual(read('-0x1.8p+1 ', float64), [-3, goodbit, ' ']);
  t.deepEqual(read('0X.1', float64), [1 / 16, eofbit, '']);
  t.deepEqual(read('0x1.000001000001p0', float32), [1 + 2 ** -23, eofbit, '']);
  t.deepEqual(read('0x1p', float64), [0, failbit | eofbit, '']);
  for (const text of ['inf', 'nan', '∞']) t.deepEqual(read(text, float64), [0, failbit, text]);
});

test('underflow succeeds and overflow fails', (t) => {
  t.deepEqual(read('5e-324', float64), [5e-324, eofbit, '']);
  t.deepEqual(read('-1e-400', float64), [-0, eofbit, '']);
  t.deepEqual(read('1e-45', float32), [2 ** -149, eofbit, '']);
  t.deepEqual(read('0e99999999999999999999', float64), [0, eofbit, '']);
  for (const text of ['-1e39', '-1e99999999999999999999', '-0x1p99999999999']) {
    t.deepEqual(read(text, float32), [-Infinity, failbit | eofbit, '']);
  }
});

test('an integer out of range gives the nearest bound', (t) => {
  t.deepEqual(read('-128', int8), [-128, eofbit, '']);
  t.deepEqual(read('-129', int8), [-128, failbit | eofbit, '']);
  t.deepEqual(read('256', uint8), [255, failbit | eofbit, '']);
  t.deepEqual(read('-1', uint8), [255, eofbit, '']);
  t.deepEqual(read('-0', int32), [0, eofbit, '']);
  t.deepEqual(read('9007199254740993', int64), [9007199254740993n, eofbit, '']);
  t.deepEqual(read(`${2n ** 64n}`, uint64), [2n ** 64n - 1n, failbit | eofbit, '']);
});

test('a field of 10,000 digits fails, and a longer one is not read to its end', (t) => {
  t.deepEqual(read('1'.padStart(9_999, '0'), int32), [1, eofbit, '']);
  for (const type of [int32, float64]) {
    t.is(read('1'.padStart(10_000, '0'), type)[1], failbit | eofbit);
    for (const text of ['1'.repeat(1e6), `1${',000'.repeat(250_000)}`, ','.repeat(1e6)]) {
      const [, state, rest] = read(text, type, locale('en'));
      t.is(state, failbit);
      t.true((rest as string).length > 980_000);
    }
  }
  t.is(read(`0.${'1'.repeat(1e6)}`, float64)[1], failbit);
  t.is(read(`1e${'0'.repeat(1e6)}`, float64)[1], failbit);
});

test('bad grouping fails, and still gives the number', (t) => {
  t.deepEqual(read('1.5', float64, locale('de')), [15, failbit | eofbit, '']);
  t.deepEqual(read('12,34,567', int32, locale('hi')), [1234567, eofbit, '']);
  t.deepEqual(read('1,234', int32), [1, goodbit, ',234']);
});

test('CLDR’s digits and signs are read, and ASCII ones too', (t) => {
  for (const name of ['ar-EG', 'fa', 'sv', 'fr', 'ff-Adlm']) {
    t.deepEqual(read(new Intl.NumberFormat(name).format(-12345.5), float64, locale(name)), [
      -12345.5,
      eofbit,
      '',
    ]);
    t.deepEqual(read('-12', int32, locale(name)), [-12, eofbit, '']);
  }
  t.deepEqual(read('1.234', int32, locale('es')), [1234, eofbit, '']);
  t.deepEqual(read('1 234', int32, locale('fr')), [1, goodbit, ' 234']);
});

test('a separator of several characters is consumed whole or not at all', (t) => {
  const wide = Locale.classic.with(new NumPunct({ thousandsSep: '::', decimalPoint: ':.', grouping: [3] }));
  t.deepEqual(read('1::234:.5', float64, wide), [1234.5, eofbit, '']);
  t.deepEqual(read('1:234', float64, wide), [1, goodbit, ':234']);
});

test('bool names are read only as far as needed', (t) => {
  const names = (text: string, truename: string, falsename: string): unknown[] =>
    read(text, bool, Locale.classic.with(new NumPunct({ truename, falsename })), IosBase.boolalpha);
  // The examples of [facet.num.get.virtuals].
  t.deepEqual(names('a', 'a', 'abb'), [true, eofbit, '']);
  t.deepEqual(names('abc', 'a', 'abb'), [false, failbit, 'c']);
  t.deepEqual(names('1', '1', '0'), [true, goodbit, '']);
  t.deepEqual(names('x', '', ''), [false, failbit, 'x']);
  t.deepEqual(read('2', bool), [true, failbit | eofbit, '']);
});

test('pointers are hexadecimal whatever the flags', (t) => {
  t.deepEqual(read('0x0', pointer), [0n, eofbit, '']);
  t.deepEqual(read('ff ', pointer, Locale.classic, IosBase.oct), [255n, goodbit, ' ']);
});
