import test from 'ava';
import fc from 'fast-check';
import { LocaleError, matchLocale } from 'imbue-js';
import { check, textOf } from '../support/property.js';

const NONE = 'none';

function table(title, rows) {
  test(title, (t) => {
    for (const [requested, supported, expected] of rows) {
      t.is(matchLocale(requested, supported.split(' '), NONE), expected, `${requested} among ${supported}`);
    }
  });
}

table('weights come first, and then the order', [
  ['da, fr-CH;q=0.9', 'en fr', 'fr'],
  ['en;q=0.2, fr;q=0.8', 'en fr', 'fr'],
  ['fr, en', 'en fr', 'fr'],
  ['de-CH, en', 'en de', 'de'],
  [' en ; Q = 0.5 ,, FR-ca;q=1.000', 'en fr', 'fr'],
  [['da', 'fr-CH', 'en'], 'en fr', 'fr'],
  [[new Intl.Locale('fr', { calendar: 'buddhist' })], 'en fr', 'fr'],
  ['da', 'en fr', NONE],
]);

table('the nearest region wins', [
  ['de-AT', 'de de-CH de-AT', 'de-AT'],
  ['de-DE', 'de de-DE', 'de-DE'],
  ['de', 'de-DE de', 'de'],
  ['de-AT', 'de-CH de-DE de', 'de'],
  ['de-AT', 'de-CH de-DE', 'de-DE'],
  ['de-AT', 'en de-CH', 'de-CH'],
  ['pt', 'pt-PT pt-BR', 'pt-BR'],
  ['pt-AO', 'pt-BR pt-PT', 'pt-PT'],
  ['en-AU', 'en-US en-GB', 'en-GB'],
  ['en-US', 'en-GB en', 'en'],
  ['es-MX', 'es-ES es-419', 'es-419'],
]);

table('another script will not do', [
  ['zh-TW', 'zh-CN zh-Hant', 'zh-Hant'],
  ['zh-Hant', 'zh zh-HK zh-TW', 'zh-TW'],
  ['zh-TW', 'zh', NONE],
  ['zh-TW, zh;q=0.9', 'zh', 'zh'],
  ['sr-Latn-RS', 'sr', NONE],
]);

table('other spellings of a language match, and the result is spelled as offered', [
  ['iw-IL', 'en he', 'he'],
  ['no', 'en nb', 'nb'],
  ['nb-NO', 'en no', 'no'],
  ['de-de-u-rg-chzzzz-x-mine', 'de_DE.UTF-8', 'de_DE.UTF-8'],
  ['de', 'de-u-nu-arab', 'de-u-nu-arab'],
  ['tlh', 'en tlh', 'tlh'],
]);

table('a weight of 0 refuses', [
  ['fr;q=0', 'en fr', NONE],
  ['fr-CH, fr;q=0.000', 'fr fr-CA', NONE],
  ['fr-CH, fr;q=0', 'fr fr-CH', 'fr-CH'],
  ['en, en-US;q=0', 'en-US en-GB', 'en-GB'],
  ['*;q=0', 'en', NONE],
  ['fil, fi;q=0', 'fil-PH', 'fil-PH'],
]);

test('* means the fallback, unless that is refused', (t) => {
  t.is(matchLocale('da, *;q=0.5, fr;q=0.1', ['fr', 'en'], 'en'), 'en');
  t.is(matchLocale('*, en;q=0', ['en', 'fr'], 'en'), 'fr');
});

table('what is malformed or past the limits is passed over', [
  ['en;q=2, en;q=high, en;q=-1, ../en, __proto__, fr;q=0.1', 'en fr', 'fr'],
  [`${'da,'.repeat(63)}fr`, 'fr', 'fr'],
  [`${'da,'.repeat(64)}fr`, 'fr', NONE],
  [`${' '.repeat(4094)}fil`, 'fi fil', NONE],
  [`fr,${'x'.repeat(1e7)}`, 'fr', 'fr'],
  ...[undefined, null, '', 5, {}, [null, 5]].map((requested) => [requested, 'en', NONE]),
]);

test('no text from a client makes it throw', (t) => {
  const pieces = [
    'en',
    'fr',
    '-',
    '_',
    'CH',
    'u',
    'x',
    'cf',
    'Latn',
    ',',
    ';',
    'q=',
    '0',
    '.5',
    '*',
    ' ',
    '@',
  ];
  const answers = ['en', 'fr-CH', NONE];
  const isAnswered = (header) => answers.includes(matchLocale(header, ['en', 'fr-CH'], NONE));
  t.notThrows(() => check(fc.property(textOf(pieces), isAnswered), 1000));
});

test("a mistake in the application's list is an error", (t) => {
  t.throws(() => matchLocale('en', ['en', 'english!'], 'en'), { instanceOf: LocaleError, code: 'bad-name' });
  t.throws(() => matchLocale('en', 'en', 'en'), { instanceOf: TypeError, message: /a list of tags/ });
});
