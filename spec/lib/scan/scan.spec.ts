import test from 'ava';
import { asDate, asMoney, asNumber, char, float64, format, int32, locale, numberFormat } from 'imbue-js';
import { dateFormat, ParseError, scan, word } from 'imbue-js';
import { outcome } from './support.js';

const [de, en, fr] = ['de-DE', 'en-US', 'fr-FR'].map((name) => locale(name));
const euros = (minorUnits) => ({ minorUnits, currency: 'EUR', fractionDigits: 2 });
const anyText = { tryParse: (value) => ({ ok: true, value }) };
const DAY = { year: 2031, month: 3, day: 9 };

test('a text gives a tuple', (t) => {
  t.deepEqual(scan(de, 'Äpfel: 3,5 kg', '{}: {:L} kg', word, float64), { ok: true, value: ['Äpfel', 3.5] });
  t.deepEqual(outcome('id=ff', 'id={:x}', int32), [255]);
  t.deepEqual(outcome(de, '1.234,50 € am 9. März 2031', '{} am {}', asMoney, asDate), [euros(123450n), DAY]);
  t.deepEqual(outcome('{a} 1', '{{{1}}} {0}', int32, word), [1, 'a']);
  t.deepEqual(outcome('same', 'same'), []);
});

test('a field stops before the literal that follows it', (t) => {
  t.deepEqual(outcome('a:b:c', '{}:{}', word, word), ['a', 'b:c']);
  t.is(outcome('a:b:1', '{}:{}', word, int32), 'unexpected-character at 2');
  t.is(outcome(',a,b', '{},{}', word, word), 'unexpected-character at 0');
  t.deepEqual(outcome('1.2.3', '{}.{}.{}', float64, float64, float64), [1, 2, 3]);
  t.deepEqual(outcome(en, '1,234,567', '{:L},{:L},{}', int32, int32, asNumber), [1, 234, 567]);
  t.deepEqual(outcome(en, '1,234', '{},{}', asNumber, asNumber), [1, 234]);
  t.deepEqual(outcome('-5--3', '{}-{}', int32, int32), [-5, -3]);
  t.deepEqual(outcome('a.b.txt', '{}.txt', word), ['a.b']);
  t.deepEqual(outcome('Hamburg am Meer', '{} am {}', word, word), ['Hamburg', 'Meer']);
  t.deepEqual(outcome('3eggs', '{}eggs', float64), [3]);
});

test('a value holds that literal only where it cannot end there', (t) => {
  t.deepEqual(outcome('1e-5-3', '{}-{}', float64, int32), [1e-5, 3]);
  t.deepEqual(outcome(en, '2031-03-09-2031-03-09', '{}-{}', asDate, asDate), [DAY, DAY]);
  t.deepEqual(outcome('Total: 1.5.', 'Total: {}.', float64), [1.5]);
  t.deepEqual(outcome(de, 'am 9.3.2031. ', 'am {}.', asDate), [DAY]);
  t.deepEqual(outcome(en, '$1,234.50, x', '{}, {}', asMoney, word)[0].minorUnits, 123450n);
  t.is(outcome(en, '$1,234.50', '{}, {}', asMoney, word), 'unexpected-character at 9');
  t.deepEqual(outcome(en, 'March 9, 2031, x', '{}, {}', dateFormat(en, { dateStyle: 'long' }), word), [
    DAY,
    'x',
  ]);
  t.deepEqual(outcome(en, 'March 9, 2031, x', '{}, {}', asDate, word), [DAY, 'x']);
});

test('a blank matches any run of blanks', (t) => {
  t.deepEqual(outcome('  1 \t\r\n\u00a02 \n', '{} {}', int32, int32), [1, 2]);
  t.deepEqual(outcome('1 2', '{}   {}', int32, int32), [1, 2]);
  t.deepEqual(outcome('a   =\t1', '{} = {}', word, int32), ['a', 1]);
  t.deepEqual(outcome('a=1', '{} = {}', word, int32), ['a', 1]);
  t.deepEqual(outcome('a=1 b = 2', '{} = {} {} = {}', word, int32, word, int32), ['a', 1, 'b', 2]);
  t.deepEqual(outcome('3kg', '{} kg', int32), [3]);
});

test('an empty run parts neither two fields, two letters nor two digits', (t) => {
  t.is(outcome('1-2', '{} {}', int32, int32), 'unexpected-character at 1');
  t.is(outcome('Totals', 'Total {}', word), 'unexpected-character at 5');
  t.is(outcome('12', '1 {}', int32), 'unexpected-character at 1');
});

test('a format takes the longest text with which the rest matches', (t) => {
  t.deepEqual(outcome(de, '12,50 € bar', '{} {}', asMoney, word), [euros(1250n), 'bar']);
  t.deepEqual(outcome(fr, '1 234 x', '{} {}', asNumber, word), [1234, 'x']);
  t.deepEqual(outcome(fr, '12 345', '{} {}', asNumber, asNumber), [12, 345]);
  t.is(outcome(fr, '12\u202f345', '{} {}', asNumber, asNumber), 'unexpected-character at 6');
  t.deepEqual(outcome(de, '9.3.2031  Tee und Brot; 4,20 €', '{} {}; {}', asDate, anyText, asMoney), [
    DAY,
    'Tee und Brot',
    euros(420n),
  ]);
  t.deepEqual(outcome('Tee und Brot 4', '{} {}', anyText, int32), ['Tee und Brot', 4]);
  t.deepEqual(outcome(en, '25 %', '{}', numberFormat(de, { style: 'percent' })), [0.25]);
});

test("a format's refusal keeps its cause, at its index in the whole text", (t) => {
  t.is(outcome(de, 'Preis 12,50 $', 'Preis {}', asMoney), 'wrong-currency at 12');
  t.is(outcome(de, 'Preis 12,50 $', 'Preis {} {}', asMoney, word), 'wrong-currency at 12');
  t.false(scan(fr, '12.50 €', '{}{}', asMoney, word).ok);
});

test('a width parts fields that touch, and lets others overflow', (t) => {
  t.deepEqual(outcome('20310309', '{:04}{:02}{:02}', int32, int32, int32), [2031, 3, 9]);
  t.deepEqual(outcome('12345', '{:2}{}', int32, int32), [12, 345]);
  t.is(outcome('12345', '{:2}{:2}', int32, int32), 'unexpected-character at 4');
  t.deepEqual(outcome('12345|x', '{:2}|{}', int32, word), [12345, 'x']);
  t.deepEqual(outcome('a    12345', '{} {:5}{:3}', word, int32, int32), ['a', 12, 345]);
  t.deepEqual(outcome('a   0930', '{} {:02}{:02}', word, int32, int32), ['a', 9, 30]);
  t.deepEqual(outcome(de, '1,5123', '{:3}{}', asNumber, int32), [1.5, 123]);
  t.deepEqual(outcome('日本語x', '{:4}{}', word, word), ['日本', '語x']);
  t.deepEqual(outcome('abcd', '{:.3}{}', word, char), ['abc', 'd']);
});

test('a word that lines up with its width takes the whole column', (t) => {
  for (const pattern of ['{:10}{:5}', '{:10} {:5}', '{:>10}|{}', '{:*^12}|{}', '{:🤡<12}{}', '{1} {0:10}']) {
    t.deepEqual(outcome(format(pattern, 'New York', 12), pattern, word, int32), ['New York', 12], pattern);
  }
  t.deepEqual(outcome('ab 12', '{:10} {}', word, int32), ['ab', 12]);
  t.deepEqual(outcome('a|1|2', '{:3}|{}|{}', word, int32, int32), ['a', 1, 2]);
  t.is(outcome('New York: 1', '{}: {}', word, int32), 'unexpected-character at 3');
});

test('fill is skipped on the sides where format puts it', (t) => {
  t.deepEqual(outcome('**3.14***', '{:*^9.2f}', float64), [3.14]);
  t.deepEqual(outcome('ab***|**7', '{:*<}|{:*>}', word, int32), ['ab', 7]);
  t.deepEqual(outcome('7****8', '{:*<4}*{}', int32, int32), [7, 8]);
  t.deepEqual(outcome('7        |', '{:<3}|', int32), [7]);
  t.deepEqual(outcome('00000 000x1f', '{:0>5} {:0>#6x}', int32, int32), [0, 31]);
  t.deepEqual(outcome(de, '__5,00 €__', '{:_^10}', asMoney), [euros(500n)]);
  t.is(outcome('7**', '{:*>3}', int32), 'unexpected-character at 1');
  t.is(outcome('**7', '{:*<3}', int32), 'unexpected-character at 0');
});

test('a mismatch says what was expected, and where', (t) => {
  for (const [text, pattern, index, message, incomplete] of [
    ['id:5', 'id={}', 2, 'Expected "id=", found ":" in "id:5"', false],
    ['id=x', 'id={}', 3, 'Expected an integer, found "x" in "id=x"', false],
    ['id=5 x', 'id={}', 5, 'Expected the end, found "x" in "id=5 x"', false],
    ['5 k', '{} kg', 3, 'Expected " kg", found the end in "5 k"', true],
    ['', '{}', 0, 'Expected an integer, found the end in ""', true],
  ]) {
    const { error } = scan(text, pattern, int32);
    t.true(error instanceof ParseError);
    t.like(error, { index, message, incomplete, code: text ? 'unexpected-character' : 'empty' });
  }
  t.deepEqual(scan('id:5', 'id={}', int32).error.details, {
    reason: 'pattern-mismatch',
    expected: 'id=',
    found: ':',
  });
  t.is(scan(undefined, '{}', int32).error.details.reason, 'not-text');
});

test('a pattern that does not fit the types throws, whatever the text', (t) => {
  for (const [pattern, types, index, message] of [
    ['{} {}', [int32], 3, /^Type 1 is missing/],
    ['{}', [int32, int32], 2, /the pattern has 1 for 2/],
    ['{0} {0}', [int32, int32], 4, /read twice/],
    ['a {name}', [int32], 2, /no names/],
    ['{:{}}', [int32], 2, /from an argument/],
    ['x{:f}', [int32], 3, /does not fit an integer/],
    ['{:x}', [asNumber], 2, /Unexpected "x"/],
    ['{', [], 0, /not closed/],
  ]) {
    t.is(t.throws(() => scan('', pattern, ...types), { name: 'FormatError', message }).index, index, pattern);
  }
  for (const type of [undefined, 'int32', {}, Date, () => 1, { kind: 'constructor' }]) {
    t.throws(() => scan('1', '{}', type), { instanceOf: TypeError, message: /^Cannot scan/ });
  }
  t.throws(() => scan(de, '1'), { instanceOf: TypeError, message: /Expected a pattern/ });
});

test('one pattern serves other types and locales in turn', (t) => {
  const calls = [
    [de, float64],
    [en, float64],
    [en, word],
    [de, float64],
  ];
  t.deepEqual(
    calls.map(([loc, type]) => outcome(loc, '1.234', '{:}', type)[0]),
    [1.234, 1.234, '1.234', 1.234],
  );
  t.deepEqual(
    [de, en, de].map((loc) => outcome(loc, '1.234', '{:L}', float64)[0]),
    [1234, 1.234, 1234],
  );
});

test('formats that could end anywhere are asked a bounded number of times', (t) => {
  let calls = 0;
  const counting = { tryParse: (value) => (calls++, { ok: true, value }) };
  const types = Array(10).fill(counting);
  t.false(scan('a '.repeat(40), `${'{} '.repeat(10)}{}`, ...types, int32).ok);
  // Without the record of failures there would be one for each of the 635 million ways to split the words.
  t.true(calls < 10 * 40 ** 3, `${calls} calls`);
});

test('texts of a million characters are read or refused', (t) => {
  const size = 1_000_000;
  t.is(outcome(`${'a'.repeat(size)}:1`, '{}:{}', word, int32)[0].length, size);
  t.deepEqual(outcome(`1${' '.repeat(size)}x 2`, '{} x {}', int32, int32), [1, 2]);
  t.is(outcome(`1${' '.repeat(size)}y`, '{:<3} x', int32), `unexpected-character at ${size + 1}`);
  t.is(outcome('a;'.repeat(size / 2), '{}; x', word), `unexpected-character at ${size}`);
  t.is(outcome('1'.repeat(size), '{}', float64), 'too-long at 0');
  t.is(outcome(de, '1'.repeat(size), '{}', asNumber), 'too-long at 0');
});

test('a pattern may have a thousand formats, and no more', (t) => {
  const read = (count) => scan('1;'.repeat(count), '{};'.repeat(count), ...Array(count).fill(asNumber));
  t.deepEqual(read(1000).value, Array(1000).fill(1));
  t.throws(() => read(1001), { name: 'FormatError', message: /at most 1000 fields/ });
});
