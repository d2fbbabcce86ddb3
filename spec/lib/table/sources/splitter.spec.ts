import test from 'ava';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { MAX_ROW_LENGTH } from '../../../../lib/table/limits.js';
import { RecordSplitter, recordsOf } from '../../../../lib/table/sources/csv/splitter.js';
import { lineOfCell, linesOf } from '../../../../lib/table/sources/source.js';
import { checkAsync, textOf } from '../../../support/property.js';
import { inChunks } from '../support.js';
import { readSource } from './support.js';

const cellsOf = (text: string, delimiter = ';') =>
  recordsOf(text, delimiter, '\n').map(({ cells, fault }) => (fault ? `fault in ${fault.column}` : cells));

test('the ends of the pieces never change the records, and each line is in one', async (t) => {
  const texts = textOf([';', ';', '\t', '\n', '\n', '\r\n', '\r', '"', '"', '""', 'a', '1', ' '], 60);
  const dialects = fc.tuple(fc.constantFrom(';', '\t', '; '), fc.constantFrom('\n' as const, '\r' as const));
  await checkAsync(
    fc.asyncProperty(texts, dialects, fc.integer({ min: 1, max: 9 }), async (text, dialect, size) => {
      const splitter = new RecordSplitter(...dialect);
      const pieces = [...inChunks(text, size)] as string[];
      const records = [...pieces.flatMap((piece) => splitter.push(piece)), ...splitter.end()];
      t.deepEqual(records, recordsOf(text, ...dialect));
      const lines = text.split(dialect[1]).length - (text === '' || text.endsWith(dialect[1]) ? 1 : 0);
      const next = records.reduce((at, { line, lineCount }) => (at === line ? at + lineCount : NaN), 1);
      t.is(next - 1, lines);
    }),
    2000,
  );
});

test('text that follows RFC 4180 is split as csv-parse splits it', async (t) => {
  const cell = textOf([';', '\n', '\r\n', '"', 'a', 'b', ' '], 4);
  const quoted = (text: string) => (/[";\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  await checkAsync(
    fc.asyncProperty(fc.array(fc.tuple(cell, cell, cell), { maxLength: 5 }), async (rows) => {
      const text = rows.map((row) => `${row.map(quoted).join(';')}\r\n`).join('');
      t.deepEqual(cellsOf(text), parse(text, { delimiter: ';', record_delimiter: '\r\n' }));
    }),
    500,
  );
});

test('an unclosed quote spoils one record of a long file, wherever the chunks end', async (t) => {
  const rows = 'abc;1\n'.repeat(15_000);
  const text = `n;v\n${rows}"b;2\n${rows}"two\nlines";3\n${rows}`;
  for (const size of [7, 4099, text.length]) {
    const { records } = await readSource(inChunks(text, size));
    t.is(records.length, 45_003);
    t.like(
      records.filter(({ fault, lineCount }) => fault || lineCount > 1),
      [
        { line: 15_002, text: '"b;2', fault: { reason: 'unclosed-quote', column: 1 } },
        { line: 30_003, cells: ['two\nlines', '3'] },
      ],
    );
  }
});

test('the limit on a row does not depend on the chunks, and the rows before it are given', async (t) => {
  for (const size of [999, 32_768]) {
    const read = (length: number) => readSource(inChunks(`a;b\n1;${'x'.repeat(length - 2)}\n2;y\n`, size));
    t.is((await read(MAX_ROW_LENGTH)).records.length, 3);
    const { cells, error } = await read(MAX_ROW_LENGTH + 1);
    t.deepEqual(cells, [['a', 'b']]);
    t.like(error, { code: 'too-long', line: 2 });
  }
});

test('two stray quotes do not join the rows between them', (t) => {
  for (const delimiter of ['\t', ';', ',']) {
    const text = 'Title|Year|No\n"Til Tuesday|1985|1\nHelp|1965|2\nBlue Monday 12"|1983|3\n';
    t.deepEqual(cellsOf(text.replaceAll('|', delimiter), delimiter).slice(1), [
      'fault in 1',
      ['Help', '1965', '2'],
      ['Blue Monday 12"', '1983', '3'],
    ]);
  }
  t.is(cellsOf('a\tb\tc\n1\t"Til\n2\tx\ty\n3\t12"\tz\n', '\t')[1], 'fault in 2');
  t.deepEqual(cellsOf('a\tb\n1\t"Til\n2\t12"\n', '\t').slice(1), ['fault in 2', ['2', '12"']]);
  t.deepEqual(cellsOf('a\tb\n"Til\t1\n2\t12"\n', '\t').slice(1), ['fault in 1', ['2', '12"']]);
});

test('a cell of several lines may hold the delimiter', (t) => {
  for (const [delimiter, cell] of [
    [',', 'Main St\nSpringfield, IL'],
    [',', 'a\nb, c\nd, e\nf, g\nh, i'],
    [',', 'x,y\n1,2\n3,4\n5,6'],
    ['\t', 'two\nlines'],
    ['\t', 'a\tb\nc'],
    ['\t', 'a\tb\nc\td\te\tf'],
  ]) {
    t.deepEqual(cellsOf(`a${delimiter}b\n1${delimiter}"${cell}"\n`, delimiter).slice(1), [['1', cell]]);
  }
});

test('quotes that were not doubled stay text, and a cell that is cut off is a fault', (t) => {
  t.deepEqual(cellsOf('5" disk;1\n"Mill" Ltd;"x;y"\n"A "B" C;D";4\n"ok" ;5\n1;"say ""hi""'), [
    ['5" disk', '1'],
    ['"Mill" Ltd', 'x;y'],
    ['A "B" C;D', '4'],
    ['ok', '5'],
    'fault in 2',
  ]);
});

test('a record knows its lines, and those of its cells', (t) => {
  for (const [ending, newline] of [
    ['\r\n', '\n'],
    ['\r', '\r'],
  ] as const) {
    const [, record] = recordsOf('a\n"b\nc";d\n'.replaceAll('\n', ending), ';', newline);
    t.deepEqual(linesOf(record), ['"b', 'c";d']);
    t.deepEqual([lineOfCell(record, 0), lineOfCell(record, 1)], [2, 3]);
  }
});
