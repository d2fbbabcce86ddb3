import test from 'ava';
import { availableLocales, locale, localeFromCldr } from 'imbue-js';
import { answersOf, load } from './support.js';

test('the built-in table holds what the JSON does, in every locale', (t) => {
  for (const name of availableLocales()) {
    t.is(answersOf(localeFromCldr(name, load)), answersOf(locale(name)), name);
  }
});
