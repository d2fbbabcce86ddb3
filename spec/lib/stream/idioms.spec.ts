import test from 'ava';
import * as imbue from 'imbue-js';
import { AsyncIStream, float64, int64, int8, IosBase, IosFailure, IStream, IStringStream } from 'imbue-js';
import { Locale, NumGet, NumPut, OStringStream, setw, StringStream } from 'imbue-js';
import type { Cursor, IosFormat, Numeric, NumericType, Sink } from 'imbue-js';
import { durationLong } from 'imbue-js/chrono';
import { chunks, ScriptedBuf } from './support.js';

test('a doPut can take any value as a number or as text', (t) => {
  class Percent extends NumPut {
    protected override doPut(out: Sink, _ios: IosFormat, _fill: string, value: Numeric) {
      out.write(`${String(value)}=${Number(value) * 100}% `);
    }
  }
  const out = new OStringStream();
  out.imbue(Locale.classic.with(new Percent()));
  t.is(out.insert(0.5, float64(0.25), int64(2)).str(), '0.5=50% 0.25=25% 2=200% ');
});

test('a doGet that is not generic serves every type', (t) => {
  class Thousand extends NumGet {
    protected override doGet(input: Cursor, ios: IosFormat, type: NumericType<Numeric>) {
      if (input.peek(0) !== 'M'.charCodeAt(0)) return super.doGet(input, ios, type);
      input.skip(1);
      return { value: 1000, state: IosBase.goodbit };
    }
  }
  const input = new IStringStream('M M 7 M');
  input.imbue(Locale.classic.with(new Thousand()));
  t.deepEqual(input.extract(float64, int64, int8), [1000, 1000n, 7]);
  t.is(input.extract(int8), undefined);
});

test('a manipulator that is called as a function gives its stream', (t) => {
  const switches = 'boolalpha showbase showpoint showpos skipws uppercase unitbuf'.split(' ');
  const others = 'internal left right dec hex oct fixed scientific hexfloat defaultfloat endl ends flush ws';
  const stream = new StringStream();
  for (const name of [...switches, ...switches.map((each) => `no${each}`), ...others.split(' ')]) {
    t.is(imbue[name](stream), stream, name);
  }
  t.is(setw(3)(stream), stream);
  t.is(durationLong(stream), stream);
  t.is(imbue.endl(imbue.hex(new OStringStream()).insert(255)).str(), 'ff\n');
});

test('the text that was read is kept when the mask makes the read throw', async (t) => {
  for (const [read, text] of [
    [(input) => input.getline(), 'last'],
    [(input) => input.getline(3), 'la'],
    [(input) => input.get(9), 'last'],
    [(input) => input.read(9), 'last'],
  ] as const) {
    for (const input of [new IStringStream('last'), new AsyncIStream(chunks('l', 'as', 't'))]) {
      input.exceptions(IosBase.eofbit | IosBase.failbit);
      await t.throwsAsync(async () => read(input), { instanceOf: IosFailure });
      t.is(input.gtext(), text);
    }
  }
});

test("the text before a buffer's error is kept until the next read", (t) => {
  const error = new Error('disk');
  const input = new IStream(new ScriptedBuf(['ab', 'c', error]));
  input.exceptions(IosBase.badbit);
  t.throws(() => input.getline(), { is: error });
  t.is(input.gtext(), 'abc');
  input.clear();
  t.deepEqual([input.getline(), input.gtext()], [undefined, '']);
});
