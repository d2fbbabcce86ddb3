import { appendFileSync, existsSync, fstatSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { int32, IosBase, IStringStream, Locale, OStream } from 'imbue-js';
import { FileBuf, FStream, IFStream, LegacyCodeCvt, OFStream } from 'imbue-js/node';
import { encoded, ScriptedBuf, stateOf } from '../stream/support.js';
import { fileOf } from './scratch-files.js';

const codeOf = (stream: { cause(): unknown }) => (stream.cause() as NodeJS.ErrnoException).code;
const dispose = (file: Disposable) => file[Symbol.dispose]();
const { app, ate, binary, in: read, noreplace, out, trunc } = IosBase;

test('modes open as [filebuf.members] says', (t) => {
  // The mode, what writing X leaves of "old" if it opens, and whether it creates a file.
  const table: [number, string | undefined, boolean][] = [
    [out, 'X', true],
    [out | trunc | binary, 'X', true],
    [out | noreplace, undefined, true],
    [out | trunc | noreplace, undefined, true],
    [app, 'oldX', true],
    [out | app, 'oldX', true],
    [read, 'old', false],
    [read | out, 'Xld', false],
    [read | out | ate, 'oldX', false],
    [read | out | trunc, 'X', true],
    [read | out | trunc | noreplace, undefined, true],
    [read | app, 'oldX', true],
    [read | trunc, undefined, false],
    [app | trunc, undefined, false],
    [0, undefined, false],
  ];
  for (const [mode, content, creates] of table) {
    const [present, absent] = [fileOf('old'), fileOf()];
    const file = new FStream(present, mode);
    t.is(file.isOpen(), content !== undefined);
    file.write('X').close();
    new FStream(absent, mode).close();
    t.deepEqual([readFileSync(present, 'utf8'), existsSync(absent)], [content ?? 'old', creates]);
  }
});

test('a failed open or close sets failbit, and a good open clears it', (t) => {
  const file = new IFStream(fileOf());
  t.deepEqual([stateOf(file), codeOf(file), file.isOpen()], ['fail', 'ENOENT', false]);
  t.is(file.open(pathToFileURL(fileOf('12 '))).extract(int32), 12);
  t.deepEqual([stateOf(file.open(fileOf(''))), file.isOpen()], ['fail', true]);
  file.clear();
  t.deepEqual([stateOf(file.close()), file.get()], ['good', undefined]);
  t.is(stateOf(new OFStream().close()), 'fail');
  t.throws(() => new IFStream(0 as never), { instanceOf: TypeError });
});

test('an open file gives its descriptor', (t) => {
  for (const Stream of [IFStream, OFStream, FStream]) {
    const file = new Stream(fileOf('abc'), ate | read);
    t.is(fstatSync(file.nativeHandle()!).size, 3);
    t.is(file.close().nativeHandle(), undefined);
  }
});

test('disposal flushes and closes', (t) => {
  const path = fileOf();
  {
    using buffer = new FileBuf();
    t.true(buffer.open(path, out));
    buffer.sputn('a');
  }
  {
    using file = new OFStream(path, app);
    t.is(file.tellp(), 1);
    file.insert('b');
  }
  t.is(readFileSync(path, 'utf8'), 'ab');
});

test('a byte-order mark is dropped, and outranks the imbued facet even after a seek', (t) => {
  const utf16 = Buffer.from('\ufeffaé', 'utf16le');
  for (const [bytes, second] of [
    [Buffer.from('\ufeffaé'), 4],
    [utf16, 4],
    [Buffer.from(utf16).swap16(), 4],
  ] as const) {
    using file = new IFStream(fileOf(bytes));
    file.imbue(encoded('latin1'));
    t.is(file.seekg(second).peek(), 'é');
    file.imbue(Locale.classic);
    t.deepEqual([file.get(), file.seekg(0).getline()], ['é', 'aé']);
  }
});

test('a facet takes over at the position where it is imbued', (t) => {
  const path = fileOf();
  const output = new OFStream(path).write('é\n');
  output.imbue(Locale.classic.with(new LegacyCodeCvt('windows-1252')));
  output.write('Ã©€').close();
  t.deepEqual([...readFileSync(path)], [0xc3, 0xa9, 0x0a, 0xc3, 0xa9, 0x80]);
  using input = new IFStream(path);
  t.is(input.getline(), 'é');
  input.imbue(output.getloc());
  t.deepEqual([input.tellg(), input.unget().get(), input.getline()], [3, '\n', 'Ã©€']);
});

test('reading and writing share one position', (t) => {
  const path = fileOf('é23456');
  const file = new FStream(path);
  t.deepEqual([file.get(), file.tellp(), file.write('ü').tellg(), file.get()], ['é', 2, 4, '4']);
  t.is(file.seekp(-1, 'end').write('xy').seekg(-3, 'cur').read(3), '5xy');
  t.is(stateOf(file.seekg(-1)), 'fail');
  file.close();
  t.is(readFileSync(path, 'utf8'), 'éü45xy');
});

test('writing keeps the mark and encoding of a file', (t) => {
  const path = fileOf(Buffer.from('\ufeffab', 'utf16le'));
  new FStream(path).write('é').close();
  t.is(readFileSync(path, 'utf16le'), '\ufefféb');
});

test('the text before a bad byte is delivered', (t) => {
  using file = new IFStream(fileOf(Buffer.from('one\ntw\xffo\n', 'latin1')));
  t.deepEqual([file.getline(), file.read(9), stateOf(file)], ['one', 'tw', 'bad']);
  t.regex((file.cause() as Error).message, /0xff at byte offset 6/);
});

test('a surrogate pair survives a flush, and half of one fails the close', (t) => {
  const path = fileOf();
  const file = new OFStream(path).write('\ud83d').flush().write('\ude00\ud83d');
  t.deepEqual([file.flush().good(), file.close().bad(), file.isOpen()], [true, true, false]);
  t.is(readFileSync(path, 'utf8'), '😀');
});

test('unencodable text sets badbit, after the text before it', (t) => {
  const path = fileOf();
  using file = new OFStream(path);
  file.imbue(encoded('latin1'));
  t.is(stateOf(file.write('a€b').flush()), 'bad');
  t.regex((file.cause() as Error).message, /U\+20AC/);
  t.is(readFileSync(path, 'latin1'), 'a');
  file.clear();
});

(existsSync('/dev/full') ? test : test.skip)('a full disk sets badbit, and makes disposal throw', (t) => {
  for (const end of ['flush', 'close'] as const) {
    using file = new OFStream('/dev/full').write('a');
    t.deepEqual([file[end]().bad(), codeOf(file)], [true, 'ENOSPC']);
    file.clear();
  }
  t.throws(() => dispose(new OFStream('/dev/full').write('a'.repeat(50_000))), { code: 'ENOSPC' });
  t.throws(() => new OFStream('/dev/full').write('a')[Symbol.dispose](), { code: 'ENOSPC' });
});

test('a file that grows can be read on', (t) => {
  const path = fileOf('a');
  using file = new IFStream(path);
  t.is(file.read(2), 'a');
  appendFileSync(path, 'b');
  file.clear();
  t.is(file.get(), 'b');
});

test('the tie is flushed before the file is read, not for every line', (t) => {
  using file = new IFStream(fileOf('a\nb\nc\n'));
  const buffer = new ScriptedBuf();
  file.tie(new OStream(buffer));
  t.deepEqual([file.getline(), file.getline(), buffer.log], ['a', 'b', ['<sync>']]);
});

test('appended text is in the encoding of the byte-order mark', (t) => {
  const path = fileOf(Buffer.from('\ufeffa\n', 'utf16le'));
  t.true(new OFStream(path, app).insert('ä\n').close().good());
  t.is(readFileSync(path, 'utf16le'), '\ufeffa\nä\n');
});

test('disposal throws for lost output, however much there was and whenever it was lost', (t) => {
  const afterwards: Record<string, (file: FStream) => unknown> = {
    nothing: () => {},
    flush: (file) => file.flush(),
    close: (file) => file.close(),
    seek: (file) => file.seekg(0),
    read: (file) => file.get(),
  };
  for (const lines of [10, 10_000]) {
    for (const [name, act] of Object.entries(afterwards)) {
      const file = new FStream(fileOf(''));
      file.imbue(encoded('latin1'));
      for (let i = 0; i < lines; i++) file.insert('price ', i, ' €\n');
      act(file);
      t.throws(() => dispose(file), { message: /U\+20AC/ }, name);
      t.false(file.isOpen());
      t.notThrows(() => dispose(file));
    }
  }
});

test('disposal throws for output that a failed stream refused', (t) => {
  t.throws(() => dispose(new OFStream(`${fileOf()}/none`).insert('a')), { code: 'ENOENT' });
  t.throws(() => dispose(new OFStream(fileOf()).seekp(-1).insert(1)), { message: /^Output was lost/ });
  const atEnd = new FStream(fileOf('1'));
  atEnd.extract(int32);
  t.throws(() => dispose(atEnd.insert(2).seekg(0)), { message: /^Output was lost/ });

  const buffer = new FileBuf();
  buffer.open(fileOf(), out);
  const stream = new OStream(buffer);
  stream.imbue(encoded('latin1'));
  stream.write('€').flush();
  t.throws(() => dispose(buffer), { message: /U\+20AC/ });
});

test('disposal is quiet after a failure that lost nothing, or was cleared', (t) => {
  t.notThrows(() => dispose(new OFStream(`${fileOf()}/none`)));
  const undecodable = new FStream(fileOf(Uint8Array.of(0xff)));
  undecodable.get();
  t.true(undecodable.flush().bad());
  t.notThrows(() => dispose(undecodable));

  const path = fileOf();
  const file = new OFStream(path);
  file.imbue(encoded('latin1'));
  file.write('€').flush().clear();
  dispose(file.write('EUR'));
  t.is(readFileSync(path, 'latin1'), 'EUR');
});

test('only clear excuses lost output: opening another file or setting the buffer does not', (t) => {
  const afterwards: Record<string, (file: OFStream) => unknown> = {
    open: (file) => file.close().open(fileOf()).write('a').close(),
    rdbuf: (file) => file.rdbuf(file.rdbuf()),
    redirection: (file) => new OStream(null).rdbuf(file.rdbuf()),
  };
  for (const [name, act] of Object.entries(afterwards)) {
    const [lossy, excused] = [new OFStream(fileOf()), new OFStream(fileOf())];
    for (const file of [lossy, excused]) {
      file.imbue(encoded('latin1'));
      act(file.write('€').flush());
    }
    t.throws(() => dispose(lossy), { message: /U\+20AC/ }, name);
    excused.clear();
    t.notThrows(() => dispose(excused), name);
  }
  t.notThrows(() => dispose(new OFStream(`${fileOf()}/none`).open(fileOf()).write('a')));

  const buffer = new FileBuf();
  buffer.open(fileOf(), out);
  buffer.sputn('\ud800');
  t.false(buffer.close());
  t.throws(() => dispose(buffer), { name: 'LocaleError', message: /U\+D800/ });
});

test('disposal throws for a copy that its source cut short', (t) => {
  const copies: ((from: IFStream, to: OFStream) => unknown)[] = [
    (from, to) => to.insert(from.rdbuf()!),
    (from, to) => from.extract(to.rdbuf()!),
    (from, to) => from.get(to.rdbuf()!),
  ];
  for (const copy of copies) {
    const copyOf = (bytes: Uint8Array) => {
      const path = fileOf();
      using from = new IFStream(fileOf(bytes), binary);
      using to = new OFStream(path, binary);
      copy(from, to);
      return path;
    };
    t.is(readFileSync(copyOf(Buffer.from('AB')), 'utf8'), 'AB');
    t.throws(() => copyOf(Buffer.from('AB'.padEnd(1002, '\xff'), 'latin1')), { message: /byte 0xff/i });
  }
  const unopened = new OFStream();
  new IStringStream('a').extract(unopened.rdbuf()!);
  t.throws(() => dispose(unopened), { message: 'No file is open for writing' });
});
