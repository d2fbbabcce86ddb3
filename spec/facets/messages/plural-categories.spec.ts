import test from 'ava';
import { Messages } from '../../../facets/messages/messages.js';

/** The texts of one entry, for each count. */
function textsOf(language: string, entry, counts, { Kind = Messages, pluralForms = undefined } = {}) {
  const catalogs = { app: { [language]: { pluralForms, messages: { file: entry } } } };
  const messages = new Kind({ catalogs, fallbacks: [language] });
  return counts.map((count) => messages.get(messages.open('app'), 'file', { count })).join(' ');
}

const RUSSIAN = ['файл', 'файла', 'файлов'];

test("without a rule, a list of more than two forms follows the language's", (t) => {
  const counts = [0, 1, 2, 5, 11, 21, 22];
  const expected = 'файлов файл файла файлов файлов файл файла';
  t.is(textsOf('ru', RUSSIAN, counts), expected);
  t.is(textsOf('ru_RU.UTF-8', RUSSIAN, counts, { pluralForms: 'nplurals=3;' }), expected);
  t.is(textsOf('ru', [...RUSSIAN, 'for fractions'], counts), expected);
  t.is(textsOf('cs', ['a', 'b', 'c'], [1, 4, 5]), 'a b c');
  t.is(textsOf('cs', ['a', 'b', 'fraction', 'c'], [1, 4, 5]), 'a b c');
  t.is(textsOf('ar', [...'012345'], [0, 1, 2, 3, 11, 100]), '0 1 2 3 4 5');
  t.is(textsOf('fr', ['a', 'de', 'b'], [0, 2, 2_000_000]), 'a b de');
});

test('a count beyond 2^53 keeps its last digits', (t) => {
  t.is(textsOf('ru', RUSSIAN, [10n ** 19n + 1n, 10n ** 19n + 3n, 10n ** 19n]), 'файл файла файлов');
  t.is(textsOf('en', { one: 'a', other: 'b' }, [10n ** 19n + 1n]), 'b');
});

test("a list of two keeps gettext's default, and a declared rule outranks the language", (t) => {
  t.is(textsOf('ru', ['a', 'b'], [1, 21]), 'a b');
  t.is(textsOf('ru', RUSSIAN, [0], { pluralForms: 'nplurals=3; plural=n%3' }), 'файл');
});

test('a single form serves every count only where one is all there is', (t) => {
  t.is(textsOf('ja', ['件'], [1, 5]), '件 件');
  t.is(textsOf('tr', ['dosya'], [5], { pluralForms: 'nplurals=1' }), 'dosya');
  t.is(textsOf('ru', ['файл'], [1, 5]), 'файл file');
  t.is(textsOf('tlh', ['teywI'], [1, 5]), 'teywI file');
});

test('forms that do not fit the language throw, unless all are empty', (t) => {
  for (const [language, length, message] of [
    ['de', 3, /"file" has 3 plural forms, but "de" has 2 \(one, other\): give the catalog a Plural-Forms/],
    ['ru', 5, /has 3 \(one, few, many\)/],
    ['ar', 4, /has 6/],
    ['lv_LV', 3, /zero form first in CLDR and last in gettext/],
  ] as const) {
    t.throws(() => textsOf(language, Array(length).fill('x'), [1]), { code: 'bad-data', message });
    t.is(textsOf(language, Array(length).fill(''), [1]), 'file');
  }
});

test('forms keyed by category take fractions, and fall back to other', (t) => {
  const entry = { one: 'файл', few: 'файла', many: 'файлов', other: 'дробь' };
  t.is(textsOf('ru', entry, [21, 3, 5n, 1.5, 1.0001, undefined]), 'файл файла файлов дробь дробь файл');
  t.is(textsOf('fr', { one: 'a', other: 'b' }, [0, 1.5, 2, 1_000_000]), 'a a b b');
  t.is(textsOf('pt-PT', { one: 'a', other: 'b' }, [0]), 'b');
  t.is(textsOf('ru', { one: 'a' }, [1, 2]), 'a file');
  t.throws(() => textsOf('ru', RUSSIAN, [1.5]), { message: /needs a whole count, not 1.5/ });
});

test('a faulty entry is refused when the facet is made', (t) => {
  for (const [entry, message] of [
    [{ one: 'a', plural: 'b' }, /"file" has the key "plural": use zero, one/],
    [{ one: 1 }, /not text/],
    [null, /is null/],
  ] as const) {
    t.throws(() => textsOf('en', entry, []), { code: 'bad-data', message });
  }
});

test('a language that CLDR lacks is an error, which an override mends', (t) => {
  class Klingon extends Messages {
    protected override doPluralCategory(count) {
      return (['zero', 'one'] as const)[count] ?? 'other';
    }
  }
  for (const entry of [{ zero: 'a', one: 'b', other: 'c' }, ['a', 'b', 'c']]) {
    for (const language of ['tlh', 'no tag']) {
      t.throws(() => textsOf(language, entry, [1]), { code: 'unsupported', message: /no plural rules for/ });
    }
    t.is(textsOf('tlh', entry, [0, 1, 2], { Kind: Klingon }), 'a b c');
  }
});

test('pluralCategory checks its arguments', (t) => {
  t.is(new Messages().pluralCategory(3, 'ru'), 'few');
  for (const count of ['3', -1, NaN, Infinity]) {
    t.throws(() => new Messages().pluralCategory(count, 'ru'), { instanceOf: RangeError });
  }
  t.throws(() => new Messages().pluralCategory(3), { instanceOf: TypeError });
});
