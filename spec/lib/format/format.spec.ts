import test from 'ava';
import { char, float32, float64, format, FormatError, formattedSize, formatTo, formatToN } from 'imbue-js';
import { int16, Locale, NumPunct, parseFormatSpec, pointer, uint64, vformat } from 'imbue-js';

const german = Locale.classic.with(
  new NumPunct({ decimalPoint: ',', thousandsSep: '.', grouping: [3], truename: 'wahr' }),
);

test('fields, escapes and indexing', (t) => {
  t.is(format('{0}-{{', 8), '8-{');
  t.is(format('{1} to {0}', 'a', 'b'), 'b to a');
  t.is(format('{{{}}}}}', 1, 'spare'), '{1}}');
  t.is(format('{:{}.{}f}|{}', 3.14159, 7n, int16(2), 'next'), '   3.14|next');
  t.is(format('{2:{0}.{1}}', 0, 0, 'abc'), '');
  t.is(vformat('{} '.repeat(1000), Array(1000).fill(1)), '1 '.repeat(1000));
});

test('one format string serves arguments of different types', (t) => {
  const results = [1, 'a', true, [1], null, 1].map((value) => format('{:4}', value));
  t.deepEqual(results, ['   1', 'a   ', 'true', '[1] ', ' 0x0', '   1']);
  t.is(vformat('{:+}', [1]), '+1');
  for (let i = 0; i < 2; i++) t.throws(() => vformat('{:+}', ['a']), { instanceOf: FormatError });
});

test('integers, chars, booleans and pointers', (t) => {
  t.is(
    format('{0:b} {0:d} {0:o} {0:x} {0:#X} {0:#B} {0:#o} {1:#o}', 42, 0),
    '101010 42 52 2a 0X2A 0B101010 052 0',
  );
  t.is(format('{:+06d} {:#06x} {:<06}|', char('x'), 10, -42), '+00120 0x000a -42   |');
  t.is(
    format('{:x} {:x} {}', int16(-1), uint64(2n ** 64n - 1n), 10n ** 21n),
    '-1 ffffffffffffffff 1000000000000000000000',
  );
  t.is(format('{:3c}|{:3c}|{:x}', 65, 0x1f921, char('🤡')), 'A  |🤡 |1f921');
  t.is(format('{:6}|{:3d}', true, true), 'true  |  1');
  t.is(format('{} {:08P}', null, pointer(0xabc)), '0x0 0X000ABC');
});

test('floats', (t) => {
  t.is(format('{0:},{0:+},{0:-},{0: }', Infinity), 'inf,+inf,inf, inf');
  t.is(format('{:06} {:F}', -Infinity, NaN), '  -inf NAN');
  t.is(format('{:#.6g} {:#g} {:#.0f} {:#}', 0.9, 0.001, 2.5, 1e21), '0.900000 0.00100000 2. 1.e+21');
  t.is(format('{} {:a} {:.1A}', float32(0.1), float32(0.1), 255.5), '0.1 1.99999ap-4 2.0P+7');
});

test('a bare number is an integer unless it or the spec says otherwise', (t) => {
  t.is(format('{} {} {} {}', 1e15, float64(1e15), 1e16, -0), '1000000000000000 1e+15 1e+16 -0');
  t.is(format('{:.2f} {:.2} {:d}', 5, 1234, -0), '5.00 1.2e+03 0');
});

test('L reads NumPunct, from the given locale or the global one', (t) => {
  t.is(
    format(german, '{0:L} {0} {1:.2Lf} {2:L} {2}', 1234567, 1234.5, true),
    '1.234.567 1234567 1.234,50 wahr true',
  );
  t.is(vformat(german, '{:08L}', [-1234]), '-001.234');
  const previous = Locale.global(german);
  const text = format('{:L}', 0.5);
  Locale.global(previous);
  t.is(text, '0,5');
});

test("L writes the locale's signs, and its digits in decimal", (t) => {
  const persian = Locale.classic.with(
    new NumPunct({ digits: '۰۱۲۳۴۵۶۷۸۹', minusSign: '−', decimalPoint: '٫' }),
  );
  t.is(format(persian, '{0:05L} {0:Lx} {0} {1:.1Le} {1:La}', -18, 1.5), '−۰۰۱۸ −12 -18 ۱٫۵e+۰۰ 1٫8p+0');
});

test('formatTo, formatToN and formattedSize count code points', (t) => {
  const written: string[] = [];
  const sink = { write: (text: string) => written.push(text) };
  formatTo(sink, german, '{:L}', 1000);
  t.is(formatToN(sink, 2, 'a{}c', '🤡'), 3);
  t.is(formatToN(sink, -1, german, '{:L}', 1000), 5);
  t.throws(() => formatTo(sink, '{} {:d}', 1, 1.5), { instanceOf: FormatError });
  t.deepEqual(written, ['1.000', 'a🤡', '']);
  t.is(formattedSize('{:4}', '🤡'), 3);
  t.is(formattedSize(german, '{:L}', 1000), 5);
});

test('parseFormatSpec works alone', (t) => {
  t.deepEqual(parseFormatSpec('🤡^+#09.{}Lf'), {
    fill: '🤡',
    align: '^',
    sign: '+',
    alternate: true,
    zeroPad: true,
    width: 9,
    precision: { argId: 0 },
    localized: true,
    type: 'f',
  });
  t.like(parseFormatSpec(''), { fill: ' ', align: undefined, width: undefined, type: undefined });
  t.is(t.throws(() => parseFormatSpec('5d}'), { instanceOf: FormatError }).index, 2);
  t.throws(() => parseFormatSpec('{}.{1}'), { message: /cannot be mixed/ });
});

const errors: [text: string, args: unknown[], index: number, message: RegExp][] = [
  ['ab{', [], 2, /not closed/],
  ['a{:{}', [1, 2], 1, /not closed/],
  ['{}}', [1], 2, /closes no field/],
  ['{-name}', [1], 1, /Expected an argument index/],
  ['{01}', [1, 2], 2, /Expected an argument index/],
  ['{} {}', [1], 3, /Argument 1 is missing: 1 was given/],
  ['{4294967296}', [1], 0, /is missing/],
  ['{} {0}', [1], 3, /cannot be mixed/],
  ['{0:{}}', [1, 2], 3, /cannot be mixed/],
  ['{:{1}}', [1, 2], 2, /cannot be mixed/],
  ['{:5z}', [1], 3, /Unexpected "z"/],
  ['{:00}', [1], 3, /cannot start with 0/],
  ['{:.f}', [1], 3, /Expected a precision/],
  ['{:e\u0301<5}', [1], 3, /a fill is one code point/],
  ['{:\ud800<5}', [1], 2, /cannot be a fill/],
  ['{:+<+5}', ['a'], 4, /A sign does not fit a string/],
  ['{:0<05}', [true], 4, /Zero padding does not fit a boolean/],
  ['{:#}', [char('a')], 2, /"#" does not fit a char/],
  ['{:L}', [null], 2, /"L" does not fit a pointer/],
  ['{:.2d}', [1], 2, /A precision does not fit the type "d"/],
  ['{:.2f}', [1n], 4, /"f" does not fit an integer/],
  ['{:d}', [1.5], 0, /safe integer or a bigint, not 1.5/],
  ['{:x}', [2 ** 53], 0, /safe integer/],
  ['{:c}', [0x110000], 0, /not a code point/],
  ['{:1000001}', [1], 2, /width is over the limit/],
  ['{:.4294967297f}', [1], 3, /precision is over the limit/],
  ...[-1, 1.5, NaN, '3', true, float64(3), char('3'), 1_000_001, 2n ** 64n + 1n].map(
    (count): (typeof errors)[0] => ['{:{}}', [1, count], 0, /must be an integer from 0 to 1000000/],
  ),
  ['{:.{}f}', [NaN, -1], 0, /must be an integer/],
  ['{}', [undefined], 0, /Cannot format undefined/],
  ['{}', [Symbol()], 0, /Cannot format a symbol/],
  ['{}', [new Date()], 0, /registerDateAdapter/],
  ['{0:1000000}'.repeat(1000), [1], 1100, /result passes 100000000 characters/],
  ['{}', [/x/], 0, /registerFormatter/],
  ['{}', [Object.create(null)], 0, /registerFormatter/],
];

test('a FormatError says what is wrong and where', (t) => {
  for (const [text, args, index, message] of errors) {
    t.is(t.throws(() => vformat(text, args), { instanceOf: FormatError, message }, text).index, index, text);
  }
  t.throws(() => vformat('id {:d}', ['a']), {
    message: 'The type "d" does not fit a string, which takes s ?, in "id {:d}" (at index 5)',
  });
});

test('the largest width and precision work', (t) => {
  t.is(formattedSize('{:1000000}', 1), 1_000_000);
  t.is(formattedSize('{:.{}f}', 0.1, 1_000_000), 1_000_002);
});

test('misuse is a TypeError or a RangeError', (t) => {
  t.throws(() => vformat(5 as never, []), { instanceOf: TypeError });
  t.throws(() => vformat('{}', 'a' as never), { instanceOf: TypeError });
  t.throws(() => formatTo([] as never, 'a'), { instanceOf: TypeError });
  t.throws(() => parseFormatSpec(null as never), { message: /Expected a format spec/ });
  t.throws(() => formatToN({ write() {} }, NaN, 'a'), { instanceOf: RangeError });
});
