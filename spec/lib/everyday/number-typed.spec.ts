// Numbers as people type them, and the facts behind a refusal.
import test from 'ava';
import { Locale, locale, numberFormat, NumPunct } from 'imbue-js';

/** The number, or the reason for refusing it. */
const reader =
  (name: string | Locale, options = {}) =>
  (text: string): number | string => {
    const result = numberFormat(typeof name === 'string' ? locale(name) : name, options).tryParse(text);
    return result.ok ? result.value : result.error.details.reason;
  };

test("a digit script's own marks are read", (t) => {
  t.deepEqual(['٣٫١٤', '١٬٢٣٤', '3.14'].map(reader('ar')), [3.14, 1234, 3.14]);
  t.deepEqual(['7.25', '۷٫۲۵', '1,234.5', '۷.۲۵'].map(reader('fa')), [7.25, 7.25, 1234.5, 7.25]);
  t.is(reader('fa')('۱,۲۳۴'), 'ambiguous');
});

test("CLDR's look-alikes are read as the signs and marks that they look like", (t) => {
  t.deepEqual(
    ['➖5', '⁻5', '﹢5', '1、234', '1，234．5', '1。5'].map(reader('ja')),
    [-5, -5, 5, 1234, 1234.5, 1.5],
  );
});

test('lenient takes any usual marks where the text has one reading', (t) => {
  const texts = ['12.50', '1,234.5', "1'234.5", '1 234,5', '1,234,567', '12,34,567.5', '0.125', '1234.567'];
  const values = [12.5, 1234.5, 1234.5, 1234.5, 1234567, 1234567.5, 0.125, 1234.567];
  t.deepEqual(texts.map(reader('de', { lenient: true })), values);
  for (const text of texts) t.is(typeof reader('de')(text), 'string', text);
});

test("the locale's own form wins, and two other readings are refused", (t) => {
  t.deepEqual(['1.250', '1,250'].map(reader('de', { lenient: true })), [1250, 1.25]);
  const { error } = numberFormat(locale('fr'), { lenient: true }).tryParse('1.250');
  t.deepEqual(error.details.readings.toSorted(), ['1.250', '1250']);
  for (const text of ['1.2.3', '1,23.4', '1.234 567', '12.03.2031'])
    t.is(typeof reader('de', { lenient: true })(text), 'string', text);
});

test('a Unicode line or paragraph separator parts cells, as a line feed does', (t) => {
  for (const separator of '\n\u2028\u2029') {
    t.deepEqual([`-${separator}5`, `${separator}-5${separator}`].map(reader('en')), ['no-number', -5]);
  }
});

test('a third group size is checked too', (t) => {
  const read = reader(Locale.classic.with(new NumPunct({ grouping: [3, 2, 1] })));
  t.deepEqual(['1,2,34,567', '12,34,567'].map(read), [1234567, 'group-size']);
});

test('details are enough to word a refusal anew', (t) => {
  const details = (text: string): unknown => numberFormat(locale('de')).tryParse(text).error.details;
  t.deepEqual(details('12.50'), {
    reason: 'group-size',
    field: 'group',
    min: 3,
    max: 3,
    expected: ',',
    found: '.',
  });
  t.deepEqual(details('5 kg'), { reason: 'extra-text', found: 'k' });
  t.deepEqual(details('5,'), { reason: 'no-digit', found: '', field: 'fraction' });
  t.deepEqual(['', '--5', '1٢', '0.500', '1e999', '9007199254740993', '1'.repeat(10_001)].map(reader('de')), [
    'empty',
    'second-sign',
    'mixed-digits',
    'leading-zero',
    'beyond-double',
    'inexact',
    'too-long',
  ]);
});

test('a refusal keeps its own error after later calls, a spread and JSON', (t) => {
  const { tryParse } = numberFormat(locale('en'));
  const [first] = ['5 kg', '1,2', '7'].map(tryParse);
  t.is({ ...first }.error, first.error);
  t.deepEqual(JSON.parse(JSON.stringify(first)), {
    ok: false,
    error: {
      name: 'ParseError',
      code: 'unexpected-character',
      message: 'Expected the end of the text, found "k" in "5 kg"',
      index: 2,
      incomplete: false,
      details: { reason: 'extra-text', found: 'k' },
    },
  });
});

test('lenient reads all that is read without it', (t) => {
  t.deepEqual(['1,234', '1.234'].map(reader('ar-EG', { lenient: true })), [1234, 1.234]);
});

test("an apostrophe before the locale's own separator may mark millions", (t) => {
  t.deepEqual(["1'250.900", "1'250.90"].map(reader('es-CO', { lenient: true })), ['ambiguous', 1250.9]);
  t.is(reader('fr', { lenient: true })("1'250.900"), 1250.9);
});

test('a compact word may lack its dot, but not the unit that it could be taken for', (t) => {
  t.deepEqual(['4,8 Mio', '2 mrd.'].map(reader('de', { notation: 'compact' })), [4.8e6, 2e9]);
  const metres = reader('en', { notation: 'compact', style: 'unit', unit: 'meter' });
  t.deepEqual(['5m', '5M m', '5M', '5K'].map(metres), [5, 5e6, 'unknown-scale', 'unknown-scale']);
});

test("Bengali's word for a crore, which CLDR has for 10^11 too, is never read or written as that", (t) => {
  const { format, tryParse } = numberFormat(locale('bn'), { notation: 'compact' });
  t.deepEqual([format(3e7), format(3e11)], ['৩\u00a0কো', '৩০শত\u00a0কো']);
  t.deepEqual(
    ['৩ কো', '৩৫কো', '৩কো'].map((text) => tryParse(text).value),
    [3e7, 3.5e8, undefined],
  );
});
