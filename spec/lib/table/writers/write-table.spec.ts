import test from 'ava';
import ExcelJS from 'exceljs';
import { locale } from '../../../../lib/index.js';
import { readTable, writeTable } from '../../../../lib/table/index.js';
import { de, us } from '../support.js';
import { columnOf, written, writtenText } from './support.js';

const EUROS = { minorUnits: -123450n, currency: 'EUR', fractionDigits: 2 };
const DATA = {
  columns: [
    { name: 'Day', kind: 'date' },
    { name: 'Text', kind: 'text' },
    { name: 'Sum', kind: 'money', currency: 'EUR' },
    { name: 'Share', kind: 'percent' },
  ],
  rows: [
    ['2031-03-09', '=1+1', EUROS, 0.125],
    [null, undefined, 7n, 1e-7],
  ],
} as const;

async function cellsOf(table, options = {}) {
  const book = await new ExcelJS.Workbook().xlsx.load(
    (await written(table, { format: 'xlsx', ...options })) as never,
  );
  const cells: unknown[][] = [];
  book.worksheets[0].eachRow((row) => row.eachCell(({ value, numFmt }) => cells.push([value, numFmt])));
  return cells;
}

test("a user's rows are written as CSV and as JSON Lines", async (t) => {
  t.is(await writtenText(DATA), "Day,Text,Sum,Share\n2031-03-09,'=1+1,-1234.50,0.125\n,,7,0.0000001\n");
  t.is(
    await writtenText(DATA, { locale: de, bom: true, escapeFormulas: false }),
    '\ufeffDay;Text;Sum;Share\n09.03.2031;=1+1;-1.234,50\u00a0€;12,5\u00a0%\n;;7,00\u00a0€;0,00001\u00a0%\n',
  );
  t.is(
    (await writtenText(DATA, { format: 'jsonl' })).split('\n')[0],
    '{"Day":"2031-03-09","Text":"=1+1","Sum":"-1234.50","Share":"0.125"}',
  );
  t.is(await writtenText(columnOf('text', ['a;=1+1'])), '"a;=1+1"\n');
});

test('CSV for a locale has only the signs that its spreadsheets read', async (t) => {
  const columns = [{ kind: 'number' }, { kind: 'datetime' }] as const;
  for (const [name, line] of [
    ['sv-SE', '-1234,5;2031-03-09 21:40'],
    ['he-IL', '-1234.5,2031-03-09 21:40'],
    ['fr-CH', '-1234.5;09.03.2031 21:40'],
    ['fr-FR', '-1234,5;09/03/2031 21:40'],
    ['en-US', '"-1,234.5",3/9/2031 21:40'],
    ['ko-KR', '"-1,234.5",2031-03-09 21:40'],
  ]) {
    const rows = [['-1234.5', '2031-03-09T21:40']];
    t.is(await writtenText({ columns, rows }, { locale: locale(name) }), `${line}\n`);
  }
});

test("a workbook has numbers and dates with the locale's formats, and no formula", async (t) => {
  t.deepEqual((await cellsOf(DATA, { locale: de })).slice(4, 8), [
    [new Date('2031-03-09'), 'dd.mm.yyyy'],
    ['=1+1', '@'],
    [-1234.5, '#,##0.00 [$€]'],
    [0.125, '0.0%'],
  ]);
  t.deepEqual(await cellsOf(columnOf('money', ['5.50'], 'USD'), { locale: us, useGrouping: false }), [
    [5.5, '[$$-409]0.00'],
  ]);
});

test('a value that a spreadsheet would change is written as text', async (t) => {
  for (const [kind, kept, changed] of [
    [
      'number',
      ['123456789012345', '-0.000123456789012345', '1.5000000000000000'],
      ['1234567890123450', '0.1234567890123456'],
    ],
    ['date', ['1900-03-01'], ['1900-02-28', '2031-03', '--03-09']],
    ['datetime', ['2031-03-09T21:40:05.123'], ['2031-03-09T21:40:05.123456', '2031-03-09T21:40+01:00']],
  ] as const) {
    const cells = await cellsOf(columnOf(kind, [...kept, ...changed]));
    t.deepEqual(
      cells.map(([value]) => value).filter((value) => typeof value === 'string'),
      [...changed],
    );
  }
});

test('a value that does not fit its column is refused, with its place', async (t) => {
  for (const [kind, value] of [
    ['number', '=1+1'],
    ['number', '1,5'],
    ['number', '007'],
    ['number', NaN],
    ['number', EUROS],
    ['money', { ...EUROS, currency: '"]' }],
    ['date', '2031-02-30'],
    ['date', new Date()],
    ['text', 5],
  ]) {
    await t.throwsAsync(written(columnOf(kind, [null, value])), {
      instanceOf: RangeError,
      message: /^Column 1, row 2: /,
    });
  }
  await t.throwsAsync(written({ ...DATA, rows: [['a']] }), {
    message: 'Row 1 must be an array of 4 values, not 1',
  });
});

test('bad options and columns are refused at once', (t) => {
  for (const [table, options, message] of [
    [DATA, { format: 'xls' }, /^format/],
    [DATA, { format: 'xlsx', bom: true }, /bom/],
    [DATA, { format: 'xlsx', sheet: 'a/b' }, /^sheet/],
    [DATA, { delimiter: '"' }, /^delimiter/],
    [DATA, { bom: 'yes' }, /^bom/],
    [DATA, { onProblem: true }, /^onProblem/],
    ['a,b', {}, /^Expected a table/],
    [columnOf('amount', []), {}, /^kind/],
    [columnOf('number', [], 'EUR'), {}, /^Only a column of money/],
  ] as const) {
    t.throws(() => writeTable(table as never, options as never), { message });
  }
});

test('a cell that was not read is thrown, or else reported and kept', async (t) => {
  const open = () => readTable(`Sum\n${'1.5\n'.repeat(20)}=oops\n2.5\n`);
  await t.throwsAsync(written(await open()), { name: 'ParseError', message: /^Line 22, column 1: / });
  const lines: number[] = [];
  t.regex(
    await writtenText(await open(), { onProblem: ({ line }) => lines.push(line) }),
    /\n'=oops\n2\.5\n$/,
  );
  t.deepEqual(lines, [22]);
});

test('rows are taken as the output is, and released when it is left', async (t) => {
  for (const format of ['csv', 'xlsx', 'jsonl'] as const) {
    let [taken, isReleased, chunks] = [0, false, 0];
    async function* rows() {
      try {
        for (;;) yield [++taken];
      } finally {
        isReleased = true;
      }
    }
    for await (const bytes of writeTable(
      { columns: [{ kind: 'number' }], rows: rows() },
      { format, sampleRows: 1 },
    )) {
      if ((chunks += Math.sign(bytes.length)) === 3) break;
    }
    t.true(isReleased && taken < 20_000, format);
  }
});
