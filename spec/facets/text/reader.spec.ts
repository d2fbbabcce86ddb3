import test from 'ava';
import { ParseError, dateFormat, locale, moneyFormat, numberFormat } from 'imbue-js';
import {
  fillPattern,
  fillPatternParts,
  parsePlaceholders,
} from '../../../facets/text/placeholder-pattern.js';
import { readPattern } from '../../../facets/text/read-pattern.js';
import { readerOf } from '../../../facets/text/reader.js';

const english = readerOf(numberFormat(locale('en')));
const french = readerOf(numberFormat(locale('fr')));
const euros = readerOf(moneyFormat(locale('fr'), { currency: 'EUR' }));

test('the longest value is read, and a tab or line break ends it', (t) => {
  t.deepEqual(french('x 1 234,5 kg', 2), { ok: true, value: 1234.5, end: 9 });
  t.deepEqual(french('1\t234', 0), { ok: true, value: 1, end: 1 });
  t.deepEqual(french('1\n234', 0), { ok: true, value: 1, end: 1 });
  t.deepEqual(english('10-20', 0), { ok: true, value: 10, end: 2 });
  t.deepEqual(english('12個', 0), { ok: true, value: 12, end: 2 });
  t.deepEqual(english('12kg', 0, 2), { ok: true, value: 12, end: 2 });
  t.like(readerOf(dateFormat(locale('de')))('09.03.2031 45,00 €', 0), { value: { day: 9 }, end: 10 });
});

test('a value does not end inside a word or a number', (t) => {
  for (const text of ['12kg', '1,2,3', '3万', '1\u00a02', '1\u0301']) t.false(english(text, 0).ok, text);
  t.false(euros('12.50 €', 0).ok);
  t.false(euros('1 234.50 €', 0).ok);
  t.deepEqual(english('1 234.50', 0), { ok: true, value: 1, end: 1 });
  t.deepEqual(french('1 23,5', 0), { ok: true, value: 1, end: 1 });
  t.false(readerOf(dateFormat(locale('de'), { timeStyle: 'short' }))('14:30:5x', 0).ok);
});

test('a text that is understood and wrong does not give its first words', (t) => {
  t.like(euros('ab 12,50 $US net', 3).error, { code: 'wrong-currency', index: 9 });
  for (const text of ['5 CA$', '5 R$ net', '5 zł']) {
    t.is(readerOf(moneyFormat(locale('en-US')))(text, 0).error?.code, 'wrong-currency', text);
  }
  const number = numberFormat(locale('fr'));
  const tryParse = (text) => {
    const result = number.tryParse(text);
    return result.value > 100 ? { ok: false, error: new ParseError('out-of-range', 'Too large', 0) } : result;
  };
  t.is(readerOf({ tryParse })('1 234 kg', 0).error.code, 'out-of-range');
});

test('looking ahead is bounded', (t) => {
  t.is(english('1'.repeat(1001), 0).error.code, 'too-long');
  const exact = readerOf({ tryParse: numberFormat(locale('fr')).tryParseExact });
  t.is(exact(`1${' 000'.repeat(60)}`, 0).error.code, 'too-long');
  t.deepEqual(english('1 '.repeat(5000), 0), { ok: true, value: 1, end: 1 });
  t.like(english('ab', 2).error, { code: 'empty', index: 2 });
});

test('a pattern writes nested parts, and reads what it writes', (t) => {
  const pattern = parsePlaceholders('to {1} from {0}.');
  t.is(fillPattern(pattern, ['1', '2']), 'to 2 from 1.');
  t.deepEqual(
    fillPatternParts(parsePlaceholders('{0}–{1}'), [
      [{ type: 'a', value: '1' }],
      [{ type: 'literal', value: '?' }],
    ]),
    [
      { type: 'a', value: '1' },
      { type: 'literal', value: '–?' },
    ],
  );
  t.deepEqual(readPattern(pattern, [english, english], 'To 2.5  FROM 1.5. And', 0), {
    ok: true,
    value: [1.5, 2.5],
    end: 17,
  });
  t.deepEqual(readPattern(parsePlaceholders('{0}–{1}'), [english, english], '-3--1', 0).value, [-3, -1]);
  t.like(readPattern(pattern, [english, english], 'to 2 fr', 0).error, {
    index: 5,
    details: { expected: 'from' },
  });
  t.like(readPattern(pattern, [english, english], 'to x from 1.', 0).error, { index: 3 });
});

test('a value takes no sign or symbol from the text after it', (t) => {
  const dollars = readerOf(moneyFormat(locale('en-US')));
  for (const text of ['$5 -$3', '5 $3', '5 -3', '5-3', '$5 - rent']) {
    t.is(dollars(text, 0).value.minorUnits, 500n, text);
  }
  t.is(euros('5 € -3 €', 0).value.minorUnits, 500n);
  t.is(euros('5 € -\n3 €', 0).value.minorUnits, -500n);
  t.is(euros('5 €- rent', 0).value.minorUnits, -500n);
});

test('the error is that of the text which names the cause', (t) => {
  t.is(readerOf(dateFormat(locale('de')))('31. Februar 2031 Miete', 0).error.code, 'out-of-range');
});
