import test from 'ava';
import { availableLocales, locale, numberFormat } from 'imbue-js';
import { compare, sampleOf } from '../../intl/numbers.js';
import { resolvesExactly, withSameCldr } from './number-support.js';

const VALUES = [0, 0.125, 1234, -12345.5, 1234567890.125, -Infinity];

const STYLES = [
  { maximumFractionDigits: 3 },
  { maximumFractionDigits: 3, style: 'percent', signDisplay: 'always' },
] as const;

test('every locale reads back its numbers and percents', (t) => {
  for (const name of availableLocales()) {
    for (const options of STYLES) {
      const { format, parse } = numberFormat(locale(name), options);
      t.deepEqual(VALUES.map(format).map(parse), VALUES, name);
    }
  }
});

withSameCldr('every locale writes them as Intl does', (t) => {
  for (const name of availableLocales().filter(resolvesExactly)) {
    for (const options of STYLES) {
      const theirs = VALUES.map(new Intl.NumberFormat(name, options).format);
      t.deepEqual(VALUES.map(numberFormat(locale(name), options).format), theirs, name);
    }
  }
});

withSameCldr('a sample of all options in all locales agrees with Intl in both directions', (t) => {
  const { texts, different, refused, wrong } = compare(sampleOf(37));
  t.true(texts > 100_000);
  t.true(different.length / texts <= 0.03, `${different.length} differ`);
  t.true(refused.length / texts <= 0.01, `${refused.length} are refused`);
  t.deepEqual(wrong, []);
});

test('every locale reads back its own compact text, of every size', (t) => {
  const values = Array.from({ length: 15 }, (_, power) =>
    [1, -3, 2].map((digit) => digit * 10 ** (power + 3)),
  ).flat();
  const wrong = [];
  for (const name of availableLocales()) {
    for (const options of [{}, { compactDisplay: 'long' }, { style: 'currency', currency: 'USD' }] as const) {
      const { format, tryParse } = numberFormat(locale(name), { notation: 'compact', ...options });
      wrong.push(
        ...values.flatMap((value) =>
          tryParse(format(value)).value === value ? [] : `${name} ${format(value)}`,
        ),
      );
    }
  }
  t.deepEqual(wrong, []);
});
