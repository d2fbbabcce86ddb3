import test from 'ava';
import {
  asMoney,
  bool,
  char,
  float32,
  float64,
  format,
  int8,
  int32,
  int64,
  Locale,
  locale,
  NumGet,
} from 'imbue-js';
import { NumPunct, pointer, quoted, registerStreamAdapter, scan, uint8, uint64, word } from 'imbue-js';
import {
  duration,
  fromStream,
  milliseconds,
  Month,
  MonthDay,
  parse,
  ratio,
  seconds,
  steadyClock,
} from 'imbue-js/chrono';
import {
  Day,
  sysTime,
  systemClock,
  timePoint,
  Weekday,
  Year,
  YearMonth,
  YearMonthDay,
} from 'imbue-js/chrono';
import { outcome } from './support.js';

const [de, en] = [locale('de'), locale('en')];

function check(t, loc, cases) {
  for (const [text, pattern, type, expected] of cases) {
    const result = outcome(loc, text, pattern, type);
    t.is(Array.isArray(result) ? result[0] : result, expected, `${text} by ${pattern}`);
  }
}

test('integers, in their base and range', (t) => {
  check(t, de, [
    ['+042', '{}', int32, 42],
    ['-0', '{}', uint8, 0],
    ['-0X1f', '{:x}', int32, -31],
    ['0b101', '{:#b}', int32, 5],
    ['0b1', '{:x}', int32, 0xb1],
    ['052', '{:o}', int32, 42],
    ['*', '{:c}', int32, 42],
    ['-128', '{}', int8, -128],
    ['18446744073709551615', '{}', uint64, 2n ** 64n - 1n],
    ['-9223372036854775808', '{}', int64, -(2n ** 63n)],
    ['0xabc', '{}', pointer, 0xabcn],
    ['128', '{}', int8, 'out-of-range at 0'],
    ['-1', '{}', uint8, 'out-of-range at 0'],
    ['18446744073709551616', '{}', uint64, 'out-of-range at 0'],
    ['€', '{:c}', uint8, 'out-of-range at 0'],
    ['0x1f', '{}', int32, 'unexpected-character at 1'],
    ['0x', '{:x}', int32, 'unexpected-character at 1'],
    ['12', '{:b}', int32, 'unexpected-character at 1'],
    ['1.5', '{}', int32, 'unexpected-character at 1'],
    ['- 1', '{}', int32, 'unexpected-character at 1'],
  ]);
});

test('floats', (t) => {
  check(t, de, [
    ['-.5E+1', '{}', float64, -5],
    ['-0', '{}', float64, -0],
    ['3.14159', '{:.2f}', float64, 3.14159],
    ['-inf', '{}', float64, -Infinity],
    ['NAN', '{:F}', float64, NaN],
    ['1.8p+1', '{:a}', float64, 3],
    ['0x1p-1074', '{:a}', float64, 5e-324],
    // Rounded to a double first, it would be a tie, and go down to 1.
    ['1.00000005960464477539062500000001', '{}', float32, 1 + 2 ** -23],
    ['1e999', '{}', float64, 'out-of-range at 0'],
    ['1e-999', '{}', float64, 'out-of-range at 0'],
    ['1e39', '{}', float32, 'out-of-range at 0'],
    ['1e5', '{:f}', float64, 'unexpected-character at 1'],
    ['1e', '{}', float64, 'unexpected-character at 1'],
    ['.', '{}', float64, 'unexpected-character at 0'],
    ['3,5', '{}', float64, 'unexpected-character at 1'],
  ]);
});

test("L takes the locale's marks and digits, and checks the groups", (t) => {
  check(t, de, [
    ['-1.234.567,5', '{:L}', float64, -1234567.5],
    ['1234567', '{:L}', int32, 1234567],
    ['0001.234', '{:08L}', int32, 1234],
    ['3.5', '{:L}', float64, 'bad-grouping at 1'],
    ['0.123', '{:L}', float64, 'bad-grouping at 1'],
    ['1234.567', '{:L}', int32, 'bad-grouping at 4'],
  ]);
  check(t, locale('ar-EG'), [['\u061c-١٬٢٣٤٫٥', '{:L}', float64, -1234.5]]);
  check(t, en.with(NumPunct.from(en, { minusSign: '()' })), [
    ['(1,234)', '{:L}', int32, -1234],
    ['(001.5e-1)', '{:L}', float64, -0.15],
    ['(inf)', '{:L}', float64, -Infinity],
    ['(5', '{:L}', int32, 'unexpected-character at 2'],
    ['(5)', '{}', int32, 'unexpected-character at 0'],
  ]);
  check(t, locale('sv'), [['−1\u00a0234', '{:L}', int32, -1234]]);
  t.deepEqual(outcome(de, '1.234.', '{:L}{}', int32, char), [1234, '.']);
});

test("L goes through a user's NumGet", (t) => {
  class Doubling extends NumGet {
    protected override doGet(input, ios, type) {
      const { value, state } = super.doGet(input, ios, type);
      return { value: value * 2, state };
    }
  }
  t.deepEqual(
    outcome(de.with(new Doubling()), '1.000 1,5 7 f', '{:L} {:L} {} {:Lx}', int32, float64, int32, int32),
    [2000, 3, 7, 15],
  );
});

test('booleans, characters and quoted text', (t) => {
  check(t, Locale.classic.with(new NumPunct({ truename: 'ja', falsename: 'ja nicht' })), [
    ['true', '{}', bool, true],
    ['0', '{}', bool, false],
    ['ja nicht', '{:L}', bool, false],
    ['0x1', '{:#x}', bool, true],
    ['ja', '{}', bool, 'unexpected-character at 0'],
    ['1', '{:s}', bool, 'unexpected-character at 0'],
    ['2', '{:d}', bool, 'out-of-range at 0'],
    [' ', '{}', char, ' '],
    ['🤡', '{}', char, '🤡'],
    ['  a', '{:>3}', char, 'a'],
    ['41', '{:x}', char, 'A'],
    ['110000', '{:x}', char, 'out-of-range at 0'],
    ['', '{}', char, 'empty at 0'],
    ["'\\''", '{:?}', char, "'"],
    ["'ab'", '{:?}', char, 'unexpected-character at 1'],
    ['"a, \\"b\\"\\t\\u{a0}\\x{d800}",', '{:?},', word, 'a, "b"\t\u00a0\ud800'],
    ['""', '{:?}', word, ''],
    ['a', '{:?}', word, 'unexpected-character at 0'],
    ['"a', '{:?}', word, 'unexpected-character at 2'],
    ['"\\q"', '{:?}', word, 'unexpected-character at 2'],
    ['"\\u{110000}"', '{:?}', word, 'unexpected-character at 2'],
  ]);
});

test("chrono's types, by a pattern or in their default form", (t) => {
  const day = new YearMonthDay(2031, 3, 9);
  const time = sysTime(milliseconds(1_500));
  for (const [pattern, type, value] of [
    ['{:%d.%m.%Y}.', YearMonthDay, day],
    ['{:*^20L%d. %B %Y}', YearMonthDay, day],
    ['{:%B %d, %Y}, x', YearMonthDay, day],
    ['{:%H:%M}:', seconds, seconds(37_800)],
    ['{}', YearMonthDay, day],
    ['{}', Day, new Day(9)],
    ['{:L}', Month, new Month(3)],
    ['{:>6}', Year, new Year(2031)],
    ['{}', Weekday, new Weekday(2)],
    ['{}', MonthDay, new MonthDay(3, 9)],
    ['{}', YearMonth, new YearMonth(2031, 3)],
    ['{}', timePoint(systemClock, milliseconds), time],
    ['{:L%F %T}', timePoint(systemClock, milliseconds), time],
    ['{};', milliseconds, milliseconds(1234)],
    ['{}', duration(ratio(1), 'float'), duration(ratio(1), 'float')(1.234)],
  ]) {
    t.deepEqual(outcome(de, format(de, pattern, value), pattern, type), [value], pattern);
  }
  t.deepEqual(outcome(de, '9. März 2031', '{}', parse('%d. %B %Y', YearMonthDay)), [day]);
  t.is(outcome(de, 'am 9. März 2031', 'am {:%d. %B %Y}', YearMonthDay), 'unexpected-character at 3');
  t.is(outcome('2031-02-30', '{:%F}', YearMonthDay), 'unexpected-character at 0');
  t.is(
    t.throws(() => scan('', 'a {:%F %Q}', YearMonthDay), { name: 'FormatError', message: /"%Q"/ }).index,
    7,
  );
  t.throws(() => scan('', '{:d}', YearMonthDay), { name: 'FormatError', message: /Unexpected "d"/ });
  t.throws(() => scan('', '{:%F}', timePoint(steadyClock, seconds)), {
    name: 'FormatError',
    message: /Unexpected "%F"/,
  });
});

test("a user's extractable types, in the call's locale", (t) => {
  class Point {
    static extractFrom(input) {
      const read = input.extract(char, float64, char, float64, char);
      return read && [read[1], read[3]];
    }
  }
  class Quarter {
    static fromStream(input, pattern) {
      const read = fromStream(input, pattern, Month);
      return read && { value: Math.ceil(read.value.value() / 3) };
    }
  }
  class Host {}
  registerStreamAdapter(Host, { extract: (input) => input.extract(word)?.toLowerCase() });
  t.deepEqual(outcome(de, '🤡1,5;2🤡;A.B;x', '{};{};{}', Point, Host, word), [[1.5, 2], 'a.b', 'x']);
  t.deepEqual(outcome(en, '"a b" c', '{} {}', quoted(), word), ['a b', 'c']);
  t.deepEqual(outcome(de, 'Mai May', '{:L%B} {:%B}', Quarter, Quarter), [2, 2]);
  t.is(outcome(de, 'at (x)', 'at {}', Point), 'unexpected-character at 3');
  const Priced = { extractFrom: (input) => input.extract(word, asMoney) };
  t.is(outcome(locale('de-DE'), '- Tee 12 $', '- {}', Priced), 'wrong-currency at 9');
  t.throws(() => scan('', '{}', Quarter), { name: 'FormatError', message: /needs a pattern/ });
});

test("a facet's error is thrown, and not taken for a mismatch", (t) => {
  class Broken extends NumGet {
    protected override doGet() {
      throw new SyntaxError('broken');
    }
  }
  t.throws(() => scan(de.with(new Broken()), '1', '{:L}', int32), { instanceOf: SyntaxError });
});
