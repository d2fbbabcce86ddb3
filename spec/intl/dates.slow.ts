import test from 'ava';
import { dateFormat, locale, toDate } from 'imbue-js';
import { withSameCldr } from '../lib/everyday/number-support.js';
import { compare, sampleOf, sharesOf } from './dates.js';

withSameCldr('a sample of every option in every locale equals Intl, and reads back', (t) => {
  const tally = compare(sampleOf(101, 7));
  const { equal, read } = sharesOf(tally);
  t.log(`${tally.texts} texts: ${equal.toFixed(2)}% equal, ${read.toFixed(2)}% read back`);
  t.true(equal >= 97 && read >= 99);
  t.deepEqual([tally.wrong, tally.otherParts, tally.notBack], [[], [], []]);
});

for (const calendar of ['persian', 'islamic-umalqura', 'japanese', 'roc', 'buddhist']) {
  test(`the ${calendar} calendar agrees with Intl's up to 2120`, (t) => {
    const options = {
      calendar,
      year: 'numeric',
      month: 'numeric',
      day: 'numeric',
      era: 'short',
      timeZone: 'UTC',
    };
    const intl = new Intl.DateTimeFormat('en', options);
    const { format, parse } = dateFormat(locale('en'), options);
    const wrong = [];
    for (
      let time = Date.UTC(calendar === 'japanese' ? 1869 : 1800, 0);
      time < Date.UTC(2120, 0);
      time += 5 * 86_400_000
    ) {
      const text = intl.format(time);
      if (format(time) !== text || +toDate(parse(text), { timeZone: 'UTC' }) !== time) wrong.push(text);
    }
    t.deepEqual(wrong, []);
  });
}
