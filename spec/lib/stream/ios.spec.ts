import test from 'ava';
import * as io from 'imbue-js';
import { Ios, IosBase, IosFailure, Locale, NumPunct, OStream, OStringStream } from 'imbue-js';
import { ScriptedBuf, stateOf } from './support.js';

const commas = Locale.classic.with(new NumPunct({ decimalPoint: ',' }));

test('a stream starts as [basic.ios.cons] says', (t) => {
  const ios = new Ios(new ScriptedBuf());
  t.deepEqual(
    [ios.flags(), ios.width(), ios.precision(), ios.fill(), ios.tie(), ios.exceptions(), stateOf(ios)],
    [IosBase.skipws | IosBase.dec, 0, 6, ' ', null, IosBase.goodbit, 'good'],
  );
});

test('without a buffer, badbit cannot be cleared', (t) => {
  const ios = new Ios(null);
  ios.clear();
  t.is(stateOf(ios), 'bad');
  t.is(ios.rdbuf(new ScriptedBuf()), null);
  t.is(stateOf(ios), 'good');
});

test('setters return the previous value', (t) => {
  const ios = new Ios(null);
  t.deepEqual([ios.width(3), ios.width(), ios.precision(0), ios.precision()], [0, 3, 6, 0]);
  t.is(ios.setf(IosBase.hex | IosBase.left, IosBase.basefield), IosBase.skipws | IosBase.dec);
  t.is(ios.flags(), IosBase.skipws | IosBase.hex);
});

test('each flag manipulator has its opposite', (t) => {
  for (const name of [
    'boolalpha',
    'showbase',
    'showpoint',
    'showpos',
    'skipws',
    'uppercase',
    'unitbuf',
  ] as const) {
    const out = new OStringStream();
    out.flags(0);
    t.is(out.insert(io[name]).flags(), IosBase[name]);
    t.is(out.insert(io[`no${name}`]).flags(), 0);
  }
});

test('field manipulators replace their whole field', (t) => {
  const out = new OStringStream();
  out.flags(0);
  t.is(out.insert(io.hex, io.oct, io.left, io.internal).flags(), IosBase.oct | IosBase.internal);
  t.is(
    out.insert(io.setbase(7), io.resetiosflags(IosBase.adjustfield), io.hexfloat).flags(),
    IosBase.floatfield,
  );
  t.is(out.insert(io.scientific).flags(), IosBase.scientific);
  t.is(
    out.insert(io.defaultfloat, io.setiosflags(IosBase.right), io.setbase(16)).flags(),
    IosBase.right | IosBase.hex,
  );
});

test('the exceptions mask throws when it is set and when the state is', (t) => {
  const ios = new Ios(new ScriptedBuf());
  ios.setstate(IosBase.eofbit);
  t.is(t.throws(() => ios.exceptions(IosBase.eofbit), { instanceOf: IosFailure }).state, IosBase.eofbit);
  ios.clear();
  ios.exceptions(IosBase.failbit);
  const cause = new Error('why');
  t.is(t.throws(() => ios.setstate(IosBase.failbit, cause), { message: /failbit is set: why/ }).cause, cause);
  ios.clear();
  t.is(ios.cause(), undefined);
});

test('imbue tells the callbacks, latest first, and the buffer', (t) => {
  const ios = new Ios(new ScriptedBuf());
  const heard: unknown[] = [];
  for (const index of [1, 2]) {
    ios.registerCallback((event, stream, i) => heard.push([event, i, stream.getloc() === commas]), index);
  }
  t.is(ios.imbue(commas), Locale.classic);
  t.deepEqual(heard, [
    ['imbue', 2, true],
    ['imbue', 1, true],
  ]);
  t.is(ios.rdbuf()!.getloc(), commas);
});

test('copyfmt copies all but the state and the buffer, between erase and copyfmt events', (t) => {
  const [source, target, tie] = [new OStringStream(), new OStringStream(), new OStream(null)];
  const index = IosBase.xalloc();
  const heard: string[] = [];
  target.registerCallback((event, ios) => heard.push(`target ${event} ${ios.iword(index)}`));
  source.imbue(commas);
  source.registerCallback((event, ios) => heard.push(`source ${event} ${ios.iword(index)}`));
  source.insert(io.fixed, io.setprecision(1), io.setfill('*'), io.setw(5)).tie(tie);
  source.iword(index, 7);
  source.pword(index, 'word');
  source.setstate(IosBase.eofbit);

  target.copyfmt(source);
  source.iword(index, 8);
  t.deepEqual(heard, ['target erase 0', 'source copyfmt 7']);
  t.deepEqual([target.iword(index), target.pword(index), target.tie()], [7, 'word', tie]);
  t.deepEqual([target.insert(2.5).str(), source.str()], ['**2,5', '']);
});

test('copyfmt sets the exceptions mask last', (t) => {
  const [source, target] = [new OStringStream(), new OStringStream()];
  source.exceptions(IosBase.failbit);
  source.precision(2);
  target.setstate(IosBase.failbit);
  t.throws(() => target.copyfmt(source), { instanceOf: IosFailure });
  t.is(target.precision(), 2);
});

test('a copyfmt that would tie a stream to itself changes nothing', (t) => {
  const [source, target] = [new OStringStream(), new OStringStream()];
  source.insert(io.setprecision(2)).tie(target);
  t.throws(() => target.copyfmt(source), { instanceOf: RangeError });
  t.deepEqual([target.precision(), target.tie()], [6, null]);
});

test('xalloc gives fresh indexes, whose words start empty', (t) => {
  const [first, second, ios] = [IosBase.xalloc(), IosBase.xalloc(), new Ios(null)];
  ios.iword(first, 1);
  t.deepEqual([ios.iword(second), ios.pword(first)], [0, undefined]);
});

test('misuse throws', (t) => {
  const [a, b] = [new OStringStream(), new OStringStream()];
  a.tie(b);
  t.throws(() => b.tie(a), { instanceOf: RangeError });
  t.throws(() => a.width(1e9), { instanceOf: RangeError });
  t.throws(() => a.fill('ab'), { instanceOf: RangeError });
  t.throws(() => a.setf(io.hex as never), { instanceOf: TypeError });
  t.throws(() => a.imbue('de' as never), { instanceOf: TypeError });
  t.throws(() => a.rdbuf(b as never), { instanceOf: TypeError });
  t.throws(() => new OStream('text' as never), { instanceOf: TypeError });
});
