// Sources, encodings, line endings and quotes.
import { Readable } from 'node:stream';
import test from 'ava';
import iconv from 'iconv-lite';
import { locale } from '../../../lib/index.js';
import { readTable } from '../../../lib/table/index.js';
import { de, inChunks, read } from './support.js';

const TEXT = 'Name;Betrag\n"Süß;\n""Tee""";1,50 €\nMilch;0,99 €\n';
const VALUES = [
  ['Süß;\n"Tee"', '1.50'],
  ['Milch', '0.99'],
];
const PAST_SAMPLE = 'abc;1,5\n'.repeat(20_000);
const bytesOf = (...parts: (string | number[])[]) =>
  Buffer.concat(parts.map((part) => Buffer.from(part as string)));

test('every kind of source gives the same rows', async (t) => {
  const bytes = new TextEncoder().encode(TEXT);
  const blob = new Blob([bytes]);
  function* reusingItsBuffer() {
    const buffer = new Uint8Array(1);
    for (const byte of bytes) yield buffer.fill(byte);
  }
  for (const source of [
    TEXT,
    `\ufeff${TEXT}`,
    bytes,
    bytes.buffer,
    blob,
    blob.stream(),
    Readable.from([bytes]),
    inChunks(TEXT, 1),
    reusingItsBuffer(),
  ]) {
    t.deepEqual((await read(source)).values, VALUES);
  }
});

test('a source of another kind is refused', async (t) => {
  for (const source of [undefined, 5, {}, [['a']], ['a', new Uint8Array(1)]]) {
    await t.throwsAsync(readTable(source as never), { instanceOf: TypeError, message: /^Expected/ });
  }
});

test('the encoding is found, and its basis given', async (t) => {
  for (const [encoding, addBOM, basis] of [
    ['utf-8', true, 'mark'],
    ['utf-16le', true, 'mark'],
    ['utf-16be', true, 'mark'],
    ['utf-8', false, 'bytes'],
    ['utf-16le', false, 'bytes'],
    ['utf-16be', false, 'bytes'],
    ['windows-1252', false, 'locale'],
  ] as const) {
    const { table, values } = await read(inChunks(iconv.encode(TEXT, encoding, { addBOM }), 3), {
      locale: de,
    });
    t.deepEqual([table.encoding, table.encodingBasis, values], [encoding, basis, VALUES]);
  }
});

test("bytes that are not UTF-8 are in the locale's code page", async (t) => {
  for (const [name, encoding, word] of [
    ['cs', 'windows-1250', 'Příliš'],
    ['uk', 'windows-1251', 'Київ'],
    ['sr-Latn', 'windows-1250', 'Đorđe'],
    ['sr', 'windows-1251', 'Ђорђе'],
    ['el', 'windows-1253', 'Αθήνα'],
    ['tr', 'windows-1254', 'Işık'],
    ['he', 'windows-1255', 'שלום'],
    ['ar', 'windows-1256', 'رصيد'],
    ['lt', 'windows-1257', 'Sąskaita'],
    ['th', 'windows-874', 'บาท'],
    ['ko', 'euc-kr', '급여'],
    ['zh-TW', 'big5', '餘額'],
  ] as const) {
    const { table, values } = await read(iconv.encode(`a;b\n${word};1\n`, encoding), {
      locale: locale(name),
    });
    t.deepEqual([table.encoding, values], [encoding, [[word, '1']]]);
  }
});

test('an option sets the encoding, unless there is a mark', async (t) => {
  const options = { encoding: 'latin2' };
  t.deepEqual((await read(bytesOf('a;b\nÄ;1'), options)).values, [['Ă\x84', '1']]);
  t.deepEqual((await read(bytesOf('\ufeffa;b\nÄ;1'), options)).values, [['Ä', '1']]);
});

test('the first letter that is not ASCII may come long after the sample', async (t) => {
  const table = await readTable(bytesOf('a;b\n', PAST_SAMPLE, [0xe4], ';2\n'));
  t.is(table.encodingBasis, 'ascii');
  let last;
  for await (const row of table.rows()) last = row.values;
  t.deepEqual([last, table.encoding], [['ä', '2'], 'windows-1252']);
});

test('damaged UTF-8 is refused at its line, after the rows before it', async (t) => {
  await t.throwsAsync(read(bytesOf('a;b\nÄÖ;1\n', [0xe4], ';2\n')), {
    code: 'bad-encoding',
    message: /^Line 3 /,
  });
  const table = await readTable(bytesOf('ä;b\n', PAST_SAMPLE, [0xe4], ';2\n'));
  let rows = 0;
  const readAll = async () => {
    for await (const batch of table.batches()) rows += batch.length;
  };
  await t.throwsAsync(readAll, { code: 'bad-encoding', message: /^Line 20002 is not valid utf-8/ });
  t.is(rows, 20_000);
  t.deepEqual((await read(bytesOf('a;b\n\ufffd;1\n'))).values, [['\ufffd', '1']]);
});

test('other kinds of file are named', async (t) => {
  for (const [source, message] of [
    [bytesOf('PK\x03\x04'), /xlsx/],
    [bytesOf([0x1f, 0x8b, 8]), /gzip/],
    [bytesOf('%PDF-1.7'), /PDF/],
    [iconv.encode(TEXT, 'utf-32le', { addBOM: true }), /UTF-32/],
    ['<!DOCTYPE html>', /HTML/],
    ['[{"a": 1}]', /JSON/],
    ['a;b\n1;\0', /zero byte on line 2/],
  ] as const) {
    await t.throwsAsync(readTable(source), { name: 'TableError', code: 'not-text', message });
  }
});

test('lines may end in any usual way, and keep their numbers', async (t) => {
  for (const [first, second] of [
    ['\n', '\n'],
    ['\r\n', '\r\n'],
    ['\r', '\r'],
    ['\r\n', '\n'],
    ['\r\r\n', '\r\r\n'],
  ]) {
    for (const end of ['', first]) {
      const { rows } = await read(`a;b${first}1;x${second}${first}2;"y"${second}3;z${end}`);
      t.deepEqual(
        rows.map(({ line, values }) => [line, ...values]),
        [
          [2, '1', 'x'],
          [4, '2', 'y'],
          [5, '3', 'z'],
        ],
      );
    }
  }
});

test('a problem is on the line of its cell', async (t) => {
  const { problems } = await read('a;b\nx;1\n"y\n\ny";oops\nz;3\nw;4\n');
  t.like(problems, [{ line: 5, column: 2, text: 'oops' }]);
});

test('quotes that were not doubled stay text', async (t) => {
  const { values } = await read('a;b\n5" disk;1\n"Mill" Ltd;2\n"The "Best"; Ltd";3\n"A "B" C";4\n"ok";5\n');
  t.deepEqual(
    values.map(([text]) => text),
    ['5" disk', '"Mill" Ltd', null, 'A "B" C', 'ok'],
  );
});

test('a quote that is not closed spoils one row', async (t) => {
  for (const rest of ['c;3\nd;4\n', '"c";3\n"d";4\n']) {
    const { values, problems } = await read(`n;v\na;1\n"b;2\n${rest}`);
    t.deepEqual(values, [
      ['a', '1'],
      [null, null],
      ['c', '3'],
      ['d', '4'],
    ]);
    t.like(problems, [
      { line: 3, column: 1, text: '"b;2', error: { details: { reason: 'unclosed-quote' } } },
    ]);
  }
  t.like((await read('n;v\n1;a\n2;"b')).problems, [{ line: 3, column: 2 }]);
});

test('an endless cell, quote or row is refused, and the source released', async (t) => {
  for (const [start, piece, message] of [
    ['a;b\n1;', 'x', /^Line 2 does not end within 1000000/],
    ['a;b\n1;"', 'x;y\n', /^Line 2 opens a quote/],
    ['', ';', /^Line 1 does not end/],
  ] as const) {
    let taken = 0;
    let isReleased = false;
    function* endless() {
      try {
        for (yield start; ; taken += 10_000 * piece.length) yield piece.repeat(10_000);
      } finally {
        isReleased = true;
      }
    }
    await t.throwsAsync(read(endless()), { code: 'too-long', message });
    t.true(isReleased && taken < 1_100_000);
  }
  await t.throwsAsync(read('a;'.repeat(20_000)), { code: 'too-long', message: /more than 16384 cells/ });
  t.is((await read(`a;b\n1;"${'x\n'.repeat(400_000)}"\n`)).values[0]![1]!.length, 800_000);
});

test('only the sample is taken at first, and leaving or closing releases the source', async (t) => {
  const open = async () => {
    const stream = Readable.from(Array(50).fill(PAST_SAMPLE));
    return { stream, table: await readTable(stream) };
  };
  const [left, closed] = [await open(), await open()];
  t.true(left.table.bytesRead < PAST_SAMPLE.length);
  for await (const row of left.table.rows()) if (row.line === 3) break;
  await closed.table.close();
  t.true(left.stream.destroyed && closed.stream.destroyed);
  for (const { table } of [left, closed]) t.throws(() => table.rows(), { message: /Call readTable again/ });
});

test('closing a table while it is read ends its rows, without a row that is cut short', async (t) => {
  const table = await readTable(inChunks(`a;b\n${'abc;1234567\n'.repeat(20_000)}`, 1003));
  const seen = new Set();
  for await (const { values } of table.rows()) {
    seen.add(values.join());
    await table.close();
  }
  t.deepEqual([...seen], ['abc,1234567']);
});

test("a source's own error comes through", async (t) => {
  const error = new Error('The disk is gone');
  function* failing() {
    yield PAST_SAMPLE;
    throw error;
  }
  await t.throwsAsync(read(failing()), { is: error });
});
