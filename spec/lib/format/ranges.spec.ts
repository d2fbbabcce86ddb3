import { runInNewContext } from 'node:vm';
import test from 'ava';
import { char, format, FormatError, rangeFormatter, tuple, vformat } from 'imbue-js';
import type { Formattable } from 'imbue-js';

const map = new Map([
  ['a', 1],
  ['b', 2],
]);

test('each kind of range has its brackets', (t) => {
  t.is(
    format('{} {} {} {}', [1, 'a', char('b')], new Set([1]), map, []),
    `[1, "a", 'b'] {1} {"a": 1, "b": 2} []`,
  );
  t.is(format('{} {} {}', map.keys(), tuple('a', [true]), tuple()), '["a", "b"] ("a", [true]) ()');
  t.is(vformat('{}', [runInNewContext('new Map([[1, new Set([2])]])')]), '{1: {2}}');
});

test('n, m, s and ?s', (t) => {
  t.is(format('{:n}|{:n}|{:n}', [1, 2], map, tuple(1, 2)), '1, 2|"a": 1, "b": 2|1, 2');
  t.is(format('{:m}|{:nm}|{:m}', [tuple(1, 2)], Object.entries({ a: 1 }), tuple(1, 2)), '{1: 2}|"a": 1|1: 2');
  t.is(format('{:>4s} {:?s}', [char('a'), char('b')], [...'a\n']), '  ab "a\\n"');
});

test('element specs nest, and turn quoting off', (t) => {
  t.is(format('{::} {::?}', ['a'], ['a']), '[a] ["a"]');
  t.is(format('{:*^12n:#x}', [10, 11]), '**0xa, 0xb**');
  t.is(format('{::n:02}', [[1, 2], [3]]), '[01, 02, 03]');
  t.is(format('{::>8}', map), '{  "a": 1,   "b": 2}');
  t.is(format('{::<3}', [1]), '[1  ]');
  t.is(format('{:{}:{}.{}f}|{}', [1, 2], 14, 4, 1, 'next'), '[ 1.0,  2.0]  |next');
  t.is(format('{::{}}|{}', [], 4, 'next'), '[]|next');
});

test('a typed array has an element type', (t) => {
  t.is(format('{} {}', Float32Array.of(0.1), Float64Array.of(1e15)), '[0.1] [1e+15]');
  t.is(format('{::02x} {}', Uint8Array.of(1, 255), BigInt64Array.of(-1n)), '[01, ff] [-1]');
  t.throws(() => vformat('{::f}', [new Int32Array()]), { message: /does not fit an integer/ });
  t.throws(() => vformat('{::d}', [new Float64Array()]), { message: /does not fit a float/ });
});

test('specs that do not fit are refused', (t) => {
  const cases = {
    '{:+}': [[1]],
    '{:05}': [[1]],
    '{:.2}': [['a']],
    '{:?}': [['a']],
    '{:ns}': [['a']],
    '{:s:}': [['a']],
    '{:s}': [['ab'], [1], new Map(), new Uint8Array(), tuple('a')],
    '{:m}': [[1], [[1, 2, 3]], tuple(1), new Int8Array()],
    '{:nm}': [tuple(1, 2)],
    '{::}': [tuple(1)],
    '{::d}': [map, ['a']],
    '{}': [[undefined], Array(1)],
  };
  for (const [text, values] of Object.entries(cases)) {
    for (const value of values) t.throws(() => vformat(text, [value]), { instanceOf: FormatError }, text);
  }
  t.is(t.throws(() => vformat('{:5n:>3q}', [[1]]), { instanceOf: FormatError }).index, 7);
});

test('a cycle is an error, but a repeated value is not', (t) => {
  const loop: Formattable[] = [];
  loop.push(new Map([[1, tuple(loop)]]));
  t.throws(() => format('{}', loop), { instanceOf: FormatError, message: /range contains itself/ });
  loop.pop();
  t.is(format('{}', [loop, loop]), '[[], []]');
});

test('nesting stops at 100 levels', (t) => {
  const nest = (depth: number) => Array.from({ length: depth }).reduce<Formattable>((inner) => [inner], 1);
  t.is(format('{}', nest(100)), `${'['.repeat(100)}1${']'.repeat(100)}`);
  for (const depth of [101, 100_000]) {
    t.throws(() => format('{}', nest(depth)), { instanceOf: FormatError, message: /more than 100 deep/ });
  }
});

function marked(value, options) {
  return Object.assign(value, { formatter: rangeFormatter(options) });
}

test('a range formatter has its own brackets and separator, by [format.range.formatter]', (t) => {
  const options = { brackets: ['<', '>'], separator: '|' };
  const list = marked([1, 10], options);
  t.is(vformat('{0} {0::#x} {0:n} {0:*^8} {0::>{1}}', [list, 2]), '<1|10> <0x1|0xa> 1|10 *<1|10>* < 1|10>');
  t.is(vformat('{}', [marked([[1, 2], 'a'], options)]), '<[1, 2]|"a">');
  t.is(vformat('{0} {0:m}', [marked(new Map(map), options)]), '<"a": 1|"b": 2> {"a": 1, "b": 2}');
  t.is(vformat('{0} {0:n} {0:m}', [marked(tuple(1, 2), options)]), '<1|2> 1|2 1: 2');
  t.is(vformat('{:s}', [marked(['a', 'b'], options)]), 'ab');
  t.is(vformat('{}', [marked(new Set([1, 2]), { separator: '' })]), '{12}');
  t.is(vformat('{}', [marked([1, 2], { brackets: ['', ''] })]), '1, 2');
});

test('a range formatter refuses bad options, other values and a range within itself', (t) => {
  for (const options of [{ brackets: '<>' }, { brackets: ['<'] }, { brackets: [1, 2] }, { separator: 1 }]) {
    t.throws(() => rangeFormatter(options), { instanceOf: TypeError });
  }
  t.throws(() => rangeFormatter({ sep: '' }), { instanceOf: RangeError });
  t.throws(() => vformat('{}', [marked({})]), { message: 'Expected an iterable or a tuple, not an object' });
  const loop = marked([]);
  loop.push(loop);
  t.throws(() => vformat('{}', [loop]), { instanceOf: FormatError });
});
