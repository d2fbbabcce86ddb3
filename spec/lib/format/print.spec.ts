import { execFileSync } from 'node:child_process';
import test from 'ava';
import { FormatError, hex, IosBase, Locale, NumPunct, OStream, OStringStream } from 'imbue-js';
import { print, println, setw, StreamBuf, vformatTo } from 'imbue-js';
import { script } from '../../support/programs.js';

test("print uses the stream's locale, but not its flags or width", (t) => {
  const out = new OStringStream();
  out.imbue(Locale.classic.with(new NumPunct({ thousandsSep: '_', grouping: [3] })));
  out.insert(hex, setw(20));
  print(out, '{:L}', 1000);
  println(out, ' {}', 10);
  println(out);
  t.is(out.str(), '1_000 10\n\n');
  t.is(out.width(), 20);
});

test('a FormatError passes through, and leaves the stream good', (t) => {
  const out = new OStringStream();
  t.throws(() => println(out, 'a{:d}', 1.5), { instanceOf: FormatError });
  t.true(out.good());
  t.is(out.str(), '');
});

test('nothing is formatted for a failed stream', (t) => {
  const out = new OStringStream();
  out.setstate(IosBase.failbit);
  println(out, '{:d}', 1.5);
  t.is(out.str(), '');
});

test('a refused write sets badbit', (t) => {
  const out = new OStream(new (class extends StreamBuf {})());
  print(out, '{}', 1);
  t.true(out.bad());
});

test('print needs a stream', (t) => {
  t.throws(() => print('{}' as never, 'a'), { instanceOf: TypeError, message: /Expected an output stream/ });
});

test('vformatTo writes once, with or without a locale, and nothing on an error', (t) => {
  const writes = [];
  const sink = { write: (text) => writes.push(text) };
  vformatTo(sink, '{} {:L}', ['a', 1000]);
  vformatTo(sink, Locale.classic.with(new NumPunct({ thousandsSep: '_', grouping: [3] })), '{:L}', [1000]);
  t.throws(() => vformatTo(sink, 'a {:d}', ['b']), { instanceOf: FormatError });
  t.throws(() => vformatTo(sink, '{}', 1), { message: 'Expected an array of arguments, not 1' });
  t.deepEqual(writes, ['a 1000', '1_000']);
});

test("Node's print and println write to cout in the global locale, or to a stream in its own", (t) => {
  const program = `
    import { Locale, NumPunct } from 'imbue-js';
    import { cout, print, println } from 'imbue-js/node';
    const grouped = (thousandsSep) => Locale.classic.with(new NumPunct({ thousandsSep, grouping: [3] }));
    Locale.global(grouped('_'));
    cout.imbue(grouped('.'));
    print('{:L} ', 1000);
    cout.insert('and ');
    println('{}', 'more');
    println();
    print(cout, '{:L} ', 1000);
    println(cout, '{}', 1);
    println(cout);
    println('{{}}');`;
  t.is(
    execFileSync(process.execPath, script(program), { encoding: 'utf8' }),
    '1_000 and more\n\n1.000 1\n\n{}\n',
  );
});
