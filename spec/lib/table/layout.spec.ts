// Delimiters, headers, footers and damaged rows.
import test from 'ava';
import { readTable } from '../../../lib/table/index.js';
import { de, read, us } from './support.js';

const DATED = 'Day;Text;Amount\n24.12.2031;Tea;1,50\n25.12.2031;Milk;0,99\n26.12.2031;Jam;2,00\n';

test('the delimiter is the one that leaves the values whole', async (t) => {
  for (const [text, delimiter] of [
    ['1,5;2,5\n3,5;4,5', ';'],
    ['a,b\nx;y,1\nz;w,2', ','],
    ['a|b\nx, y|1', '|'],
    ['a\tb\nx;y\t1,5', '\t'],
    ['name,town\nAnn,Rome\nBo,Oslo', ','],
    ['sep=:\na:b\n1:2', ':'],
    ['a,b\n1,2\n3,4', ','],
  ] as const) {
    const { table } = await read(text);
    t.deepEqual([table.delimiter, table.columns.length], [delimiter, 2], text);
  }
});

test('commas in a single column are no delimiter', async (t) => {
  t.deepEqual((await read('Betrag\n1,5\n2,75\n')).values, [['1.5'], ['2.75']]);
  t.deepEqual((await read('Betrag\n5\n7\n1,5\n')).values, [['5'], ['7'], ['1.5']]);
  t.deepEqual((await read('Amount\n1,234.50\n12.00\n')).values, [['1234.50'], ['12.00']]);
  t.deepEqual((await read('Name\nAnn\nLumo, Bo\nCy\n')).values, [['Ann'], ['Lumo, Bo'], ['Cy']]);
});

test('lines that may be one number or two are refused', async (t) => {
  const text = '1,5\n2,75\n';
  await t.throwsAsync(read(text, { locale: de }), {
    code: 'ambiguous-delimiter',
    message: /delimiter option/,
  });
  t.deepEqual((await read(text, { locale: us })).values[0], ['1', '5']);
  t.deepEqual((await read(text, { delimiter: ';' })).values[0], ['1.5']);
});

test('small and odd tables', async (t) => {
  t.like(await read(''), { names: [], values: [] });
  t.like(await read('\n;;\n'), { names: [], values: [] });
  t.like(await read('a;b\n'), { names: ['a', 'b'], values: [] });
  t.like(await read('x;1,5'), { names: [null, null], values: [['x', '1.5']] });
  t.like(await read('Title;\n\nname;town\nAnn;Rome\n'), { names: ['name', 'town'], skipped: ['1 title'] });
  t.like(await read('Account;12;;\nSum;0,00;;\nDay;Text;In;Out\n'), { table: { headerLine: 3 }, values: [] });
  t.like(await read('Ann;Rome\nBo;Rome\n'), { names: [null, null] });
  t.like(await read('a;a;__proto__\n1;2;3\n'), { names: ['a', 'a', '__proto__'] });
});

test('a few numbers in a column of words make no titles of the rows above them', async (t) => {
  for (const codes of ['ab cd 12 ef', 'ab cd ef 12', 'ab cd 12 34 56']) {
    const rows = codes.split(' ').map((code) => `Item ${code};${code}\n`);
    t.like(await read(`name;code\n${rows.join('')}`), { names: ['name', 'code'], skipped: [] }, codes);
  }
});

test('the header is found under 27 titles', async (t) => {
  const titles = Array.from({ length: 27 }, (_, i) => `Item ${i};${i},00;\n`).join('');
  const { table, values } = await read(`${titles}\n${DATED}`);
  t.deepEqual([table.headerLine, table.skipped.length, values.length], [29, 27, 3]);
});

test('a bad first or last row is a row, with its problem', async (t) => {
  for (const [text, line] of [
    ['name;amount\nTea;oops\nJam;1\nOil;2\nEgg;3\n', 2],
    ['name;amount\nJam;1\nOil;2\nEgg;3\nTea;oops\n', 5],
    [DATED.replace('\n', '\nPending;Oil;3,00\n'), 2],
    [`${DATED}Pending;Total Wine;3,00\n`, 5],
    [`${DATED}27.12.2031;Oil;oops\n`, 5],
    [`${DATED}27.12.2031;Oi`, 5],
    [`${DATED}27.12.2`, 5],
    [`${DATED}\n27.12.2031;Oil;3,00\n31.02.2032;Egg;1,00`, 7],
  ] as const) {
    const { problems, skipped, table } = await read(text);
    t.deepEqual([table.headerLine, problems.map((problem) => problem.line), skipped], [1, [line], []], text);
  }
});

test('a sparse first or last row is a row', async (t) => {
  for (const last of ['27.12.2031;;', ';Oil;3,00', '27.12.2031;Total;3,00']) {
    t.like(await read(DATED + last), { problems: [], skipped: [], values: { length: 4 } }, last);
  }
  t.is((await read('24.12.2031;;;\n25.12.2031;a;b;1\n26.12.2031;c;d;2\n')).values.length, 3);
  t.is((await read('name;amount\nJam;1\nOil;2\nTea;\n')).values.length, 3);
  t.is((await read('name;amount\nJam;1\nOil;2\nTotal Wine;5\n')).values.length, 3);
});

test('a last row that lacks several cells is not taken for the footer', async (t) => {
  const entries = 'Date,Text,Amount,Balance\n12/20/2031,A,-1.00,5.00\n12/21/2031,B,-2.00,3.00\n';
  const countries = 'Country,People,Area\nFrance,68.1,551\nSpain,48.3,505\nItaly,58.9,301\n';
  for (const text of [
    `${entries}Pending,TAXI,-12.00,`,
    `${entries},TOTAL FITNESS,-4.00,`,
    `${countries}Costa Rica,,`,
    `${countries}Kosovo,x,x`,
  ]) {
    t.deepEqual((await read(text)).skipped, [], text);
  }
  for (const text of [`${entries},Total debits,-3.00,`, `${countries}Figures are rounded.,,`]) {
    t.is((await read(text)).skipped.length, 1, text);
  }
});

test('a first row of withheld figures is a row', async (t) => {
  for (const marks of ['x;x', '[c];[d]']) {
    const { table, skipped } = await read(
      `Land;2030;2031\nBayern;${marks}\nHessen;1,5;2,5\nBremen;1,6;2,6\n`,
    );
    t.deepEqual([table.headerLine, skipped], [1, []], marks);
  }
});

test('entries are never titles, even if a larger table follows', async (t) => {
  const { table, values, problems } = await read(
    `${DATED}\nDay;Text;Amount;Currency\n${'27.12.2031;Oil;3,50;EUR\n'.repeat(20)}`,
  );
  t.deepEqual([table.headerLine, values.length, problems, table.hasMoreTables], [1, 3, [], true]);
  t.is(table.skippedCount, 21);
});

test('a space before quotes in the rows alone leaves the header whole', async (t) => {
  t.like(await read('Day,Amount\n2031-12-24, "1.50"\n2031-12-25, "2.50"\n'), {
    names: ['Day', 'Amount'],
    values: [['2031-12-24', '1.50']],
  });
});

test('totals and notes at the end are the footer', async (t) => {
  for (const last of [
    'Total;;4,49',
    ';Summe;4,49',
    ';;4,49',
    'Printed on 31.12.2031',
    'Rows:;3;',
    'No advice;;',
    '\x1a',
  ]) {
    t.like(await read(DATED + last), { problems: [], skipped: ['5 footer'], values: { length: 3 } }, last);
  }
  t.deepEqual((await read('day;amount\n24.12.2031;1\n25.12.2031;2\n\nCount;2\n')).skipped, ['5 footer']);
  t.deepEqual((await read('name;amount\nJam;1\nOil;2\nTotal;3\n')).skipped, ['4 footer']);
});

test('among the rows, headers, rules and totals are skipped, and other lines are problems', async (t) => {
  const { skipped, problems } = await read(
    `${DATED}Subtotal;;4,49\n-----\nPage 2\n${DATED}Oops\n27.12.2031;Oil;3,00`,
  );
  t.deepEqual(
    [skipped, problems.map(({ line }) => line)],
    [['5 total', '6 rule', '7 title', '8 header'], [12]],
  );
});

test('a row whose cells may have moved gives no value', async (t) => {
  const rows = 'a,1,\nb,2,x\nc,3,\n';
  for (const bad of ['d,4,50,y', 'd,4,50,', 'd,4']) {
    const { values, problems } = await read(`name,amount,note\n${rows}${bad}\n${rows}`);
    t.deepEqual(values[3], [null, null, null]);
    t.like(problems, [{ line: 5, text: bad, error: { details: { reason: 'cell-count' } } }]);
  }
  t.is((await read(`name,amount,note\n${rows}d,4,50,\ne,5,25,\n`)).problems.length, 2);
  t.is((await read('name,amount\na,1,50\nb,2,75\n')).problems.length, 2);
  t.deepEqual((await read(`${DATED}27.12.2031;Oil;3,00;\n`)).problems, []);
});

test('options set each part of the layout', async (t) => {
  t.like(await read('1;2\n3;4\n', { header: true }), { names: ['1', '2'], values: [['3', '4']] });
  t.like(await read('a;b\nc;d\n', { header: false }), { names: [null, null], values: { length: 2 } });
  t.like(await read('a;b\n1;2\n3;4\n', { header: 2 }), { names: ['1', '2'], skipped: ['1 title'] });
  t.like(await read('1;2\n3;4\n', { titleLines: 1 }), { values: [['3', '4']], skipped: ['1 title'] });
  t.like(await read(DATED, { footerLines: 2 }), { values: { length: 1 }, skipped: ['3 footer', '4 footer'] });
  t.like(await read(`${DATED}Total;;4,49`, { footerLines: 0 }), { values: { length: 4 }, skipped: [] });
  t.deepEqual((await read('a;\n1;\n', { trailingDelimiter: false })).names, ['a', '']);
  t.deepEqual((await read('a;b\n x ;1\n', { trim: true })).values, [['x', '1']]);
  t.deepEqual((await read('a;b\n1;2\n', { columns: [undefined, 'text'] })).kinds, ['number', 'text']);
  t.deepEqual((await read('a::b\n1::2\n', { delimiter: '::' })).values, [['1', '2']]);
});

test('a bad option is named', async (t) => {
  for (const [options, message] of [
    [{ seperator: ';' }, /"seperator" is not supported/],
    [{ delimiter: '"' }, /^delimiter/],
    [{ encoding: 'ebcdic' }, /^encoding/],
    [{ header: 0 }, /^header/],
    [{ header: 1, titleLines: 1 }, /cannot be on line 1/],
    [{ header: 9 }, /^Line 9 is no header/],
    [{ footerLines: -1 }, /^footerLines/],
    [{ titleLines: 0.5 }, /^titleLines/],
    [{ sampleRows: 0 }, /^sampleRows/],
    [{ trim: 1 }, /^trim/],
    [{ trailingDelimiter: 'no' }, /^trailingDelimiter/],
    [{ columns: 'text' }, /^columns/],
    [{ columns: Array(4).fill('text') }, /4 formats/],
    [{ columns: { Tag: 'date' } }, /no column "Tag": it has "Day", "Text", "Amount"/],
  ] as const) {
    await t.throwsAsync(readTable(DATED, options as never), { message });
  }
});

test('a cell past the sample says whether earlier rows are in doubt', async (t) => {
  for (const [cells, inDoubt] of [
    ['1.250 2.500 3.25', true],
    ['1.250 2,5 3.25', false],
    ['1 2 3.25', false],
    ['1 2 1.250 3.25', true],
    ['1.250 2.500 oops', false],
    ['1.250 2.500 2,5 3.25', false],
    ['03/04/2031 05/06/2031 12/24/2031', true],
    ['13/04/2031 05/06/2031 12/24/2031', false],
  ] as const) {
    const text = `a;b\n${cells
      .split(' ')
      .map((cell) => `x;${cell}\n`)
      .join('')}`;
    const { problems } = await read(text, { locale: de, sampleRows: 2 });
    t.deepEqual(
      problems.map(({ earlierRowsInDoubt, error }) => [earlierRowsInDoubt, /in doubt/.test(error.message)]),
      [[inDoubt, inDoubt]],
      cells,
    );
  }
});

test('the list of skipped lines is bounded, and their count is not', async (t) => {
  const { table } = await read(`${'x'.repeat(5000)}\n${'a;b\nx;1\n'.repeat(10_100)}`);
  t.deepEqual(
    [table.skipped.length, table.skippedCount, table.skipped[0]!.text.length],
    [10_000, 10_100, 1000],
  );
});
