// What the whole file says about a column: its siblings, its name, and whether the hint fits.
import test from 'ava';
import { locale } from '../../../lib/index.js';
import { detectColumn } from '../../../lib/table/index.js';
import { de, read, readAll, us } from './support.js';

/** The first column's basis and last value. */
async function first(text: string, options = {}) {
  const { table, values } = await read(text, options);
  return `${table.columns[0]!.basis} ${values.at(-1)![0]}`;
}

test('an order or a decimal mark that one column proves settles its siblings of the same shape', async (t) => {
  for (const hint of [undefined, us]) {
    t.is(await first('a;b\n01/04/2031;24/03/2031\n', { locale: hint }), 'values 2031-04-01');
    t.is(await first('a;b\n1.250;12,50\n', { locale: hint }), 'values 1250');
  }
  t.is(await first('a;b\n1.250;0.55\n', { locale: de }), 'values 1.250');
  t.is(await first('a;b\n5;0.55\n1.250;0.55\n', { locale: de, sampleRows: 1 }), 'values 1.250');
  t.regex((await read('a;b\n1.250;12,50\n')).table.columns[0]!.reason, /column 2 shows/);
});

test('a sibling of another shape does not outrank the hint, and siblings that disagree settle nothing', async (t) => {
  t.is(await first('a;b\n01/04/2031;24.03.2031\n'), 'ambiguous null');
  t.is(await first('a;b\n1.250 €;0.55\n', { locale: de }), 'ambiguous null');
  t.is(await first('a;b;c\n1.250;0.55;0,55\n'), 'ambiguous null');
  t.is(await first('a;b;c\n1.250;0.55;0,55\n', { locale: de }), 'locale 1250');
});

test('what one table proves settles the next, unless that proves otherwise', async (t) => {
  const points = 'Date,Amount\n2031-03-14,0.55\n2031-03-14,1.55\n\nDate,Amount,Note\n';
  const days = 'Date,Amount\n24/03/2031,1\n25/03/2031,2\n\nDate,Amount,Note\n';
  for (const [text, hint, expected] of [
    [`${points}2031-03-15,1.250,x\n`, de, ['2031-03-15', '1.250', 'x']],
    [`${points}2031-03-15,1.250,"0,5"\n`, us, ['2031-03-15', '1250', '0.5']],
    [`${days}01/04/2031,3,x\n`, us, ['2031-04-01', '3', 'x']],
    [`${days}01/04/2031,3,03/24/2031\n`, de, ['2031-01-04', '3', '2031-03-24']],
  ] as const) {
    t.deepEqual((await readAll(text, { locale: hint }))[1]!.values, [expected], text);
  }
  const { table, values } = await read(`a,b\nx,0.55\ny,1.55\n\nDate,Amount,Note\n2031-03-15,1.250,x\n`, {
    locale: de,
  });
  t.is(values[0]![1], '1.250');
  t.regex(table.columns[1]!.reason, /an earlier table shows/);
});

test('a hint that the file contradicts does not choose', async (t) => {
  t.is(await first('金額,摘要\n"12,000",x\n', { locale: de }), 'ambiguous null');
  t.is(await first('a,b\n"12,000",2031/03/14\n', { locale: de }), 'ambiguous null');
  t.is(await first('a;b\n12.000;14.03.2031\n', { locale: us }), 'ambiguous null');
  t.is(await first('金額,摘要\n"12,000",x\n', { locale: us }), 'locale 12000');
  t.is(await first('a;b\n12.000;14.03.2031\n', { locale: de }), 'locale 12000');
});

test("a column's name counts", async (t) => {
  t.is(await first('Date (DD/MM/YYYY);b\n03/04/2031;1\n', { locale: us }), 'values 2031-04-03');
  t.is(await first('Date (DD/MM/YYYY);b\n03/24/2031;1\n'), 'values 2031-03-24');
  for (const [name, kind] of [
    ['x', 'date'],
    ['Invoice', 'number'],
    ['Amount', 'number'],
    ['Invoice date', 'date'],
  ]) {
    t.is((await read(`${name};b\n20310314;1\n20310315;2\n`)).kinds[0], kind, name);
  }
});

test('a bad amount in a sparse credit column is a problem', async (t) => {
  const text = (credit: string) => `Tag;Aus;Ein\n24.12.2031;1,50;\n25.12.2031;;${credit}\n26.12.2031;2,50;\n`;
  t.like(await read(text('1.2OO,00')), {
    kinds: ['date', 'number', 'number'],
    problems: [{ line: 3, column: 3 }],
  });
  t.like(await read(text('see note')), { kinds: ['date', 'number', 'text'], problems: [] });
});

test('CR is positive only where the column shows what its opposite is', async (t) => {
  t.is(await first('a;b\n£12.50;x\n£15.00 CR;x\n'), 'ambiguous null');
  t.is(await first('a;b\n£12.50;x\n-£1.00;x\n£15.00 CR;x\n'), 'values 15.00');
  t.is(await first('a;b\n£12.50;x\n£1.00 DR;x\n£15.00 CR;x\n'), 'values 15.00');
  const { plan } = (await read('a;b\n£12.50;x\n£15.00;x\n')).table;
  for (const rows of ['£15.00 CR;x\n', '£9.99;x\n£15.00 CR;x\n']) {
    t.like((await read(`a;b\n${rows}`, { plan })).problems, [
      { error: { details: { readings: ['15.00', '-15.00'] } } },
    ]);
  }
});

test('a plan without the sign of CR still reads the statements that it was made from', async (t) => {
  const { plan } = (await read('a;b\n1.50;x\n')).table;
  const columns = plan.columns.with(0, { name: 'a', format: { kind: 'money', decimal: '.' }, filled: true });
  for (const rows of ['5.00 Dr;x\n1,200.00 Cr;x\n', '1,200.00 Cr;x\n']) {
    t.is(await first(`a;b\n${rows}`, { plan: { ...plan, columns } }), 'option 1200.00');
  }
});

test('an ambiguous column has candidates, and stays ambiguous under its plan', async (t) => {
  const text = 'a;b\n03/04/2031;1.250\n';
  const { table } = await read(text);
  const candidates = [
    ['dmy', 'mdy'].map((order) => ({ kind: 'date', separator: '/', order })),
    [
      { kind: 'number', decimal: '.' },
      { kind: 'number', decimal: ',', group: '.' },
    ],
  ];
  for (const { columns } of [table, (await read(text, { plan: table.plan })).table]) {
    t.deepEqual(
      columns.map(({ basis, candidates }) => [basis, candidates]),
      candidates.map((each) => ['ambiguous', each]),
    );
  }
  t.is(await first('a;b\n05/05/2031;1\n', { plan: table.plan }), 'ambiguous 2031-05-05');
  const columns = table.columns.map(({ candidates }) => candidates![1]);
  t.deepEqual((await read(text, { columns })).values, [['2031-03-04', '1250']]);
  t.is(detectColumn(['1.5']).candidates, undefined);
});

test('each score is the sum of its parts, and the best is the format', (t) => {
  const { scores, format } = detectColumn(['1.250', '2.500'], { locale: de });
  t.deepEqual(scores![0], { format, score: 1001, cells: 1000, siblings: 0, name: 0, hint: 1, prior: 0 });
  t.deepEqual(
    scores!.map(({ score }) => score),
    [1001, 1000, 640],
  );
});

test('suffixes are magnitudes only with two signs of it', async (t) => {
  t.is(await first('a;b\n1.5K;x\n2M;x\n'), 'values 2000000');
  t.is(await first('Volume;b\n1.5M;x\n'), 'values 1500000');
  t.is(await first('a;b\n1.5M;x\n'), 'values 1.5M');
});

test("kinds do not depend on the runtime's currencies", (t) => {
  const { supportedValuesOf } = Intl;
  Intl.supportedValuesOf = () => ['QQQ'];
  t.teardown(() => (Intl.supportedValuesOf = supportedValuesOf));
  t.deepEqual(
    ['5.00 ZWG', '5.00 QQQ'].map((cell) => detectColumn([cell], { locale: locale('C') }).kind),
    ['money', 'text'],
  );
});
