import test from 'ava';
import { int32, IosBase, IStringStream, OStringStream, StringBuf, StringStream, word } from 'imbue-js';
import { stateOf } from './support.js';

test('output overwrites the initial text, unless the mode has ate or app', (t) => {
  t.is(new OStringStream('a😀cd').insert('xy').str(), 'xycd');
  t.is(new OStringStream('ab', IosBase.ate).insert('c').seekp(0).insert('x').str(), 'xbc');
  t.is(new OStringStream('ab', IosBase.app).insert('c').str(), 'abc');
});

test('the read and write positions are separate', (t) => {
  const stream = new StringStream().insert('1 2');
  t.is(stream.extract(int32), 1);
  stream.insert('3 4');
  t.deepEqual([stream.tellg(), stream.tellp(), stream.extract(int32)], [1, 6, 23]);
});

test('a write that runs past the end leaves the read position where it was', (t) => {
  t.is(new StringStream('a').seekg(1).write('xyz').extract(word), 'yz');
});

test('positions count characters', (t) => {
  const stream = new StringStream('😀a😀b');
  t.deepEqual([stream.seekg(2).get(), stream.tellg(), stream.seekg(-2, 'cur').get()], ['😀', 3, 'a']);
  t.is(stream.seekp(0).put('x').get(), '😀');
  t.deepEqual([stream.str(), stream.seekp(0, 'end').tellp()], ['xa😀b', 4]);
});

test('a pair written in halves is one character', (t) => {
  const out = new OStringStream().write('\ud83d');
  out.tellp();
  t.is(out.write('\ude00').tellp(), 1);
});

test('a seek outside the text fails', (t) => {
  for (const position of [-1, 3, 0.5]) t.is(stateOf(new IStringStream('ab').seekg(position)), 'fail');
  t.is(new StringBuf('ab').pubseekoff(0, 'cur'), -1);
});

test('putback may change a writable string', (t) => {
  const stream = new StringStream('ab');
  t.deepEqual([stream.ignore().putback('😀').extract(word), stream.str()], ['😀b', '😀b']);
});

test('unget reaches back to the beginning', (t) => {
  const stream = new StringStream().insert('x'.repeat(40)).ignore(40).insert('y').ignore();
  for (let i = 0; i < 41; i++) stream.unget();
  t.deepEqual([stream.tellg(), stateOf(stream)], [0, 'good']);
});

test('str replaces the text and leaves the state', (t) => {
  const stream = new IStringStream('1');
  stream.extract(int32);
  t.deepEqual([stream.str('2'), stateOf(stream)], ['1', 'eof']);
  stream.clear();
  t.is(stream.extract(int32), 2);
});

test('a buffer refuses the direction that its mode lacks', (t) => {
  t.is(stateOf(new StringStream('a', IosBase.in).insert('b')), 'bad');
  t.is(new StringStream('a', IosBase.out).get(), undefined);
});

test('the public members of a buffer', (t) => {
  const buffer = new StringBuf('a😀cd');
  t.deepEqual(
    [buffer.inAvail(), buffer.sgetc(), buffer.snextc(), buffer.sbumpc(), buffer.sungetc(), buffer.sgetn(9)],
    [4, 'a', '😀', '😀', '😀', '😀cd'],
  );
});

test('a seek in a direction that the buffer lacks fails, unless it is to 0', (t) => {
  for (const mode of [IosBase.in, IosBase.out]) {
    const buffer = new StringBuf('0123', mode);
    t.deepEqual(
      [buffer.pubseekoff(3, 'beg'), buffer.pubseekoff(-1, 'end'), buffer.pubseekpos(3)],
      [-1, -1, -1],
    );
    t.deepEqual(
      [buffer.pubseekoff(3, 'beg', mode), buffer.pubseekoff(0, 'cur'), buffer.pubseekpos(0)],
      [3, -1, 0],
    );
  }
});

test('all that is left of a long text is at hand', (t) => {
  const stream = new StringStream().write('a😀'.repeat(3000)).seekg(1);
  t.deepEqual([stream.rdbuf()!.inAvail(), stream.readsome(5000).length, stream.tellg()], [5999, 7500, 5001]);
});

test('halves of a pair join wherever they are written', (t) => {
  const text = 'a'.repeat(3000);
  for (const at of [5, 1023, 1024]) {
    const stream = new StringStream(text).seekp(at).write('\ud83d').write('\ude00');
    t.deepEqual(
      [stream.tellp(), stream.seekg(at).read(2), stream.seekg(0, 'end').tellg()],
      [at + 1, '😀a', 2999],
    );
  }
  const stream = new StringStream().write('\ud83d');
  stream.peek();
  t.is(stream.write('\ude00').get(), '😀');
});
