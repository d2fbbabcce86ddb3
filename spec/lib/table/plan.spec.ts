import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import iconv from 'iconv-lite';
import { locale } from '../../../lib/index.js';
import { readTable } from '../../../lib/table/index.js';
import { ROOT } from '../../support/programs.js';
import { de, read } from './support.js';

// Never change this file: it stands for the plans that users have stored.
const plan = JSON.parse(readFileSync(join(ROOT, 'spec/lib/table/fixtures/plan-1.json'), 'utf8'));
const HEADER = 'Tag;Empfänger;Zins;Zeit;Betrag;\n';
const ROW = '01.02.70;4711;offen;09:30;1.250 €;\n';
const VALUES = [['2070-02-01', '4711', null, '09:30', '1250']];

test('a plan of version 1 is read', async (t) => {
  const { values, rows, skipped } = await read(
    iconv.encode(`A\nB\nC\n${HEADER}${ROW}Summe;;;;1.250 €;`, 'windows-1252'),
    { plan },
  );
  t.deepEqual(
    [values, rows[0]!.currencies[4], skipped],
    [VALUES, 'EUR', ['1 title', '2 title', '3 title', '6 footer']],
  );
});

test('the plan that is written has that form', async (t) => {
  const text = `Umsätze\n${HEADER}24.12.45;Süß;1,5 %;09:30;-1.234,50 €;\n25.12.45;Öl;;10:00;5,00 €;\n`;
  const options = { locale: de, placeholders: ['offen'], twoDigitYearStart: 2000 };
  t.deepEqual((await read(iconv.encode(text, 'windows-1252'), options)).table.plan, plan);
});

test('a plan with the optional members is written and read', async (t) => {
  // Never change this file either.
  const stored = JSON.parse(readFileSync(join(ROOT, 'spec/lib/table/fixtures/plan-1-optional.json'), 'utf8'));
  const header = 'Day;Volume;Sum;Note\n';
  const text = `${header}03/04/2031;15K;KWD 5;a;b\n05/06/2031;2M;KWD 7;c;d\n`;
  t.deepEqual((await read(text, { locale: locale('ja') })).table.plan, stored);
  const { values, problems } = await read(`${header}05/05/2031;3B;KWD 1,250;e\n`, { plan: stored });
  t.deepEqual([values, problems.length], [[['2031-05-05', '3000000000', null, 'e', '']], 1]);
});

test('a plan takes its file saved as UTF-8, and a part without a header', async (t) => {
  t.deepEqual((await read(Buffer.from(HEADER + ROW), { plan })).values, VALUES);
  t.like(await read(ROW, { plan, header: false }), {
    values: VALUES,
    names: ['Tag', 'Empfänger', 'Zins', 'Zeit', 'Betrag'],
  });
});

test('the titles of a plan without a header never take rows', async (t) => {
  const { table } = await read('Title\n24.12.2031;1,5\n25.12.2031;2,5\n');
  t.like(await read('Other\n01.02.2032;3,5\n', { plan: table.plan }), {
    skipped: ['1 title'],
    values: { length: 1 },
  });
  t.like(await read('01.02.2032;3,5\n', { plan: table.plan }), { skipped: [], values: { length: 1 } });
});

test('a cell against the plan is a problem, and an option outranks the plan', async (t) => {
  const text = HEADER + ROW + ROW.replace('1.250', '1.25');
  t.like((await read(text, { plan })).problems, [{ line: 3, column: 5, earlierRowsInDoubt: true }]);
  const { values } = await read(text, { plan, columns: { Betrag: { kind: 'money', decimal: '.' } } });
  t.deepEqual(
    values.map((row) => row[4]),
    ['1.250', '1.25'],
  );
});

test('another header is refused, with the difference', async (t) => {
  for (const [header, message] of [
    [HEADER.replace('Zins;Zeit', 'Zeit;Zins'), /has "Zins" as column 3, and the header on line 1 has "Zeit"/],
    [HEADER.replace(';\n', ';Saldo\n'), /has nothing as column 6/],
    [HEADER.replaceAll(';', ','), /No line has the plan's header.*";"/],
  ] as const) {
    await t.throwsAsync(readTable(header + ROW, { plan }), { code: 'header-mismatch', message });
  }
});

test('a plan says when it needs its locale', async (t) => {
  for (const [name, cell, value] of [
    ['de', '9. März 2031', '2031-03-09'],
    ['th', '24/12/2574', '2031-12-24'],
  ] as const) {
    const text = `a;b\n${cell};1\n`;
    const { table } = await read(text, { locale: locale(name) });
    await t.throwsAsync(readTable(text, { plan: table.plan }), {
      code: 'bad-plan',
      message: /locale option/,
    });
    t.is((await read(text, { plan: table.plan, locale: locale(name) })).values[0]![0], value);
  }
});

test('a newer or damaged plan is refused', async (t) => {
  const withColumn = (change) => ({
    ...plan,
    columns: plan.columns.with(1, { ...plan.columns[1], ...change }),
  });
  for (const [bad, message] of [
    [{ ...plan, version: 2, more: 1 }, /has version 2, and this release of imbue reads up to 1/],
    [{ ...plan, version: '1' }, /not one with version "1"/],
    [null, /Expected a table's plan/],
    [JSON.stringify(plan), /an object/],
    [{ ...plan, quote: "'" }, /member "quote"/],
    [{ ...plan, delimiter: '' }, /delimiter/],
    [{ ...plan, encoding: 'x' }, /encoding/],
    [{ ...plan, minCells: 6 }, /minCells/],
    [{ ...plan, maxCells: 4 }, /maxCells/],
    [{ ...plan, columns: {} }, /columns/],
    [withColumn({ name: null }), /Column 2 .* name/],
    [withColumn({ filled: 1 }), /filled/],
    [withColumn({ format: { kind: 'x' } }), /kind/],
  ] as const) {
    await t.throwsAsync(readTable(HEADER, { plan: bad }), { name: 'TableError', code: 'bad-plan', message });
  }
  for (const name of Object.keys(plan)) {
    for (const value of [undefined, { a: 1 }]) {
      await t.throwsAsync(
        readTable(HEADER, { plan: { ...plan, [name]: value } }),
        { code: 'bad-plan' },
        name,
      );
    }
  }
});

test('worker threads read the parts of a data set alike', (t) => {
  const args = ['examples/table-workers.js', 'examples/sales/2031-01.csv', 'examples/sales/2031-02.csv'];
  t.is(
    execFileSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }),
    '2031-01.csv: 2184.75 from 2031-01-24\n2031-02.csv: 3250.00 from 2031-02-03\n',
  );
});
