import test from 'ava';
import Big from 'big.js';
import {
  asDate,
  asFormatted,
  locale,
  moneyFromJSON,
  MoneyText,
  NumPunct,
  NumText,
  Plurals,
  TimeText,
  translate,
} from 'imbue-js';
import { seconds } from 'imbue-js/chrono';
import { IcuMessages } from 'imbue-js/icu';

const catalogs = {
  shop: {
    de: {
      messages: {
        cart: '{count, plural, one {ein Buch} other {# Bücher}}',
        broken: 'Hallo {name',
        hello: 'Hallo {name}',
      },
    },
    en: { messages: { files: '{n, plural, one {# file} other {# files}}' } },
  },
};
const messages = new IcuMessages({ catalogs });
const [de, en] = ['de-DE', 'en-US'].map((name) => locale(name).with(messages));
const write = (loc, message, values) => translate(loc, 'shop', message, { values });
const price = moneyFromJSON({ amount: '12345678901234567890.12', currency: 'USD' });

test('translate fills in a message, and get leaves it as it stands', (t) => {
  t.is(write(de, 'cart', { count: 1200 }), '1.200 Bücher');
  t.is(translate(de, 'shop', 'cart', { count: 1 }), 'ein Buch');
  t.is(translate(de, 'shop', '{1} <b>{0, number}</b>', { args: [1200, 'x'] }), 'x <b>1.200</b>');
  t.is(translate(de, 'shop', 'bye', { default: 'Bye {0}', values: { 0: 'Ada' } }), 'Bye Ada');
  t.is(messages.get(messages.open('shop', de), 'hello'), 'Hallo {name}');
});

test("a message has its own language's plural forms, and the locale's numbers", (t) => {
  const ru = locale('ru').with(new IcuMessages({ catalogs, fallbacks: ['ru', 'en'] }));
  t.is(write(ru, 'files', { n: 1021 }), '1\u00a0021 files');
});

test('an untranslated message has the plural rules of English, unless its forms are not English', (t) => {
  const [ru, ja, fr] = ['ru', 'ja', 'fr'].map((name) => locale(name).with(messages));
  const files = '{n, plural, one {# file} other {# files}}';
  t.is(write(ru, files, { n: 21 }), '21 files');
  t.is(write(ja, files, { n: 1 }), '1 file');
  t.is(translate(fr, 'shop', 'unknown', { default: files, values: { n: 0 } }), '0 files');
  t.is(write(de, '{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}', { n: 22 }), '22nd');
  t.is(write(ru, '{n, plural, one {# файл} few {# файла} other {# файлов}}', { n: 21 }), '21 файл');
  t.is(write(fr, '{n, selectordinal, one {#er} other {#e}}', { n: 21 }), '21e');
});

test("a translation that an override supplies has the locale's plural rules", (t) => {
  class Remote extends IcuMessages {
    doGet() {
      return '{n, plural, one {# fichier} other {# fichiers}}';
    }
  }
  t.is(write(locale('fr').with(new Remote()), 'files', { n: 0 }), '0 fichier');
});

test('a Money, a bigint and a decimal stay exact', (t) => {
  for (const type of ['', ', number', ', number, currency', ', number, ::currency/USD']) {
    t.is(write(en, `{price${type}}`, { price }), '$12,345,678,901,234,567,890.12');
  }
  t.is(write(en, '{n, number, currency}', { n: '0.10' }), '$0.10');
  const plural = '{n, plural, offset:1 =0 {none} =20 {twenty} one {# other} other {# others}}';
  for (const [n, text] of [
    [10n ** 20n + 2n, '100,000,000,000,000,000,001 others'],
    ['100000000000000000002.5', '100,000,000,000,000,000,001.5 others'],
    ['2.00', '1 other'],
    ['-0.0', 'none'],
    ['2e1', 'twenty'],
    ['-20', '-21 others'],
    [new Big('20.5'), '19.5 others'],
    [Infinity, '∞ others'],
  ]) {
    t.is(write(en, plural, { n }), text);
  }
  t.is(write(en, '{n, number, ::scale/100 .}', { n: 1.005 }), '101');
  t.is(write(en, '{n, number, ::scale/-0.5} {m, number, ::scale/-1}', { n: 3n, m: Infinity }), '-1.5 -∞');
});

test('an argument without a type', (t) => {
  t.is(
    write(de, '{a} {b} {c} {d} {e}', { a: 2031, b: 0.12345, c: 10n ** 22n, d: false, e: new Big('1.5') }),
    '2031 0,12345 10000000000000000000000 false 1,5',
  );
  t.is(write(de, '{d}', { d: new Date(2031, 2, 9, 21, 40) }), '09.03.31, 21:40');
  t.is(
    write(de, '{d}', { d: asDate(new Date(0), { dateStyle: 'long', timeZone: 'UTC' }) }),
    '1. Januar 1970',
  );
  t.is(write(de, '{s} {x}', { s: seconds(5), x: asFormatted('a', { format: (x) => `<${x}>` }) }), '5s <a>');
});

test('skeletons that intl-messageformat reads otherwise mean what they do in ICU', (t) => {
  for (const [skeleton, n, text] of [
    ['%x100', 0.25, '25%'],
    ['percent scale/100', 0.25, '25%'],
    ['currency/EUR unit-width-iso-code', 5, 'EUR\u00a05.00'],
    ['currency/EUR unit-width-short', 5, '€5.00'],
    ['currency/EUR .##', 5, '€5'],
    ['.0+', 0.123456, '0.123456'],
    ['group-min2', 1234, '1234'],
    ['sign-negative .', -0.1, '0'],
    ['numbering-system/arab', 5, '٥'],
  ]) {
    t.is(write(en, `{n, number, ::${skeleton}}`, { n }), text, skeleton);
  }
  t.is(write(de, '{t, time, ::jmsSSS}', { t: new Date(2031, 2, 9, 21, 40, 5, 120) }), '21:40:05,120');
});

test('a house style reaches every argument', (t) => {
  const marking = (Base, mark) =>
    new (class extends Base {
      doFormat(value, style) {
        return mark + super.doFormat(value, style);
      }
    })();
  class AlwaysOne extends Plurals {
    protected override doSelect() {
      return 'one' as const;
    }
  }
  const house = [
    marking(NumText, 'n'),
    marking(MoneyText, 'm'),
    marking(TimeText, 't'),
    new AlwaysOne(),
  ].reduce((loc, facet) => loc.with(facet), en.with(NumPunct.from(en, { thousandsSep: "'" })));
  const message = '{n} {n, number} {n, plural, one {# a} other {b}} {n, number, currency} {d, date, ::y}';
  t.is(write(house, message, { n: 1200, d: { year: 2031 } }), "n1200 n1'200 n1'200 a m$1,200.00 t2031");
});

test('a malformed message or a missing value names the message and the catalog', (t) => {
  t.throws(() => write(de, 'broken', { name: 'Ada' }), {
    name: 'FormatError',
    message:
      'Cannot fill in the translation of "broken" in the catalog "shop": ' +
      'The message is malformed (expect argument closing brace), in "Hallo {name" (at index 6)',
  });
  for (const values of [{}, { name: undefined }, Object.create({ name: 'Ada' })]) {
    t.throws(() => write(de, 'hello', values), {
      name: 'FormatError',
      message:
        'Cannot fill in the translation of "hello" in the catalog "shop": ' +
        'The value "name" is missing, in "Hallo {name}" (at index 6)',
    });
  }
  t.throws(() => translate(de, 'shop', 'hello'), {
    message: /^Give values to fill in the translation of "hello"/,
  });
});

test('nothing that could change a value is passed over', (t) => {
  for (const [message, x, cause] of [
    ['{constructor}', 1, /"constructor" is missing/],
    ['{length}', 1, /"length" is missing/],
    ['{x, plural, one {a}}', 1, /missing other clause/],
    ['{x, select, other {'.repeat(50_000), 1, /malformed/],
    ['{x, number, #,##0.00}', 1, /style "#,##0.00" is not supported/],
    ['{x, number, constructor}', 1, /style "constructor"/],
    ['{x, select, a {{x, number, ::permille}} other {b}}', 1, /"permille" is not supported/],
    ['{x, number, ::currency}', 1, /"currency" is not supported/],
    ['{x, date, yyyy-MM-dd}', 1, /style "yyyy-MM-dd"/],
    ['{x, date, ::yQQQ}', 1, /"QQQ" is not supported/],
    ['{x, date, ::ddd}', 1, /"ddd" is not supported/],
    ['{x, number, ::currency/EUR}', price, /The argument "x": Expected an amount in EUR/],
    ['{x, number, percent}', price, /A Money takes no/],
    ['{x, number, ::scale/2}', price, /A Money takes no/],
    ['{x, number}', 'many', /"x": Expected a finite number/],
    ['{x, plural, other {#}}', null, /"x": Expected a number/],
    ['{x, plural, other {a}}', '', /"x": Expected a finite number/],
    ['{x, select, other {a}}', {}, /to select by/],
    ['{x, date}', new Date(NaN), /The argument "x"/],
    ['{x}', null, /Cannot write null/],
    ['{x}', ['a'], /asFormatted/],
  ]) {
    const error = t.throws(() => write(en, message, { x }), { name: 'FormatError', message: cause });
    t.regex(error.message, /in the catalog "shop"/);
  }
});
