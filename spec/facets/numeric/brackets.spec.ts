// Signs of two parts, such as `()`.
import test from 'ava';
import {
  float64,
  format,
  formatMoney,
  formatNumber,
  hex,
  int32,
  internal,
  IStringStream,
  locale,
  MoneyPunct,
  numberFormat,
  NumPunct,
  setw,
} from 'imbue-js';
import { get, put } from './support.js';

const [de, en] = [locale('de-DE'), locale('en-US')];

test('a sign of two parts encloses the name too', (t) => {
  const ledger = de.with(MoneyPunct.from(de, { negativeSign: '()' }), NumPunct.from(de, { minusSign: '()' }));
  t.is(formatMoney(-1234.5, ledger, { currencyDisplay: 'name' }), '(1.234,50 Euro)');
  t.is(formatNumber(-5, ledger, { style: 'unit', unit: 'kilometer' }), '(5 km)');
  t.is(formatNumber(-0.05, ledger, { notation: 'scientific' }), '(5E-2)');
  t.is(numberFormat(ledger).tryParse('(5').error.details.reason, 'unclosed');
});

test('it survives numberingSystem in a facet that is built from plain values', (t) => {
  const plain = en.with(
    new NumPunct({ minusSign: '()' }),
    new MoneyPunct({ negativeSign: '()', currency: 'USD' }),
  );
  t.is(formatNumber(-5, plain, { numberingSystem: 'arab' }), '(٥)');
  t.regex(formatMoney(-5, plain, { numberingSystem: 'arab' }), /\(٥٫٠٠\)$/);
});

test("a user's otherSystems has the last word, and other signs stand whole", (t) => {
  const own = en.with(NumPunct.from(en, { minusSign: 'minus ', otherSystems: { deva: { minusSign: '~' } } }));
  t.deepEqual([formatNumber(-5, own), formatNumber(-5, own, { numberingSystem: 'deva' })], ['minus 5', '~५']);
});

test('streams and {:L} write and read the brackets of a decimal number', (t) => {
  const ledger = en.with(NumPunct.from(en, { minusSign: '()' }));
  t.is(format(ledger, '{:L} {:L} {:06L} {:L}', -5, -1234n, -5, -2.5e-9), '(5) (1,234) (0005) (2.5e-09)');
  t.is(put(ledger, internal, setw(5), -5, ' ', hex, -255), '(  5) -ff');
  t.deepEqual(
    [get(ledger, '(1,234.5)!', float64), get(ledger, '-5!', int32)],
    [
      [-1234.5, '!'],
      [-5, '!'],
    ],
  );
  const input = new IStringStream('(5 ');
  input.imbue(ledger);
  input.extract(int32);
  t.true(input.fail());
});
