import test from 'ava';
import { availableLocales, formatDate, locale } from 'imbue-js';
import type { Locale } from 'imbue-js';
import { cldrLocaleNames } from '../../tools/cldr-loader.js';
import { answersOf } from './support.js';

test('every CLDR locale is built in', (t) => {
  t.is(availableLocales().length, 766);
  t.deepEqual(availableLocales(), cldrLocaleNames().toSorted());
});

test('each is the same by name and as a module', async (t) => {
  const compare = async (name: string): Promise<void> => {
    const { default: module } = (await import(`imbue-js/locales/${name}`)) as { default: Locale };
    t.is(locale(name).name(), name);
    t.true(module.equals(locale(name)), name);
    t.is(answersOf(module), answersOf(locale(name)), name);
    const options = { dateStyle: 'full', timeStyle: 'full', timeZone: '+01:00' } as const;
    t.is(formatDate(new Date(0), module, options), formatDate(new Date(0), locale(name), options), name);
  };
  const names = availableLocales();
  // In batches, to stay under the limit on open files.
  while (names.length > 0) await Promise.all(names.splice(0, 50).map(compare));
});
