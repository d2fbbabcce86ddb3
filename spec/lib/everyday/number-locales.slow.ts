import test from 'ava';
import { availableLocales, locale, numberFormat } from 'imbue-js';
import { resolvesExactly, sameCldr } from './number-support.js';

const VALUES = [0, 0.125, 1234, -12345.5, 1234567890.125, -Infinity];

test('every locale writes numbers and percents as Intl does, and reads them back', (t) => {
  for (const name of availableLocales()) {
    for (const style of ['decimal', 'percent'] as const) {
      const options = {
        style,
        maximumFractionDigits: 3,
        signDisplay: style === 'percent' ? 'always' : 'auto',
      } as const;
      const { format, parse } = numberFormat(locale(name), options);
      const texts = VALUES.map(format);
      t.deepEqual(texts.map(parse), VALUES, name);
      if (!sameCldr || !resolvesExactly(name)) continue;
      t.deepEqual(texts, VALUES.map(new Intl.NumberFormat(name, options).format), name);
    }
  }
});
