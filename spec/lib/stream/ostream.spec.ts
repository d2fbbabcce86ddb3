import test from 'ava';
import {
  boolalpha,
  char,
  endl,
  ends,
  hex,
  int16,
  internal,
  IosBase,
  IosFailure,
  left,
  Locale,
} from 'imbue-js';
import {
  NumPut,
  NumText,
  OStream,
  OStreamSentry,
  OStringStream,
  pointer,
  quoted,
  registerStreamAdapter,
} from 'imbue-js';
import { setfill, setw, StringBuf, unitbuf } from 'imbue-js';
import type { Insertable } from 'imbue-js';
import { ScriptedBuf, stateOf } from './support.js';

const text = (...values: Insertable[]) => new OStringStream().insert(...values).str();

test('each kind of value is written', (t) => {
  t.is(text('a', char('😀'), 1, 2n, 0.5, true, boolalpha, false, null, ends), 'a😀120.51falsenullptr\0');
  t.is(text(pointer(255), ' ', hex, int16(-1)), '0xff ffff');
});

test('the width counts characters, and lasts for one field', (t) => {
  t.is(text(setfill('😀'), setw(3), '𝒜', 'b'), '😀😀𝒜b');
  t.is(text(left, setw(3), char('a'), '|', setw(2), '', '|'), 'a  |  |');
  t.is(text(internal, setw(4), -1, setw(4), '-a'), '-  1  -a');
});

test('put and write neither pad nor reset the width', (t) => {
  t.is(new OStringStream().insert(setw(3)).put('a').write('bc').insert('d').str(), 'abc  d');
});

test('quoted escapes, and is padded as one field', (t) => {
  t.is(text(setw(10), quoted('a"\\b')), '  "a\\"\\\\b"');
  t.is(text(quoted("it's", "'", "'")), "'it''s'");
});

test('the sentry flushes the tie before, and the stream after under unitbuf', (t) => {
  const buffer = new ScriptedBuf();
  const out = new OStream(buffer);
  out.tie(new OStream(buffer));
  out.insert('a').tie(null);
  out.insert('b', endl, unitbuf, 'c');
  new OStreamSentry(out).close();
  t.deepEqual(buffer.log, ['<sync>', 'a', 'b', '\n', '<sync>', 'c', '<sync>', '<sync>']);
});

test('a stream that is not good writes nothing and keeps its width', (t) => {
  const out = new OStringStream();
  out.setstate(IosBase.failbit);
  t.deepEqual([out.insert(setw(4), 1, 'a').str(), out.width(), new OStreamSentry(out).ok], ['', 4, false]);
});

test('a buffer that refuses or throws sets badbit', (t) => {
  const operations = [
    (out: OStream) => out.insert(1),
    (out: OStream) => out.put('a'),
    (out: OStream) => out.flush(),
  ];
  for (const accepts of [false, new Error('full')]) {
    for (const operate of operations) {
      const out = operate(new OStream(Object.assign(new ScriptedBuf(), { accepts })));
      t.deepEqual([stateOf(out), out.cause()], ['bad', accepts || undefined]);
      out.clear();
      out.exceptions(IosBase.badbit);
      t.throws(() => operate(out), accepts ? { is: accepts } : { instanceOf: IosFailure });
    }
  }
});

test('a facet that throws sets badbit', (t) => {
  const error = new Error('facet');
  class Broken extends NumPut {
    protected override doPut(): never {
      throw error;
    }
  }
  class BrokenText extends NumText {
    protected override doFormat(): never {
      throw error;
    }
  }
  for (const facet of [new Broken(), new BrokenText()]) {
    const out = new OStringStream();
    out.imbue(Locale.classic.with(facet));
    t.deepEqual([stateOf(out.insert(1)), out.cause()], ['bad', error]);
  }
});

test('inserting a buffer copies it, and fails if it is empty or throws', (t) => {
  t.is(text(new StringBuf('a 😀\n')), 'a 😀\n');
  t.is(stateOf(new OStringStream().insert(new StringBuf())), 'fail');
  const error = new Error('source');
  const out = new OStringStream().insert(new ScriptedBuf(['a', error]));
  t.deepEqual([out.str(), stateOf(out), out.cause()], ['a', 'fail', error]);
});

test('a character that the target refuses stays in the source', (t) => {
  const source = new StringBuf('ab');
  t.is(stateOf(new OStream(new StringBuf('', IosBase.in)).insert(source)), 'fail');
  t.is(source.sgetc(), 'a');
});

test("users' inserters, manipulators and adapters take part", (t) => {
  const tab = (out: OStream) => out.put('\t');
  t.is(text(hex, { insertInto: (out) => out.insert('#', 255) }, tab), '#ff\t');
  class Foreign {}
  class Derived extends Foreign {}
  t.throws(() => text(new Derived() as never), { instanceOf: TypeError, message: /insertInto/ });
  registerStreamAdapter(Foreign, { insert: (out) => out.insert('foreign') });
  t.is(text(new Derived() as never), 'foreign');
});

test('what is no value throws', (t) => {
  for (const value of [undefined, {}, [1], Symbol(), int16, Date]) {
    t.throws(() => text(value as never), { instanceOf: TypeError });
  }
});
