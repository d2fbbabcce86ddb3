import { once } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import test from 'ava';
import { AsyncIStream, char, float64, hex, int32, IosBase, IosFailure, locale, quoted, word } from 'imbue-js';
import type { IStream } from 'imbue-js';
import { chunks, encoded, stateOf } from '../support.js';

const utf8 = (text: string) => new TextEncoder().encode(text);

/** Gives the items, and then neither ends nor gives more. */
async function* stalling(...items: string[]) {
  yield* items;
  await new Promise(() => {});
}

test('it reads Node streams, web streams and generators, of bytes or text', async (t) => {
  const parts = ['1', '2 3', '.5 x'];
  const sources = [chunks(...parts), Readable.from(parts.map(utf8)), new Blob(parts).stream()];
  for (const source of sources) {
    const [input, values] = [new AsyncIStream(source), [] as number[]];
    for await (const value of input.values(float64)) values.push(value);
    t.deepEqual([values, stateOf(input)], [[12, 3.5], 'fail']);
  }
});

test('a chunk may end inside a multi-byte separator', async (t) => {
  const bytes = utf8('1\u202f234,5 6');
  for (let at = 0; at <= bytes.length; at++) {
    const input = new AsyncIStream(chunks(bytes.slice(0, at), bytes.slice(at)));
    input.imbue(locale('fr-FR'));
    t.deepEqual(await input.extract(float64, int32), [1234.5, 6]);
  }
});

test('it pulls no more chunks than a read needs', async (t) => {
  let pulled = 0;
  async function* numbers() {
    for (;;) yield `${++pulled} `;
  }
  const input = new AsyncIStream(numbers());
  t.deepEqual(await input.extract(int32, int32), [1, 2]);
  await new Promise(setImmediate);
  t.is(pulled, 2);
});

test('overlapping calls run in order', async (t) => {
  const input = new AsyncIStream(chunks(...'ff one\nxyz,😀'));
  const calls = [
    input.extract(hex, int32),
    input.getline(),
    input.read(2),
    input.ignore(9, ','),
    input.peek(),
  ];
  t.deepEqual(await Promise.all([...calls, input.get(), input.get()]), [
    255,
    ' one',
    'xy',
    input,
    '😀',
    '😀',
    undefined,
  ]);
});

test('it waits for nothing that the synchronous code would not look at', async (t) => {
  t.is(await new AsyncIStream(stalling('a', '\n')).getline(), 'a');
  t.is(await new AsyncIStream(stalling('ab')).read(2), 'ab');
  t.is(await new AsyncIStream(stalling(' "a"')).extract(quoted()), 'a');
  t.true((await new AsyncIStream(stalling('a', 'b')).ignore(2)).good());
  t.is((await new AsyncIStream(stalling(...'x'.repeat(3000), '\n')).getline())?.length, 3000);
});

test('a replay starts from the old state and format, even if the extractor catches errors', async (t) => {
  const index = IosBase.xalloc();
  const pair = {
    extractFrom(input: IStream) {
      input.iword(index, input.iword(index) + 1);
      try {
        return input.extract(int32, hex, int32);
      } catch {
        return 'caught';
      }
    },
  };
  const input = new AsyncIStream(chunks(...'10 10'));
  input.exceptions(IosBase.failbit | IosBase.badbit);
  t.deepEqual([await input.extract(pair), input.iword(index), stateOf(input)], [[10, 16], 1, 'eof']);
  await t.throwsAsync(input.get(), { instanceOf: IosFailure });
});

test('a token may be as long as the limit, and no longer', async (t) => {
  for (const read of [(s: AsyncIStream) => s.extract(word), (s: AsyncIStream) => s.getline()]) {
    const input = new AsyncIStream(chunks('abcd\nabcde\nnext'), { maxTokenLength: 4 });
    t.is(await read(input), 'abcd');
    t.deepEqual([await read(input), stateOf(input)], [undefined, 'fail']);
    t.regex((input.cause() as Error).message, /maxTokenLength, which is 4/);
    input.clear();
    await input.ignore(Infinity, '\n');
    t.is(await read(input), 'next');
  }
});

test('an endless token fails at the default limit', async (t) => {
  async function* endless() {
    for (;;) yield 'x'.repeat(1000);
  }
  const input = new AsyncIStream(endless());
  t.is(await input.extract(word), undefined);
  t.regex((input.cause() as Error).message, /1048576/);
});

test('white space and ignore are no token, and are not kept', async (t) => {
  const blanks = Array<string>(200).fill(' '.repeat(100));
  const input = new AsyncIStream(chunks(...blanks, '1', ...blanks, '2', ...blanks, ';3'), {
    maxTokenLength: 4,
  });
  let mostHeld = 0;
  const pair = {
    extractFrom(stream: IStream) {
      mostHeld = Math.max(mostHeld, stream.rdbuf()!.inAvail());
      return stream.extract(int32, int32);
    },
  };
  t.deepEqual(await input.extract(pair), [1, 2]);
  t.true(mostHeld < 500);
  t.is((await input.ignore(Infinity, ';')).gcount(), 20_001);
  t.is(await input.extract(char), '3');
});

test('tiny chunks do not make a long token quadratic', async (t) => {
  const length = 50_000;
  let scanned = 0;
  const counting = {
    extractFrom(input: IStream) {
      scanned += input.rdbuf()!.inAvail();
      return input.extract(word);
    },
  };
  t.is((await new AsyncIStream(chunks(...'x'.repeat(length))).extract(counting))?.length, length);
  t.true(scanned < 10 * length);
});

test("a source's error sets badbit once the text before it is read", async (t) => {
  const error = new Error('reset');
  const input = new AsyncIStream(chunks('1 2', error));
  t.deepEqual([await input.extract(int32), await input.extract(int32)], [1, undefined]);
  t.deepEqual([stateOf(input), input.cause()], ['bad', error]);
});

test('an error event before the first read is kept', async (t) => {
  const [source, error] = [new PassThrough(), new Error('early')];
  const input = new AsyncIStream(source);
  await new Promise((resolve) => source.destroy(error).on('close', resolve));
  await input.get();
  t.is(input.cause(), error);
});

test('bytes are decoded by their mark or the imbued facet, which may change midway', async (t) => {
  t.is(await new AsyncIStream(chunks(Buffer.from('\ufeffé', 'utf16le'))).getline(), 'é');
  const input = new AsyncIStream(chunks(Buffer.concat([utf8('é\n'), Buffer.from('Ã©é', 'latin1')])));
  t.is(await input.getline(), 'é');
  input.imbue(encoded('latin1'));
  t.is(await input.getline(), 'Ã©é');
});

test('undecodable bytes and foreign chunks set badbit', async (t) => {
  for (const [last, message] of [
    [Uint8Array.of(0xff), /0xff/],
    [Uint8Array.of(0xc3), /ends inside/],
    ['b', /only/],
    [5, /only/],
  ] as const) {
    const input = new AsyncIStream(chunks(utf8('a'), last as Uint8Array));
    t.deepEqual([await input.read(9), stateOf(input)], ['a', 'bad']);
    t.regex((input.cause() as Error).message, message);
  }
});

test('close cancels the source and fails a waiting read', async (t) => {
  let isCancelled = false;
  const node = new PassThrough();
  const closed = once(node, 'close');
  node.write('12');
  const web = new ReadableStream({ start: (c) => c.enqueue('12'), cancel: () => void (isCancelled = true) });
  for (const source of [node, web, stalling('12')]) {
    const input = new AsyncIStream(source);
    await input.peek();
    const waiting = input.extract(int32);
    await new Promise(setImmediate);
    await input.close();
    t.deepEqual([await waiting, input.bad()], [undefined, true]);
  }
  await closed;
  t.deepEqual([isCancelled, web.locked], [true, false]);
});

test('misuse throws', async (t) => {
  t.throws(() => new AsyncIStream('text' as never), { instanceOf: TypeError });
  t.throws(() => new AsyncIStream(chunks(''), { maxTokenLength: 0 }), { instanceOf: RangeError });
  const input = new AsyncIStream(chunks('a'));
  await t.throwsAsync(input.extract(5 as never), { instanceOf: TypeError });
  t.is(await input.get(), 'a');
});

test('a source of text loses its byte-order mark, as one of bytes does', async (t) => {
  async function* source() {
    yield* ['', '\ufeff1 ', '\ufeff'];
  }
  t.deepEqual(await new AsyncIStream(source()).extract(int32, word), [1, '\ufeff']);
});
