import test from 'ava';
import { char, CType, float64, hex, int32, IosBase, IosFailure, IStream, IStreamSentry } from 'imbue-js';
import { IStringStream, Locale, noskipws, OStream, quoted, registerStreamAdapter, setw } from 'imbue-js';
import { StringBuf, word, ws } from 'imbue-js';
import { ScriptedBuf, stateOf } from './support.js';

type Case = [input: string, (input: IStream) => unknown, result: unknown, state: string, gcount: number];

const cases: Case[] = [
  [' id ff ', (s) => s.extract(word, hex, int32), ['id', 255], 'good', 0],
  ['1 x', (s) => s.extract(int32, int32), undefined, 'fail', 0],
  ['  ', (s) => s.extract(word), undefined, 'eof fail', 0],
  [' 😀', (s) => s.extract(char), '😀', 'good', 0],
  [' a', (s) => s.extract(noskipws, char), ' ', 'good', 0],
  [' a', (s) => s.extract(noskipws, word), undefined, 'fail', 0],
  ['a😀cd', (s) => s.extract(setw(2), word, word), ['a😀', 'cd'], 'eof', 0],
  ['  ', (s) => s.extract(ws) === s, true, 'eof', 0],
  ['1 2 x', (s) => [...s.values(float64)], [1, 2], 'fail', 0],
  [' "a \\" b" c', (s) => s.extract(quoted(), quoted()), ['a " b', 'c'], 'eof', 0],
  ['|a^|b|', (s) => s.extract(quoted({ delimiter: '|', escape: '^' })), 'a|b', 'good', 0],
  ['"open', (s) => s.extract(quoted()), undefined, 'eof fail', 0],
  ['😀', (s) => s.get(), '😀', 'good', 1],
  ['', (s) => s.get(), undefined, 'eof fail', 0],
  ['abc', (s) => s.get(3), 'ab', 'good', 2],
  ['a\nb', (s) => [s.get(9), s.get(9)], ['a', undefined], 'fail', 0],
  ['', (s) => s.peek(), undefined, 'eof', 0],
  ['\n', (s) => s.getline(), '', 'good', 1],
  ['a😀b', (s) => [s.getline('😀'), s.getline('😀')], ['a', 'b'], 'eof', 1],
  ['a\n', (s) => [s.getline(), s.getline()], ['a', undefined], 'eof fail', 0],
  ['ab\n', (s) => s.getline(3), 'ab', 'good', 3],
  ['ab', (s) => s.getline(3), 'ab', 'eof', 2],
  ['abc\n', (s) => s.getline(3), 'ab', 'fail', 2],
  ['a😀', (s) => s.read(2), 'a😀', 'good', 2],
  ['a😀', (s) => s.read(3), 'a😀', 'eof fail', 2],
  ['😀😀😀', (s) => s.readsome(2), '😀😀', 'good', 2],
  ['ab', (s) => s.readsome(5), 'ab', 'good', 2],
  ['ab,c', (s) => s.ignore(Infinity, ',').gcount(), 3, 'good', 3],
  ['ab,c', (s) => s.ignore(2, ',').get(), ',', 'good', 1],
  ['ab', (s) => s.ignore(5).gcount(), 2, 'eof', 2],
  ['a😀', (s) => [s.extract(word), s.unget().peek()], ['a😀', '😀'], 'good', 0],
  ['a', (s) => s.unget().peek(), undefined, 'fail bad', 0],
  ['ab', (s) => s.ignore().putback('a').get(), 'a', 'good', 1],
  ['ab', (s) => s.ignore().putback('x').gcount(), 0, 'bad', 0],
  ['ab', (s) => [s.get(), s.sync(), s.tellg()], ['a', true, 1], 'good', 1],
  ['ab', (s) => [s.extract(word), s.tellg()], ['ab', -1], 'eof fail', 0],
  ['ab', (s) => [s.extract(word), s.seekg(-1, 'end').peek()], ['ab', 'b'], 'good', 0],
];

for (const [input, read, ...expected] of cases) {
  test(`${JSON.stringify(input)}: ${read}`, (t) => {
    const stream = new IStringStream(input);
    t.deepEqual([read(stream), stateOf(stream), stream.gcount()], expected);
  });
}

test('runs may be empty, and may split a surrogate pair', (t) => {
  const stream = new IStream(new ScriptedBuf(['a\ud83d', '', '\ude00', 'b\ud83d', '\ude00c']));
  t.deepEqual([stream.read(2), stream.getline('😀'), stream.unget().get()], ['a😀', 'b', '😀']);
});

test('a buffer that throws sets badbit, and its error is rethrown under the mask', (t) => {
  const error = new Error('disk');
  for (const read of [
    (s: IStream) => s.extract(int32),
    (s: IStream) => s.getline(),
    (s: IStream) => s.get(9),
  ]) {
    const stream = new IStream(new ScriptedBuf(['12', error]));
    t.deepEqual([read(stream), stateOf(stream), stream.cause()], [undefined, 'bad', error]);
    const masked = new IStream(new ScriptedBuf([' ', error]));
    masked.exceptions(IosBase.badbit);
    t.throws(() => read(masked), { is: error });
  }
});

test('read gives the text before a fault', (t) => {
  const stream = new IStream(new ScriptedBuf(['ab', new Error('disk')]));
  t.deepEqual([stream.read(5), stream.gcount(), stateOf(stream)], ['ab', 2, 'bad']);
});

test('bad input throws IosFailure under the mask, and is not badbit', (t) => {
  const stream = new IStringStream('x');
  stream.exceptions(IosBase.failbit);
  t.throws(() => stream.extract(int32), { instanceOf: IosFailure });
  t.is(stateOf(stream), 'fail');
});

test('the sentry flushes the tie and skips white space', (t) => {
  const [stream, buffer] = [new IStringStream(' a'), new ScriptedBuf()];
  stream.tie(new OStream(buffer));
  t.deepEqual([new IStreamSentry(stream, true).ok, stream.rdbuf()!.sgetc()], [true, ' ']);
  t.deepEqual([new IStreamSentry(stream).ok, stream.rdbuf()!.sgetc()], [true, 'a']);
  t.deepEqual(buffer.log, ['<sync>', '<sync>']);
});

test("white space is the CType's", (t) => {
  class CommaSpace extends CType {
    protected override doIs(mask: number, character: string): boolean {
      return super.doIs(mask, character === ',' ? ' ' : character);
    }
  }
  const stream = new IStringStream('a,,b');
  stream.imbue(Locale.classic.with(new CommaSpace()));
  t.deepEqual([...stream.values(word)], ['a', 'b']);
});

test('get and extract copy into a buffer', (t) => {
  const [stream, line, rest] = [new IStringStream(' a\nb'), new StringBuf(), new StringBuf()];
  stream.get(line).extract(rest);
  t.deepEqual([line.str(), rest.str(), stateOf(stream)], [' a', '\nb', 'eof']);
  t.is(stateOf(new IStringStream('a').get(new StringBuf('', IosBase.in))), 'fail');
});

test("users' extractors and adapters take part", (t) => {
  const even = { extractFrom: (s: IStream) => [s.extract(int32)].find((n) => n! % 2 === 0) };
  const stream = new IStringStream('2 3 4');
  t.deepEqual([[...stream.values(even)], stateOf(stream)], [[2], 'fail']);
  t.throws(() => new IStringStream('a').extract(RegExp as never), { instanceOf: TypeError });
  registerStreamAdapter(RegExp, { extract: (s) => new RegExp(s.extract(word) ?? '') });
  t.deepEqual(new IStringStream('a+').extract(RegExp as never), /a+/);
});

test('misuse throws', (t) => {
  const stream = new IStringStream('a');
  t.throws(() => stream.extract('word' as never), { instanceOf: TypeError });
  t.throws(() => [...stream.values(hex as never)], { instanceOf: TypeError });
  t.throws(() => stream.read(-1), { instanceOf: RangeError });
  t.throws(() => stream.getline('\r\n'), { instanceOf: RangeError });
  t.throws(() => stream.seekg(0, 'start' as never), { instanceOf: RangeError });
});
