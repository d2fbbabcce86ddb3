import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import test from 'ava';
import fc from 'fast-check';
import { int32, IosBase, IStream, IStringStream, OStringStream, word } from 'imbue-js';
import { FStream, IFStream, OFStream } from 'imbue-js/node';
import { script } from '../../support/programs.js';
import { check } from '../../support/property.js';
import { encoded, ShiftCvt, stateOf } from '../stream/support.js';
import { fileOf } from './scratch-files.js';

const bytes = (latin1: string) => Uint8Array.from(Buffer.from(latin1, 'latin1'));
const { binary, in: read, out, trunc } = IosBase;

test('bytes are written as they are, and text under binary is still encoded', (t) => {
  const path = fileOf();
  const reused = bytes('\x89P');
  const file = new OFStream(path, binary).writeBytes(reused).write('\x89');
  file.writeBytes(reused.fill(0xff).subarray(1)).writeBytes(new DataView(bytes('abcd').buffer, 1, 2));
  t.is(file.tellp(), 7);
  file.close();
  t.is(readFileSync(path, 'latin1'), '\x89P\xc2\x89\xffbc');
});

test('a short read gives what there was, in a buffer of its own', (t) => {
  using file = new IFStream(fileOf(bytes('P5 2\n\xff\x00\x80')));
  t.deepEqual([file.extract(word, int32), file.get()], [['P5', 2], '\n']);
  t.deepEqual([file.readBytes(0), file.readBytes(1), file.tellg()], [bytes(''), bytes('\xff'), 6]);
  const rest = file.readBytes(2 ** 50);
  t.deepEqual(
    [rest, rest.buffer.byteLength, file.gcount(), stateOf(file)],
    [bytes('\0\x80'), 2, 2, 'eof fail'],
  );
});

test('bytes that look like a byte-order mark are data', (t) => {
  for (const mark of ['\xef\xbb\xbf', '\xff\xfe', '\xfe\xff', '\xff\xfe\0\0']) {
    const path = fileOf();
    using file = new FStream(path, read | out | trunc);
    file.writeBytes(bytes(mark)).flush().write('a').seekp(0, 'end').write('é');
    t.deepEqual([file.seekg(0).readBytes(mark.length), file.read(2)], [bytes(mark), 'aé']);
    t.is(file.seekg(mark.length).get(), 'a');
    file.seekp(0).writeBytes(bytes('!')).flush();
    t.is(readFileSync(path, 'latin1'), `!${mark.slice(1)}a\xc3\xa9`);
  }
});

test('a mark that text has gone by stays in force, and peeking does not consume one', (t) => {
  using file = new IFStream(fileOf(bytes('\xff\xfea\0\x01b\0')));
  t.deepEqual([file.peek(), file.readBytes(2)], ['a', bytes('\xff\xfe')]);
  t.deepEqual([file.seekg(0).get(), file.readBytes(1), file.get()], ['a', bytes('\x01'), 'b']);
  t.is(file.seekg(5).get(), 'b');
});

test('bytes end a shift state, and text after them starts afresh', (t) => {
  const path = fileOf();
  using file = new FStream(path, read | out | trunc);
  file.imbue(file.getloc().with(new ShiftCvt()));
  file.write('A').writeBytes(bytes('\x0e')).write('b').flush();
  t.is(readFileSync(path, 'latin1'), '\x0ea\x0f\x0eb');
  t.deepEqual([file.seekg(3).readBytes(1), file.get()], [bytes('\x0e'), 'b']);
});

test('any mix of text and bytes reads back', (t) => {
  const piece = fc.tuple(
    fc.oneof(
      fc.uint8Array({ minLength: 1 }),
      fc.string({ unit: fc.constantFrom(...'a\né€😀'), minLength: 1 }),
    ),
    fc.constantFrom(1, 1, 1, 40, 4000),
  );
  const repeated = piece.map(([unit, times]) =>
    typeof unit === 'string' ? unit.repeat(times) : Uint8Array.from(Buffer.alloc(unit.length * times, unit)),
  );
  const property = fc.property(
    fc.array(repeated),
    fc.constantFrom('utf-8', 'utf-16le'),
    (pieces, encoding) => {
      const path = fileOf();
      using file = new FStream(path, read | out | trunc);
      file.imbue(encoded(encoding));
      for (const each of pieces) void (typeof each === 'string' ? file.write(each) : file.writeBytes(each));
      file.seekg(0);
      const stored = pieces.map((each) => Buffer.from(each as string, encoding));
      t.true(readFileSync(path).equals(Buffer.concat(stored)));
      let offset = 0;
      pieces.forEach((each, i) => {
        if (typeof each === 'string') t.is(file.read([...each].length), each);
        else t.true(stored[i].equals(file.readBytes(each.length)));
        offset += stored[i].length;
        t.is(file.tellg(), offset);
      });
    },
  );
  check(property, 60);
});

test('bytes go through pipes, between lines of text', (t) => {
  const program = `
    import { cin, cout } from 'imbue-js/node';
    for (let line; (line = cin.getline()); ) cout.write(line).writeBytes(cin.readBytes(Number(line)));`;
  const sizes = [3, 70_000, 1];
  const stream = (separator: string) =>
    bytes(sizes.map((size) => size + separator + '\xff'.repeat(size)).join(''));
  t.true(spawnSync(process.execPath, script(program), { input: stream('\n') }).stdout.equals(stream('')));
});

test("a pipe's mark stays in force across bytes", (t) => {
  const program = `
    import { cin, cout } from 'imbue-js/node';
    cout.insert(cin.get(), cin.readBytes(1)[0], cin.get());`;
  const input = bytes('\xff\xfea\0\x07b\0');
  t.is(spawnSync(process.execPath, script(program), { input, encoding: 'utf8' }).stdout, 'a7b');
});

test('bytes that are lost are reported, and a stream of text has none', (t) => {
  const closed = new OFStream().writeBytes(bytes('a'));
  t.is(stateOf(closed), 'bad');
  t.throws(() => closed[Symbol.dispose](), { message: /No file is open/ });
  t.deepEqual([new IFStream().readBytes(1), new IStream(null).readBytes(1)], [bytes(''), bytes('')]);
  t.throws(() => new IStringStream('a').readBytes(1), { instanceOf: TypeError, message: /holds text/ });
  t.throws(() => new OStringStream().writeBytes(bytes('a')), { instanceOf: TypeError });
  t.throws(() => new OFStream().writeBytes('a' as never), { instanceOf: TypeError });
  t.throws(() => new IFStream().readBytes(-1), { instanceOf: RangeError });
});
