import test from 'ava';
import { formatMoney, formatNumber, locale, LocaleError, localeFromCldr } from 'imbue-js';
import type { CldrLoader } from 'imbue-js';
import { answersOf, load } from './support.js';

/** A loader that passes the JSON text of one file through `edit`. */
function editing(file: string, edit: (json: string) => string): CldrLoader {
  return (path) => (path === file ? JSON.parse(edit(JSON.stringify(load(path)))) : load(path));
}

test('the built-in table holds what the JSON does, and resolves names alike', (t) => {
  for (const name of ['de-DE', 'zh-TW', 'pt-FR', 'ar-EG-u-nu-latn', 'en-u-cu-eur-nu-arab']) {
    t.is(answersOf(localeFromCldr(name, load)), answersOf(locale(name)), name);
  }
});

test('the application’s own data decides', (t) => {
  const mine = localeFromCldr(
    'de',
    editing('main/de/numbers', (json) => json.replace('"group":"."', '"group":"_"')),
  );
  t.is(formatNumber(1234.5, mine), '1_234,5');
  t.is(mine.name(), 'de');
  t.false(mine.equals(locale('de')));
});

test('numbers need no other file, and a missing one is named when it is needed', (t) => {
  const cause = new Error('Cannot find module');
  const sparse = localeFromCldr('de-DE', (path) => {
    if (path === 'main/de/numbers') return load(path);
    throw cause;
  });
  t.is(formatNumber(1234.5, sparse), '1.234,5');
  const error = t.throws(() => formatMoney(1, sparse, { currency: 'EUR' }), { code: 'bad-data' });
  t.is(error.message, 'The CLDR data at main/de/currencies is missing');
  t.is(error.cause, cause);
});

test('a damaged file is an error, not a reason to take the parent’s', (t) => {
  for (const [edit, message] of [
    [(json: string) => json.slice(0, -1), /de-CH\/numbers is not valid JSON$/],
    [() => '{}', /de-CH\/numbers has no member main.de-CH$/],
    [
      (json: string) => json.replace('"decimal":', '"other":'),
      /symbols-numberSystem-latn\/decimal is missing$/,
    ],
    [(json: string) => json.replace('"#,##0.###"', '"x"'), /standard is not a number pattern$/],
  ] as const) {
    const loader = editing('main/de-CH/numbers', edit);
    t.throws(() => localeFromCldr('de-CH', loader), { instanceOf: LocaleError, code: 'bad-data', message });
  }
});

test('a locale that the loader lacks is an error that lists the paths tried', (t) => {
  t.throws(() => localeFromCldr('de-AT', () => undefined), {
    code: 'unknown-locale',
    message: 'The loader has no data for "de-AT": tried main/de-AT/numbers, main/de/numbers',
  });
  t.throws(() => localeFromCldr('de', {} as never), { instanceOf: TypeError });
});

test('a malformed name never reaches the loader', (t) => {
  for (const name of ['../x', 'de/../../x', '__proto__', 'constructor', '']) {
    t.throws(() => localeFromCldr(name, () => t.fail()), { code: 'bad-name' });
  }
});
