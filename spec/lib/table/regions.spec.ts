// Rows that look like something else, totals, and files of several tables.
import test from 'ava';
import { readTables } from '../../../lib/table/index.js';
import { read, readAll } from './support.js';

const PAYMENTS = 'Date,Payee,Amount\n2031-03-14,Lumo,10.00\n2031-03-15,Velora,20.50\n';
const UNITS = 'Fund,Price,Units,Value\nLumo,1.50,10,15.00\nOrbe,2.00,5,10.00\n';

test('last rows whose optional date is blank are rows', async (t) => {
  const paid = Array.from({ length: 2000 }, (_, i) => `${i + 1},2031-03-14,1.50\n`).join('');
  const { rows, skipped, problems } = await read(
    `Invoice,Paid on,Amount\n${paid}${'1004,,40.50\n'.repeat(700)}`,
  );
  t.deepEqual([rows.length, skipped, problems], [2700, [], []]);
});

test('a first row without values is a row', async (t) => {
  for (const cells of [
    '<0.5,<0.5',
    '#DIV/0!,#REF!',
    'TBD,TBD',
    'missing,pending',
    'lost,broken',
    ',',
    '-,',
  ]) {
    const { table, rows } = await read(`Site,Lead,Zinc\nA,${cells}\nB,1.5,2.5\nC,1.6,2.6\nD,1.7,2.7\n`);
    t.deepEqual([table.headerLine, rows.length], [1, 4], cells);
  }
  t.like(await read('A,TBD\nB,1.5\nC,1.6\n'), { names: [null, null], rows: { length: 3 } });
});

test('a line without a date is a total only if it adds up, or says so beyond doubt', async (t) => {
  for (const last of [',New Balance Store,89.99', ',Total Wine,5.00', ',,5.00', ',Lumo,30.50']) {
    t.like(await read(PAYMENTS + last), { rows: { length: 3 }, skipped: [], problems: [] }, last);
  }
  for (const last of [
    ',,30.50',
    ',Total,30.50',
    ',Total spent,30.50',
    ',Closing balance,7.00',
    'Total,,7.00',
  ]) {
    t.like(await read(PAYMENTS + last), { rows: { length: 2 }, skipped: ['4 footer'] }, last);
  }
  const { values, problems } = await read(`${PAYMENTS},Total,45.00`);
  t.deepEqual(
    [values[2], problems.map(({ error }) => error.details.reason)],
    [[null, 'Total', '45.00'], ['possible-total']],
  );
});

test('without dates, a last line named Total that does not add up is a row with a problem', async (t) => {
  const text = 'Station,Litres\nLumo,100.0\nOrbe,200.1\nTotal,';
  t.like(await read(`${text}45.0`), { rows: { length: 3 }, problems: [{ line: 4, column: 1 }] });
  for (const sum of ['300.1', '300.2']) t.deepEqual((await read(text + sum)).skipped, ['4 footer'], sum);
});

test('sparse and bad last rows are rows, also after a blank line', async (t) => {
  for (const last of ['\nReserved,Orbe,5.00', ',,oops', ',Paid at the shop.,', '\n,Orbe,']) {
    t.like(await read(PAYMENTS + last), { rows: { length: 3 }, skipped: [] }, last);
  }
});

test('subtotals are proved by their own section, however long the table is', async (t) => {
  const section = `${'2031-03-14,Lumo,0.10\n'.repeat(3000)},,300.00\n`;
  t.deepEqual((await read(`Date,Payee,Amount\n${section.repeat(3)},,900.00`)).skipped, [
    '3002 total',
    '6003 total',
    '9004 footer',
    '9005 footer',
  ]);
  t.deepEqual((await read('a,b\nx,1\ny,2\nTotal,3\nz,4\nw,5\nTotal,9\n')).skipped, ['4 total', '7 footer']);
});

test('numbers in sequence are names, unless a header stands above them', async (t) => {
  t.deepEqual((await read('Term,1,5,10\nA,0.5,0.6,0.7\nB,0.4,0.5,0.6\n')).names, ['Term', '1', '5', '10']);
  t.deepEqual((await read('Date,1,2,3\n2031-03-14,7,5,6\n2031-03-15,4,5,2\n')).names, [
    'Date',
    '1',
    '2',
    '3',
  ]);
  t.like(await read('Item,In,Out\nTea,2000,2010\nJam,5,7\nOil,12,9\n'), {
    table: { headerLine: 1 },
    rows: { length: 3 },
  });
});

test('names that look like measures are a header, also where sections repeat it', async (t) => {
  const section = 'Symbol,Price,52 Week Low\nLUMO,$5.00,$4.00\nORBE,$6.00,$1.00\n\n';
  t.like(await read(section.repeat(2)), {
    table: { headerLine: 1 },
    rows: { length: 4 },
    skipped: ['5 header'],
  });
});

test('a line of units may have dashes, and a short last line that goes on from a row is no note', async (t) => {
  t.like(await read('Day,Fee,Count\n,$,-\n2031-03-14,1.50,2\n'), { skipped: ['2 header'], problems: [] });
  t.like(await read(`${PAYMENTS},more about Velora`), { skipped: [], problems: [{ line: 4 }] });
});

test('further texts make columns, but not where an amount may have been split', async (t) => {
  const text = 'Item,Sum,Note\na,1,x,y\nb,2,x,y,z\nc,3,x\nd,4,50,y\n';
  const { table, values, problems } = await read(text.replace('d,4,50,y\n', ''));
  t.deepEqual([values[1], problems], [['b', '2', 'x', 'y', 'z'], []]);
  t.like((await read(text, { plan: table.plan })).problems, [
    { line: 5, error: { details: { reason: 'cell-count' } } },
  ]);
  t.is((await read(text)).problems.length, 3);
});

test('readTables gives each table, and readTable the main one', async (t) => {
  for (const gap of ['', '\n', '\nUnits allotted\n']) {
    const tables = await readAll(PAYMENTS + gap + UNITS);
    t.deepEqual(
      tables.map(({ names, rows, problems }) => [names[0], rows.length, problems]),
      [
        ['Date', 2, []],
        ['Fund', 2, []],
      ],
    );
    t.like(await read(PAYMENTS + gap + UNITS), {
      names: ['Date', 'Payee', 'Amount'],
      rows: { length: 2 },
      table: { hasMoreTables: true },
    });
  }
  t.like(await read(`a,b\nx,1\ny,2\n\n${PAYMENTS}`), { table: { headerLine: 5, hasMoreTables: true } });
  t.like(await read(`Account,12\nOwner,Ann\n\n${PAYMENTS}`), {
    table: { headerLine: 4, hasMoreTables: false },
  });
  t.deepEqual(await readAll(''), []);
});

test('a table that starts past the sample is not read by the columns of the first', async (t) => {
  const text = `${PAYMENTS}${'2031-03-16,Lumo,1.00\n'.repeat(7000)}\nDate,Fund,Units\n${'2031-03-17,Orbe,5\n'.repeat(20)}`;
  for (const plan of [undefined, (await read(PAYMENTS)).table.plan]) {
    t.like(await read(text, { plan }), {
      rows: { length: 7002 },
      table: { hasMoreTables: true, skippedCount: 21 },
    });
  }
  t.deepEqual(
    (await readAll(text)).map(({ rows }) => rows.length),
    [7002, 20],
  );

  const tables = [];
  for await (const table of readTables(text)) tables.push(table);
  t.throws(() => tables[0].rows(), { instanceOf: TypeError, message: /closed/ });
  t.is((await tables[1].batches().next()).value.length, 20);
});

test('a bad row after a blank line starts no table', async (t) => {
  for (const row of ['Pending,Orbe,unknown', 'Reserved,Orbe,', '2031-03-16,Orbe,oops']) {
    t.like(
      await read(`${PAYMENTS}\n${row}\n2031-03-17,Lumo,1.00\n`),
      { rows: { length: 4 }, table: { hasMoreTables: false } },
      row,
    );
  }
});

test('tables of words alone are split, though their widths differ', async (t) => {
  const people = 'Name|Team\nAnna|Red\nBob|Blue\nCarl|Green\n';
  const cities = 'City|Country|River\nParis|France|Seine\nRome|Italy|Tiber\n';
  for (const delimiter of [',', ';', '\t']) {
    for (const text of [`${people}\n${cities}`, `People\n${people}\nCities\n${cities}`]) {
      const tables = await readAll(text.replaceAll('|', delimiter));
      t.deepEqual(
        tables.map(({ names, rows }) => `${names.join(' ')} ${rows.length}`),
        ['Name Team 3', 'City Country River 2'],
        text,
      );
    }
  }
});

test('one column of prose is not split at its commas, though it has blank lines', async (t) => {
  const { names, rows } = await read('Remark\nLate, again\nFine\nGood\n\nCold, wet, dark\nWarm, dry\nCalm\n');
  t.deepEqual([names, rows.length], [['Remark'], 6]);
});

test("a logger's file has its names above its units, whatever its width", async (t) => {
  for (const serial of ['12345', 'E1234']) {
    for (const count of [2, 3, 6, 12]) {
      const sensors = Array.from({ length: count }, (_, i) => i);
      const names = ['TIMESTAMP', 'RECORD', ...sensors.map((i) => `Probe_${i}`)];
      const lines = [
        ['TOA5', 'Hill', 'CR1000', serial, 'CR1000.Std.32', 'CPU:met.CR1', '4321', 'Hourly'],
        names,
        ['TS', 'RN', ...sensors.map((i) => ['Kelvin', 'Counts', 'Deg C'][i % 3])],
        ['', '', ...sensors.map(() => 'Smp')],
        ...[1, 2, 3].map((n) => [`2031-03-01 0${n}:00:00`, n, ...sensors.map((i) => `${n + i}.5`)]),
      ];
      t.like(await read(lines.join('\n')), {
        names,
        rows: { length: 3 },
        problems: { length: 0 },
        skipped: ['1 title', '3 header', '4 header'],
      });
    }
  }
});

test('infinity among numbers is a problem that names its cause', async (t) => {
  for (const cell of ['inf', '∞']) {
    const { problems } = await read(`Id,Ratio\n1,1.5\n2,${cell}\n3,2.5\n4,3.5\n`);
    t.deepEqual(
      problems.map(({ line, error }) => [line, error.details.reason, error.message]),
      [[3, 'infinite', `Expected a finite number in "${cell}"`]],
    );
  }
});

test('a short last line with a value in any place is a row with a problem', async (t) => {
  for (const last of ['Uber,-12.00', 'Uber,pending', 'Uber,n/a', 'Uber,-12.00\nLyft,-3.00']) {
    const { skipped, problems } = await read(PAYMENTS + last);
    t.deepEqual(
      [skipped, problems.map(({ error }) => error.details.reason)],
      [[], last.split('\n').map(() => 'cell-count')],
      last,
    );
  }
  t.like(await read(`${PAYMENTS}\n2031-03-16,-12.00`), { skipped: [], problems: [{ line: 5 }] });
  for (const last of ['No advice, and no warranty', 'Rows:,2', 'Total,30.50'])
    t.deepEqual((await read(PAYMENTS + last)).skipped, ['4 footer'], last);
});

test('a table of one row is no title of the next, and two captions are', async (t) => {
  const next = 'Date,Amount,Fee\n2031-03-15,2.00,0.10\n';
  for (const [above, counts] of [
    ['Date,Amount\n2031-03-14,1.00\n\n', [1, 1]],
    ['Date,Amount\n2031-03-14,1.00\n', [1, 1]],
    ['Day,Paid\n2031-03-14,1.00\n\n', [1, 1]],
    ['Item,Amount\nTea,1.00\n\n', [1, 1]],
    ['Owner,Ann\nAccount,12\n\n', [1]],
    ['Statement\nAccount:,0012\n\n', [1]],
  ] as const) {
    t.deepEqual(
      (await readAll(above + next)).map(({ rows }) => rows.length),
      counts,
      above,
    );
  }
});

test('a dated line that says Total and adds up is a row with a problem', async (t) => {
  const doubted = async (text: string) => {
    const { problems, skipped } = await read(text);
    t.deepEqual(skipped, []);
    return problems.map(({ line, error }) => `${line} ${error.details.reason}`);
  };
  for (const label of ['Total', 'Subtotal', 'Monthly total', 'Total for March', 'Closing balance']) {
    t.deepEqual(await doubted(`${PAYMENTS}2031-03-31,${label},30.50`), ['4 possible-total'], label);
    t.deepEqual(await doubted(`${PAYMENTS}2031-03-31,${label},45.00`), [], label);
  }
  t.deepEqual(await doubted(`${PAYMENTS}2031-03-31,Total Wine,30.50`), []);
  const april = '2031-04-01,Lumo,1.00\n2031-04-02,Orbe,2.00\n2031-04-30,Total,3.00\n';
  t.deepEqual(await doubted(`${PAYMENTS}2031-03-31,Total,30.50\n${april}2031-04-30,Grand total,33.50`), [
    '4 possible-total',
    '7 possible-total',
    '8 possible-total',
  ]);
});
