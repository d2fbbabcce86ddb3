import test from 'ava';
import { availableLocales } from 'imbue-js';
import { convert, imbue, printed } from './support.js';

test('show works in every locale', (t) => {
  t.deepEqual(
    availableLocales().filter((name) => imbue('show', [name]).status !== 0),
    [],
  );
});

test('convert carries every field through a spread of locales', (t) => {
  const dates = printed(
    '1931-03-09',
    '',
    '2031-12-24T00:05',
    '2031-03-09T21:40:05.123456789-03:30',
    '12:40:05',
  );
  for (const name of availableLocales().filter((_, i) => i % 6 === 0)) {
    const there = convert(`--as date --from C --to ${name}`, dates.out);
    t.deepEqual(convert(`--as date --from ${name} --to C`, there.out), dates, name);
  }
});
