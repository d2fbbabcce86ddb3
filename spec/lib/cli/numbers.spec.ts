import test from 'ava';
import { convert, imbue, printed } from './support.js';

const FORMATS: [flags: string, options: Intl.NumberFormatOptions][] = [
  ['', {}],
  ['--minimum-fraction-digits 5', { minimumFractionDigits: 5 }],
  ['--maximum-fraction-digits 0 --rounding-mode floor', { maximumFractionDigits: 0, roundingMode: 'floor' }],
  ['--no-grouping --sign-display exceptZero', { useGrouping: false, signDisplay: 'exceptZero' }],
  ['--as percent', { style: 'percent' }],
  ['--minimum-integer-digits 3 --use-grouping min2', { minimumIntegerDigits: 3, useGrouping: 'min2' }],
  [
    '--minimum-significant-digits 2 --maximum-significant-digits 3 --trailing-zero-display stripIfInteger',
    { minimumSignificantDigits: 2, maximumSignificantDigits: 3, trailingZeroDisplay: 'stripIfInteger' },
  ],
  [
    '--maximum-significant-digits 2 --rounding-priority morePrecision',
    { maximumSignificantDigits: 2, roundingPriority: 'morePrecision' },
  ],
  ['--as money --rounding-increment 5', { style: 'currency', currency: 'USD', roundingIncrement: 5 }],
  ['--notation engineering', { notation: 'engineering' }],
  ['--notation compact --compact-display long', { notation: 'compact', compactDisplay: 'long' }],
  ['--numbering-system deva', { numberingSystem: 'deva' }],
  ['--unit liter --unit-display long', { style: 'unit', unit: 'liter', unitDisplay: 'long' }],
  ['--as money --currency-display name', { style: 'currency', currency: 'USD', currencyDisplay: 'name' }],
  ['--as money', { style: 'currency', currency: 'USD' }],
  [
    '--as money --currency jpy --currency-display code',
    { style: 'currency', currency: 'JPY', currencyDisplay: 'code' },
  ],
  [
    '--as money --currency-sign accounting',
    { style: 'currency', currency: 'USD', currencySign: 'accounting' },
  ],
];

for (const [flags, options] of FORMATS) {
  test(`format ${flags} writes what Intl does`, (t) => {
    const values = ['-5', '0', '1.005', '-.5', '1e3', '-123456789012345678901234.5678'] as const;
    const { format } = new Intl.NumberFormat('en-US', options);
    t.deepEqual(imbue(`format -l en-US ${flags}`, values), printed(...values.map((value) => format(value))));
  });
}

test('format names the value and column of what is not a plain decimal', (t) => {
  t.deepEqual(imbue('format -l de 1.5 1,234 2'), {
    status: 1,
    out: '1,5\n',
    err: 'imbue: value 2, column 2: Expected the end of the text, found "," (the decimal mark is ".") in "1,234"\n',
  });
  for (const value of ['', 'NaN', 'inf', '0x10', '1e999999', '1e-999999', '1'.repeat(10_001)])
    t.like(imbue('format -l de', [value]), { status: 1, out: '' });
});

test('parse keeps every digit', (t) => {
  t.deepEqual(
    imbue('parse -l de-DE 1.234,50 12.345.678.901.234.567.890,123456789012345678'),
    printed('1234.50', '12345678901234567890.123456789012345678'),
  );
  t.deepEqual(imbue('parse -l de-DE --as percent', ['12,5 %']), printed('0.125'));
  t.deepEqual(imbue('parse -l en-US --as money ($47.10)'), printed('-47.10'));
});

test('parse takes the money options that change what can be read', (t) => {
  t.is(imbue('parse -l en-US --as money $1.799').status, 1);
  t.deepEqual(imbue('parse -l en-US --as money --maximum-fraction-digits 3 $1.799'), printed('1.799'));
  t.is(imbue('parse -l en-US --as money --currency CAD $5').status, 1);
  t.deepEqual(
    imbue('parse -l en-US --as money --currency CAD --currency-display narrowSymbol $5'),
    printed('5'),
  );
});

test('parse reads with a flag what it refuses without', (t) => {
  for (const [words, flags, text, value] of [
    ['-l de', '--lenient', '12.50', '12.50'],
    ['-l de', '--notation compact', '4,8 Mio.', '4800000'],
    ['-l de', '--notation compact --compact-display long', '2 Millionen', '2000000'],
    ['-l en', '--unit kilogram', '5.5 kg', '5.5'],
    ['-l ja-JP --as money', '--currency-digits 2', '¥5.25', '5.25'],
    ['-l en --as money --currency IQD', '--currency-digits iso', 'IQD 5.25', '5.25'],
  ]) {
    t.deepEqual(imbue(`parse ${words} ${flags}`, [text]), printed(value), flags);
    t.like(imbue(`parse ${words}`, [text]), { status: 1, out: '' }, flags);
  }
});

test('convert gives each flag to the side that it concerns', (t) => {
  for (const [words, input, output] of [
    ['--from de --to en --lenient', '1234.50', '1,234.50'],
    ['--from de --to en --notation compact', '4,85 Mio.', '4,850,000'],
    ['--from de --to en --no-grouping --sign-display always', '1.234,5', '+1234.5'],
    ['--from C --to de --unit liter --unit-display long', '1.2345', '1,2345 Liter'],
    ['--from de --to en --unit liter --unit-display long', '2 Liter', '2 liters'],
    ['--from C --to hi --numbering-system deva', '12.5', '१२.५'],
    ['--from C --to en-US --as money --currency-display name', '5', '5.00 US dollars'],
    ['--from de-DE --to en --as money --currency-display never', '5 €', '5.00'],
    ['--from de-DE --to en --as money --currency-sign accounting', '-5 €', '(€5.00)'],
    ['--from C --to en-US --as money --currency-digits 4', '1.2345', '$1.2345'],
  ]) {
    t.deepEqual(convert(words, input), printed(output), words);
  }
});

test('three decimals of money are in doubt, but not in a machine value', (t) => {
  t.deepEqual(convert('--from C --to en-US --as money', '1.500'), printed('$1.500'));
  t.deepEqual(imbue('parse -l C --as money --currency EUR 1.500'), printed('1.500'));
  t.regex(convert('--from C --to en-US --as money', '1.799').err, /give --maximum-fraction-digits\n$/);
  t.regex(convert('--from en-US --to C --as money', '1.500').err, /one reading.* in "1.500"\n$/);
});

test('a flag that would do nothing is a usage error', (t) => {
  for (const words of [
    'convert --from C --to de --notation compact',
    'convert --from de --to C --sign-display always',
    'convert --from de --to C --use-grouping always',
    'convert --from de --to en --rounding-mode floor',
    'format -l de --lenient 1',
    'format -l de --use-grouping always --no-grouping 1',
    'format -l de --as percent --unit liter 1',
    'format -l de-DE --as money --currency-digits many 1',
  ]) {
    t.like(imbue(words), { status: 2, out: '' }, words);
  }
});

test('a value may start with a minus, before or after the flags', (t) => {
  t.deepEqual(imbue('parse -1.234,5 7 --locale=de -,5 -- -2'), printed('-1234.5', '7', '-0.5', '-2'));
  t.deepEqual(imbue('parse -len-US --as money -$5 -USD6'), printed('-5', '-6'));
  t.like(imbue('parse -l de -5,3 --wrong'), { status: 2, out: '', err: "imbue: unknown option '--wrong'\n" });
});

test('the column of a refusal counts characters, not code units', (t) => {
  t.regex(imbue('parse -l en 𝟏𝟐x').err, /^imbue: column 3: Expected the end of the text, found "x"/);
  t.regex(imbue('parse -l de 1.5').err, /^imbue: column 2: Expected 3 digits after the group separator/);
});
