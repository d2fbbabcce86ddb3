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
