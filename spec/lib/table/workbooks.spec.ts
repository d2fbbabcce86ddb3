import test from 'ava';
import ExcelJS from 'exceljs';
import { readTable } from '../../../lib/table/index.js';
import { de, read, readAll } from './support.js';

/** A workbook of these sheets. One whose name starts with a dot is hidden. */
async function workbookOf(sheets: Record<string, unknown[][]>, change?) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) {
    book.addWorksheet(name, { state: name.startsWith('.') ? 'hidden' : 'visible' }).addRows(rows);
  }
  change?.(book.worksheets[0]);
  return Buffer.from(await book.xlsx.writeBuffer());
}

const day = new Date('2031-03-04');

test('typed cells need no detection, text cells do, and error cells are problems', async (t) => {
  const rows = [
    ['Tag', 'Betrag', 'Nr', 'Text'],
    [day, 1.25, 20310314, 'a'],
    ['05.03.2031', '1.250,50', 20310315],
    [7, { error: '#DIV/0!' }, 20310316, { error: '#N/A' }],
  ];
  const { kinds, values, problems } = await read(await workbookOf({ A: rows }), { locale: de });
  t.deepEqual(kinds, ['date', 'number', 'number', 'text']);
  t.deepEqual(values, [
    ['2031-03-04', '1.25', '20310314', 'a'],
    ['2031-03-05', '1250.50', '20310315', ''],
    [null, null, '20310316', null],
  ]);
  t.deepEqual(
    problems.map(({ column, error }) => [column, error.details.reason]),
    [
      [1, 'other-kind'],
      [2, 'error-cell'],
      [4, 'error-cell'],
    ],
  );
});

test('percents and currencies come from the number format', async (t) => {
  const book = await workbookOf(
    {
      A: [
        ['a', 'b'],
        [0.125, 1.5],
      ],
    },
    (sheet) => {
      sheet.getCell('A2').numFmt = '0.0%';
      sheet.getCell('B2').numFmt = '#,##0.00 "€"';
    },
  );
  t.like(await read(book), {
    kinds: ['percent', 'money'],
    rows: [{ values: ['0.125', '1.5'], currencies: [undefined, 'EUR'] }],
  });
});

test('merged header cells name each column under them', async (t) => {
  for (const [q1, q2] of [
    ['Q1', 'Q2'],
    [2030, 2031],
  ]) {
    const rows = [
      ['Report'],
      ['Region', 'Sales', null, 'Costs'],
      [null, q1, q2, q1, q2],
      ['North', 1.5, 2, 3, 4],
      ['South', 5, 6, 7, 8],
    ];
    const book = await workbookOf({ A: rows }, (sheet) =>
      ['A1:E1', 'A2:A3', 'B2:C2', 'D2:E2'].forEach((range) => sheet.mergeCells(range)),
    );
    const { table, names, values } = await read(book);
    t.deepEqual(
      [names, values.length],
      [['Region', `Sales ${q1}`, `Sales ${q2}`, `Costs ${q1}`, `Costs ${q2}`], 2],
    );
    t.deepEqual((await read(book, { plan: table.plan })).values, values);
  }
});

test('a sparse first row is no part of a header that has an unnamed column', async (t) => {
  const rows = [
    ['Item', 'Sum', null],
    [null, 5, 'EUR'],
    ['b', 6, 'EUR'],
    ['c', 7, 'EUR'],
  ];
  t.like(await read(await workbookOf({ A: rows })), { names: ['Item', 'Sum', ''], rows: { length: 3 } });
});

test('the sheet is the first with a table, or is given by name or number', async (t) => {
  const table = (name: string) => [
    [name, 'n'],
    ['x', 1],
  ];
  const book = await workbookOf({
    Cover: [['Annual report'], ['Owner:', 'Ann']],
    Empty: [],
    '.Old': table('old'),
    One: table('one'),
    Two: table('two'),
  });
  t.like(await read(book), {
    names: ['one', 'n'],
    table: { sheet: 'One', hasMoreTables: true, sheets: { length: 5 } },
  });
  t.like(await read(book, { sheet: 'Two' }), { names: ['two', 'n'], table: { hasMoreTables: false } });
  t.like(await read(book, { sheet: 3 }), { names: ['old', 'n'] });
  t.deepEqual(
    (await readAll(book)).map(({ table }) => table.sheet),
    ['One', 'Two'],
  );
  for (const sheet of ['Three', 6]) {
    await t.throwsAsync(readTable(book, { sheet }), {
      instanceOf: RangeError,
      message: /no sheet .*: it has "Cover", "Empty"/,
    });
  }
  await t.throwsAsync(readTable(book, { sheet: 0 }), { instanceOf: RangeError, message: /^sheet/ });
  await t.throwsAsync(readTable('a,b\n', { sheet: 'One' }), {
    instanceOf: RangeError,
    message: /no workbook/,
  });
});
