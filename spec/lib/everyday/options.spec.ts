import test from 'ava';
import { formatNumber, locale } from 'imbue-js';

test('a one-shot call never takes the options of an earlier one', (t) => {
  const en = locale('en');
  t.is(formatNumber(1.5, en, Object.create({ maximumFractionDigits: 0 })), '2');
  t.is(formatNumber(1.5, en), '1.5');
  const options = { minimumFractionDigits: 2 };
  t.is(formatNumber(1.5, en, options), '1.50');
  options.minimumFractionDigits = 3;
  t.is(formatNumber(1.5, en, options), '1.500');
});

test('options that differ only in a value, or in its type, get different formats', (t) => {
  const en = locale('en');
  t.is(formatNumber(1234.5, en, { useGrouping: false }), '1234.5');
  t.is(formatNumber(1234.5, en, { useGrouping: undefined }), '1,234.5');
  t.is(formatNumber(1.5, en, { minimumFractionDigits: 2 }), '1.50');
  t.throws(() => formatNumber(1.5, en, { minimumFractionDigits: '2' as never }), { instanceOf: RangeError });
  t.is(formatNumber(1.5, en, { minimumFractionDigits: 2, signDisplay: 'always' }), '+1.50');
  t.is(formatNumber(1.5, en, { minimumFractionDigits: 2 }), '1.50');
});
