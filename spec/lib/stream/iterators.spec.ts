import test from 'ava';
import { formatTo, hex, int32, IStream, IStreamBufIterator, IStringStream, OStream } from 'imbue-js';
import { OStreamBufIterator, OStreamIterator, OStringStream, setw } from 'imbue-js';
import { ScriptedBuf, stateOf } from './support.js';

test("a buffer's iterator gives every character, and leaves the state alone", (t) => {
  const input = new IStream(new ScriptedBuf([' a\ud83d', '\ude00\n']));
  t.deepEqual([[...new IStreamBufIterator(input)], stateOf(input)], [[' ', 'a', '😀', '\n'], 'good']);
  t.deepEqual([...new IStreamBufIterator(new IStream(null))], []);
});

test('the character at which a loop breaks stays unread', (t) => {
  const input = new IStringStream('ab12');
  for (const c of new IStreamBufIterator(input.rdbuf()!)) if (c === '1') break;
  t.is(input.extract(int32), 12);
});

test("a buffer's sink pads nothing, and writes no more after a refusal", (t) => {
  const out = new OStringStream().insert(setw(5));
  const sink = new OStreamBufIterator(out).writeAll('ab');
  formatTo(sink, '{:02}', 7);
  t.deepEqual([out.str(), sink.failed()], ['ab07', false]);

  const buffer = new ScriptedBuf();
  const refused = new OStreamBufIterator(buffer);
  buffer.accepts = false;
  refused.write('a');
  buffer.accepts = true;
  t.deepEqual([refused.write('b').failed(), buffer.log], [true, []]);
  t.true(new OStreamBufIterator(new OStream(null)).write('a').failed());
});

test("a stream's sink inserts, with the delimiter after each value", (t) => {
  const out = new OStringStream().insert(hex, setw(3));
  new OStreamIterator(out, ', ').writeAll(new IStringStream('10 11').values(int32));
  new OStreamIterator(out).write(255).write('!');
  t.is(out.str(), '  a, b, ff!');
});

test('an iterator refuses what is no stream, and what is no text', (t) => {
  const out = new OStringStream();
  const mistakes = [
    () => new IStreamBufIterator('abc' as never),
    () => new OStreamIterator(out.rdbuf() as never),
    () => new OStreamIterator(out, 1 as never),
    () => new OStreamBufIterator(out).write(1 as never),
  ];
  for (const mistake of mistakes) t.throws(mistake, { instanceOf: TypeError });
});
