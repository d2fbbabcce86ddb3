import test from 'ava';
import { dateFormat, locale, moneyFormat } from 'imbue-js';
import { errorMessage } from 'imbue-js/errors';
import {
  durationFormat,
  intervalFormat,
  listFormat,
  ordinalFormat,
  relativeTimeFormat,
  wordsFormat,
} from 'imbue-js/phrases';
import { blurred, moved, ruleOf } from './helpers.js';

const [de, en] = [locale('de-DE'), locale('en-US')];

for (const [format, typed, formatted] of [
  [durationFormat(de), '1 Stunde 30 Minuten', '1 Std., 30 Min.'],
  [intervalFormat(moneyFormat(de)), '10-20', '10,00–20,00\u00a0€'],
  [relativeTimeFormat(de, { numeric: 'auto' }), 'vor 1 Tag', 'gestern'],
  [ordinalFormat(de), ' 22. ', '22.'],
  [wordsFormat(de), 'Zwölf', 'zwölf'],
]) {
  test(`a field formats ${typed}, and warns in German`, (t) => {
    t.is(blurred(format, typed), formatted);
    const rule = ruleOf(format);
    t.is(rule.textFor(format.parse(typed)), formatted);
    t.is(rule.check(' ').error.code, 'empty');
    const [, example] = errorMessage(rule.check('?').error, rule.model.locale).split(' Beispiel: ');
    t.true(format.tryParse(example).ok);
  });
}

test('a phrase keeps its value from one language to the next', (t) => {
  t.is(moved('zwölf', wordsFormat(de), wordsFormat(en)), 'twelve');
});

test('a value that a phrase would change is an error', (t) => {
  const rule = ruleOf(intervalFormat(dateFormat(de, { dateStyle: 'short' })));
  const [start, end] = [1965, 1966].map((year) => ({ year, month: 3, day: 9 }));
  t.throws(() => rule.textFor({ start, end }), { instanceOf: RangeError, message: /cannot hold/ });
});

test('a format that only writes is no field', (t) => {
  t.throws(() => ruleOf(listFormat(de)), { instanceOf: TypeError, message: /tryParse/ });
});
