import { readFileSync } from 'node:fs';
import test from 'ava';
import { NumText, Plurals, locale } from 'imbue-js';
import { WordsText, ordinalFormat, wordsFormat } from 'imbue-js/phrases';

const en = locale('en');

test("every language writes what ICU's RuleBasedNumberFormat does, and reads it", (t) => {
  // The answers of ICU 78.3, without soft hyphens and zero-width spaces.
  const lines = readFileSync(new URL('words-icu.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const wrong = [];
  for (const { locale: name, ...texts } of lines.map((line) => JSON.parse(line))) {
    for (const [type, byValue] of Object.entries(texts)) {
      const format = type === 'digits' ? ordinalFormat(locale(name)) : wordsFormat(locale(name), { type });
      for (const [value, text] of Object.entries(byValue)) {
        const [written, read] = [format.format(value), format.tryParseExact(text).value];
        if (written !== text || read !== value)
          wrong.push(`${name} ${type} ${value}: ${written} | ${text} | ${read}`);
      }
    }
  }
  t.deepEqual(wrong, []);
  t.true(lines.length > 80);
});

test('what people write is read', (t) => {
  for (const [name, text, value, type] of [
    ['en-GB', 'four thousand eight hundred and twenty-one', 4821],
    ['en', 'One Million, two hundred and five thousand and six', 1_205_006],
    ['en', 'a hundred and one', 101],
    ['en', 'fifteen hundred', 1500],
    ['en', 'minus six point two five', -6.25],
    ['en', 'negative twenty one', -21],
    ['en-IN', 'seven lakh thirty thousand', 730_000],
    ['en', 'two lakh crores', 2e12],
    ['en', 'one hundred and first', 101, 'ordinal'],
    ['en', 'nineteen oh-five', 1905, 'year'],
    ['en', 'two thousand thirty-one', 2031, 'year'],
    ['de', 'hundertundeins', 101],
    ['de', 'DREISSIG', 30],
    ['de', 'drei\u00adhundert', 300],
    ['de', 'zwölfhundert', 1200],
    ['de', 'dritten', 3, 'ordinal'],
    ['es', 'veintidos', 22],
    ['es', 'doscientas una', 201],
    ['fr', 'quatre vingt dix sept', 97],
    ['fr', 'seconde', 2, 'ordinal'],
    ['ru', 'пятью тысячами двумястами', 5200],
    ['zh', '三万零七十', 30_070],
    ['zh', '壹佰贰拾叁', 123],
    ['zh', '一万亿', 1e12],
    ['zh-TW', '三萬億五千萬', 3_000_050_000_000],
    ['zh-TW', '三萬', 30_000],
    ['nb', 'tjueen', 21],
  ]) {
    t.is(wordsFormat(locale(name), { type }).tryParse(text).value, value, text);
  }
});

test('words that are no number, or two, are refused', (t) => {
  for (const [name, text] of [
    ['de', 'sieben dreihundert'],
    ['en', 'one two'],
    ['en', 'twenty twenty'],
    ['en', 'one thousand thousand'],
    ['en', 'twenty and one'],
    ['en', '-five'],
    ['en', 'five-'],
    ['en', 'first'],
    ['en', 'a'],
    ['en', '21'],
    ['zh', '一百五'],
  ]) {
    t.false(wordsFormat(locale(name)).tryParse(text).ok, text);
  }
  t.like(wordsFormat(en).tryParse('two hundred cats').error, { index: 12, incomplete: false });
  t.like(wordsFormat(en).tryParse('two hun').error, { incomplete: true });
  t.is(wordsFormat(en).tryParse(' ').error.code, 'empty');
  t.is(wordsFormat(en).tryParse('one '.repeat(5000)).error.code, 'too-long');
  t.deepEqual(wordsFormat(locale('ff')).tryParse('ujunere noogas e goʼo').error.details.readings.sort(), [
    '20001',
    '21000',
  ]);
});

test('large numbers are exact', (t) => {
  const words = wordsFormat(en);
  const text = words.format(999_999_999_999_999_999n);
  t.is(words.parseExact(text), '999999999999999999');
  t.is(words.tryParse(text).error.code, 'too-precise');
  t.is(words.format(10n ** 18n), '1,000,000,000,000,000,000');
  t.is(words.parseExact('1,000,000,000,000,000,000'), '1000000000000000000');
  t.is(words.parseExact(`zero point${' one'.repeat(2000)}`), `0.${'1'.repeat(2000)}`);
  t.is(ordinalFormat(en).format(10_975_000_255), '10,975,000,255th');
});

test('gender, case and variant choose the form', (t) => {
  const written = (name, value, options) => wordsFormat(locale(name), options).format(value);
  t.is(written('es', 201, { gender: 'feminine' }), 'doscientas una');
  t.is(written('ru', 2, { case: 'genitive' }), 'двух');
  t.is(written('ru', 3, { type: 'ordinal', gender: 'feminine', case: 'dative' }), 'третьей');
  t.is(written('sv', 1, { gender: 'common' }), 'en');
  t.is(written('en', 101, { gender: 'feminine', variant: 'verbose' }), 'one hundred and one');
  t.is(written('es-MX', 1.5), 'uno punto cinco');
  t.is(written('es', 1.5), 'uno coma cinco');
  t.is(written('hr', 600, { type: 'ordinal' }), 'šeststi');
  t.is(ordinalFormat(locale('fr'), { gender: 'feminine' }).format(1), '1re');
  t.throws(() => written('fr', 1, { gender: 'neuter' }), {
    instanceOf: RangeError,
    message: /It has: masculine, feminine/,
  });
  t.throws(() => written('de', 1, { case: 'genitive' }), {
    instanceOf: RangeError,
    message: /no "genitive" form/,
  });
  t.throws(() => written('en', 1, { case: 2 }), { instanceOf: TypeError });
  t.throws(() => ordinalFormat(en, { type: 'year' }), {
    instanceOf: RangeError,
    message: /"type" is not supported/,
  });
});

test('what has no words is an error', (t) => {
  t.throws(() => wordsFormat(locale('yo')), { name: 'LocaleError' });
  t.throws(() => ordinalFormat(locale('yo')), { name: 'LocaleError' });
  t.throws(() => wordsFormat(locale('cs'), { type: 'ordinal' }), { name: 'LocaleError' });
  t.throws(() => ordinalFormat(en).format(1.5), { instanceOf: RangeError, message: /whole number/ });
  t.throws(() => wordsFormat(en, { type: 'ordinal' }).format(-1), {
    instanceOf: RangeError,
    message: /not negative/,
  });
  t.throws(() => wordsFormat(en).format(NaN), { instanceOf: RangeError });
  t.throws(() => wordsFormat(en).format('1e-99999'), { instanceOf: RangeError, message: /decimals/ });
  t.throws(() => wordsFormat(locale('ru')).format('0.123456789012'), {
    instanceOf: RangeError,
    message: /12 decimals/,
  });
});

test('an ordinal is read with any ending that its number can have', (t) => {
  for (const [name, text, value] of [
    ['en-GB', '43rd', 43],
    ['en', ' 1,001ST ', 1001],
    ['en', '-2nd', -2],
    ['nl', '28ste', 28],
    ['nl', '102de', 102],
    ['es', '4.º', 4],
    ['es', '4ª', 4],
    ['es', '1.er', 1],
    ['fr', '1ère', 1],
    ['fr', '2ème', 2],
    ['de', '1.000.', 1000],
    ['ru', '5-го', 5],
    ['id', 'ke-3', 3],
    ['ja', '第３', 3],
  ]) {
    t.is(ordinalFormat(locale(name)).tryParse(text).value, value, text);
  }
  for (const [name, text] of [
    ['en', '32th'],
    ['en', '11st'],
    ['en', '3'],
    ['en', '1.5th'],
    ['en', 'third'],
    ['en', '1st 2nd'],
    ['nl', '2ste'],
    ['fr', '2er'],
    ['de', '17'],
  ]) {
    t.false(ordinalFormat(locale(name)).tryParse(text).ok, text);
  }
  t.like(ordinalFormat(en).tryParse('32th').error, { index: 2, details: { expected: '32nd' } });
});

test("the locale's facets apply", (t) => {
  class Hashed extends NumText {
    doFormat(value, style) {
      return `#${super.doFormat(value, style)}`;
    }
  }
  class NeverTwo extends Plurals {
    doSelect() {
      return 'other';
    }
  }
  class Verbose extends WordsText {
    doFormat(value, style) {
      return `${super.doFormat(value, style.with({ variant: 'verbose' }))} only`;
    }
  }
  t.deepEqual(ordinalFormat(en.with(new Hashed())).formatToParts(22), [
    { type: 'literal', value: '#' },
    { type: 'integer', value: '22' },
    { type: 'literal', value: 'nd' },
  ]);
  t.is(ordinalFormat(en.with(new NeverTwo('en'))).format(22), '22th');
  t.deepEqual(wordsFormat(en.with(new Verbose())).formatToParts(101), [
    { type: 'words', value: 'one hundred and one' },
    { type: 'literal', value: ' only' },
  ]);
});
