import test from 'ava';
import { asFormatted, format, formattedSize, locale, numberFormat, OStringStream } from 'imbue-js';
import { parseFormatSpec, println, setw, vformat } from 'imbue-js';

const de = locale('de');

test("named fields take the last argument's members", (t) => {
  t.is(format(de, '{name:>8} {n:L}', { name: 'Ada', n: 1234.5 }), '     Ada 1.234,5');
  t.is(
    format('{a}{_b1}{$c}{größe}{名前}{a}', { a: 1, _b1: 2, $c: 3, größe: 4, 名前: 5, spare: Symbol() }),
    '123451',
  );
  t.is(format('{a} {b} {c}', { a: null, b: false, c: '' }), '0x0 false ');
  t.is(vformat('{a}', [Object.assign(Object.create(null), { a: 1 })]), '1');
  t.is(formattedSize('{a:4}', { a: 1 }), 4);
  const out = new OStringStream();
  println(out, '{a:x}', { a: 255 });
  t.is(out.str(), 'ff\n');
});

test('names take no index, and may give a width or a precision', (t) => {
  t.is(format('{} {a} {}', 1, 2, { a: 'x' }), '1 x 2');
  t.is(format('{1} {a} {0}', 1, 2, { a: 'x' }), '2 x 1');
  t.is(format('{x:{w}.{p}f}|{:>{w}}|{x:{}}', 'a', 4, { x: 1.5, w: 6, p: 2 }), '  1.50|     a| 1.5');
  t.is(format('{list::>{w}}', { list: [1, 2], w: 2 }), '[ 1,  2]');
});

test("a user's formatter reaches a named width as it does any other", (t) => {
  const formatter = {
    parse: parseFormatSpec,
    format: (_value, { width }, context) => '*'.repeat(context.arg(width.argId)),
  };
  t.is(format('{bar:{n}}', { bar: { formatter }, n: 3 }), '***');
  const own = { spec: '{n}', error: (problem) => new RangeError(problem) };
  t.throws(() => parseFormatSpec(own), { message: /"n" cannot stand in this spec/ });
});

test('only own members of an object count', (t) => {
  for (const name of ['constructor', 'toString', '__proto__', 'inherited', 'unset']) {
    const values = Object.assign(Object.create({ inherited: 1 }), { unset: undefined });
    t.throws(() => vformat(`-{${name}}`, [values]), {
      name: 'FormatError',
      message: `The value "${name}" is missing, in "-{${name}}" (at index 1)`,
    });
  }
  for (const args of [[], ['text'], [null], [{ length: 1 }, 2]]) {
    t.throws(() => vformat('{length}', args), { name: 'FormatError', message: /must be an object/ });
  }
});

test('a name is no path', (t) => {
  for (const text of ['{a.b}', '{a b}', '{a[0]}', '{1a}']) {
    t.throws(() => vformat(text, [{ a: { b: 1 } }]), { name: 'FormatError', message: /a name.*index 2\)$/ });
  }
});

test("asFormatted writes by any format, or by one made for the call's locale", (t) => {
  const shout = { format: (text) => text.toUpperCase() };
  t.is(
    format(de, '{:4}|{:>8}', asFormatted('ab', shout), asFormatted(1234.5, numberFormat)),
    'AB  | 1.234,5',
  );
  t.is(format(de, '{n}', { n: asFormatted(1234.5, numberFormat(locale('en'))) }), '1,234.5');
  t.is(new OStringStream().insert(setw(3), asFormatted('a', shout)).str(), '  A');
  t.throws(() => asFormatted(1, {}), { instanceOf: TypeError, message: /Expected a format/ });
  t.throws(
    () =>
      format(
        '{}',
        asFormatted(1, () => 1),
      ),
    { instanceOf: TypeError, message: /Expected a format/ },
  );
});
