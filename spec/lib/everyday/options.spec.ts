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
