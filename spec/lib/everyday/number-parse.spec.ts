import test from 'ava';
import { locale, moneyFormat, numberFormat, ParseError, parseNumber } from 'imbue-js';
import { refuses } from './number-support.js';

const [en, de, fr, hi] = ['en', 'de', 'fr', 'hi'].map((name) => numberFormat(locale(name)));
const UNEXPECTED = 'unexpected-character';

test('any space or apostrophe stands for the locale’s', (t) => {
  for (const space of ' \u00a0\u202f\u2009\u2007\u3000')
    t.is(fr.parse(`1${space}234${space}567,5`), 1234567.5);
  for (const mark of "'’‘ʼ") t.is(parseNumber(`1${mark}234.5`, locale('de-CH')), 1234.5);
  refuses(t, en.parse, [
    ['1 234', UNEXPECTED, 2, false, 'Expected the end of the text, found "2"'],
    ["1'234", UNEXPECTED, 1, false],
  ]);
});

test('outer white space and bidi marks are ignored', (t) => {
  t.is(en.parse('\ufeff \t1,234.5\u00a0\r\n'), 1234.5);
  t.is(fr.parse('1 234 \n'), 1234);
  t.is(en.parse('\u202a\u200e-\u200f1\u061c,\u2066234.\u20695\u202c'), -1234.5);
  for (const text of ['', ' \n', '\u200e']) {
    t.like(en.tryParse(text), {
      error: { code: 'empty', index: 0, incomplete: true, message: 'Expected a number, found no text' },
    });
  }
});

test('groups have the right size, and the first is not zero', (t) => {
  t.deepEqual(['1234567', '1,234,567', '007'].map(en.parse), [1234567, 1234567, 7]);
  t.is(hi.parse('12,34,567'), 1234567);
  t.is(parseNumber('4.821', locale('es')), 4821);
  refuses(t, de.parse, [
    [
      '1.5',
      'bad-grouping',
      1,
      true,
      'Expected 3 digits after the group separator ".", found 1 (the decimal mark is ",")',
    ],
    ['1.234.56,7', 'bad-grouping', 5, false],
    ['1,234.56', UNEXPECTED, 5, false],
    ['.5', UNEXPECTED, 0, false, 'Expected a number, found "." (the decimal mark is ",")'],
  ]);
  refuses(t, en.parse, [
    [
      '0,375',
      'bad-grouping',
      1,
      false,
      'Expected no zero to start a grouped number (the decimal mark is ".")',
    ],
    [
      '1234,567',
      'bad-grouping',
      4,
      false,
      'Expected at most 3 digits before the group separator ",", found 4 (the decimal mark is ".")',
    ],
    ['012,345', 'bad-grouping', 3, false],
    ['1,', 'bad-grouping', 1, true],
    ['1,2345', 'bad-grouping', 1, false],
    ['1,,234', 'bad-grouping', 1, false],
    ['12,34,567', 'bad-grouping', 2, false],
    ['1,23 ', 'bad-grouping', 1, false],
    ['1.234,567', UNEXPECTED, 5, false],
  ]);
  refuses(t, hi.parse, [
    ['12,34', 'bad-grouping', 2, true],
    ['123,456,789', 'bad-grouping', 3, false],
  ]);
});

test('a decimal mark needs a digit after it, and none before', (t) => {
  t.deepEqual(['.5', '-.5'].map(en.parse), [0.5, -0.5]);
  refuses(t, de.parse, [
    ['5,', UNEXPECTED, 2, true, 'Expected a digit after the decimal mark ",", found the end'],
    ['5,-', UNEXPECTED, 2, false],
    ['1,2,3', UNEXPECTED, 3, false],
  ]);
});

test('the digits of any one decimal script are read', (t) => {
  for (const system of Intl.supportedValuesOf('numberingSystem').filter((name) => name !== 'hanidec')) {
    const text = new Intl.NumberFormat('en', { numberingSystem: system, useGrouping: false }).format(
      9876543210,
    );
    t.is(en.parse(text), 9876543210, system);
  }
  t.is(en.parse('－１，２３４．５'), -1234.5);
  t.is(parseNumber('一二〇', locale('zh-u-nu-hanidec')), 120);
  t.is(parseNumber('1٬234٫5', locale('ar-EG')), 1234.5);
  refuses(t, en.parse, [
    ['1٢', UNEXPECTED, 1, false, 'Expected digits of one script, found "٢"'],
    ['١.۲', UNEXPECTED, 2, false],
    ['𞥑1', UNEXPECTED, 2, false],
    ['10²', UNEXPECTED, 2, false],
    ['1½', UNEXPECTED, 1, false],
  ]);
});

test('one sign of any look comes first', (t) => {
  for (const sign of '-−‐‑‒–—―﹣－ー') t.is(en.parse(`${sign}5`), -5);
  t.deepEqual(['+5', '＋5', '- 5', '-0'].map(en.parse), [5, 5, -5, -0]);
  refuses(t, en.parse, [
    ['--5', UNEXPECTED, 1, false, 'Expected only one sign, found "-"'],
    ['+-5', UNEXPECTED, 1, false],
    ['5-', UNEXPECTED, 1, false],
    ['(5)', UNEXPECTED, 0, false],
    ['-', UNEXPECTED, 1, true, 'Expected a number, found the end'],
    ['-\t5', UNEXPECTED, 1, false],
  ]);
});

test('exponents and infinity are read, and NaN is not', (t) => {
  t.deepEqual(['1e3', '1.23457E+11', '5E−3', '-∞'].map(en.parse), [1e3, 1.23457e11, 5e-3, -Infinity]);
  t.is(parseNumber('1,5×10^−3', locale('sv')), 1.5e-3);
  t.is(parseNumber('inf', locale('C')), Infinity);
  refuses(t, en.parse, [
    ['1e-', UNEXPECTED, 3, true, 'Expected the digits of an exponent, found the end'],
    ['1e1.5', UNEXPECTED, 3, false],
    ['NaN', UNEXPECTED, 0, false, 'Expected a number, found "N"'],
  ]);
  refuses(t, en.parseExact, [['∞', 'out-of-range', 0, false]]);
});

test('nothing else that a spreadsheet holds passes for a number', (t) => {
  const cells =
    '5%|$5|5k|1.5M|#N/A|####|1/2|1:30|2031-03-09|1.2.3|0x10|1_000|=5|"5"|\'5|<5|~5|±5|5 6|5\t6|5\n6|5\0';
  for (const text of cells.split('|')) t.like(en.tryParse(text), { error: { code: UNEXPECTED } }, text);
});

test('a percent is scaled exactly, with or without its sign', (t) => {
  const percent = numberFormat(locale('en'), { style: 'percent' });
  t.deepEqual(
    ['1.1%', '57 ％', '%57', '57', '-0.07%'].map(percent.parse),
    [0.011, 0.57, 0.57, 0.57, -0.0007],
  );
  t.is(percent.parseExact('12.50%'), '0.1250');
  refuses(t, percent.parse, [
    ['5%%', UNEXPECTED, 2, false],
    ['5‰', UNEXPECTED, 1, false],
  ]);
});

test('whole digits that a double would change are refused, and parseExact keeps them', (t) => {
  const exact = ['9007199254740992', '1e23', `${2n ** 70n}`, '0.1000000000000000000001', '0e999999999'];
  t.deepEqual(exact.map(en.parse), exact.map(Number));
  refuses(t, en.parse, [
    [
      '-9007199254740993',
      'too-precise',
      1,
      false,
      'Expected no more digits than a number holds (parseExact keeps all)',
    ],
    ['1e309', 'out-of-range', 0, false, 'Expected a size from 5e-324 to 1.8e308'],
    ['1e-400', 'out-of-range', 0, false],
  ]);
  t.deepEqual(['9.007.199.254.740.993', '+1.234,50', ',5', '1,50e1', '15e-4', '1e3'].map(de.parseExact), [
    '9007199254740993',
    '1234.50',
    '0.5',
    '15.0',
    '0.0015',
    '1000',
  ]);
});

test('input past a limit is refused', (t) => {
  t.is(en.parseExact('9'.repeat(10_000)), '9'.repeat(10_000));
  const message = 'Expected at most 10000 characters';
  for (const { tryParse } of [en, moneyFormat(locale('en'))]) {
    for (const length of [10_001, 20_000_000]) {
      t.like(tryParse('1'.repeat(length)), {
        error: { code: 'too-long', index: 10_000, incomplete: false, message },
      });
    }
  }
  refuses(t, en.parseExact, [
    ['1e999999999', 'out-of-range', 0, false, 'Expected a value of at most 10000 digits'],
    ['1e-999999999', 'out-of-range', 0, false],
    [`1e${'9'.repeat(400)}`, 'out-of-range', 0, false],
  ]);
});

test('a message quotes a short, escaped excerpt', (t) => {
  const { message } = t.throws(() => en.parse(`${'1'.repeat(5000)}\x1b${'1'.repeat(4000)}`), {
    name: 'ParseError',
  });
  t.is(
    message,
    `Expected the end of the text, found "\\u{1b}" in "…${'1'.repeat(20)}\\u{1b}${'1'.repeat(19)}…"`,
  );
});

test('tryParse never throws, even for what is not text', (t) => {
  t.deepEqual(de.tryParse('1,5'), { ok: true, value: 1.5 });
  for (const value of [undefined, null, 1.5, ['1'], Symbol('1')]) {
    const result = de.tryParse(value as never);
    t.true(!result.ok && result.error instanceof ParseError);
  }
});
