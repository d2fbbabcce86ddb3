import test from 'ava';
import { z } from 'zod';
import { numberFormat } from '../../../lib/index.js';
import { readRecords } from '../../../lib/table/index.js';
import { de, read, us } from './support.js';

/** Each row's record, or else the reasons of its problems. */
async function records(source, fields, options = {}) {
  const all: unknown[] = [];
  for await (const { record, problems } of readRecords(source, fields, options)) {
    all.push(record ?? problems.map(({ column, error }) => `${column} ${error.details.reason}`).join());
  }
  return all;
}

/** The minor units of a field `a`, or its problem. */
async function amounts(text: string, field: object, options = {}) {
  const all = await records(text, { a: { kind: 'money', ...field } }, options);
  return all.map((each) => (typeof each === 'string' ? each : `${each.a.minorUnits}${each.a.currency}`));
}

const euros = (minorUnits: bigint) => ({ minorUnits, currency: 'EUR', fractionDigits: 2 });

test('columns are found by name, and debit and credit join', async (t) => {
  const fields = {
    day: { kind: 'date', from: ['Date', 'Buchungstag'] },
    amount: { kind: 'money', currency: 'EUR', debit: 'Soll', credit: 'Haben' },
    payee: { kind: 'text', from: 'empfanger name', optional: true },
    note: { kind: 'text', optional: true },
  };
  const text =
    'BUCHUNGS TAG;Empfänger  Name;Soll;Haben;Saldo\n24.12.2031;0042;120;;oops\n25.12.2031;;;1.250,5;1\n26.12.2031;x;1,00;3,00;2\n';
  t.deepEqual(await records(text, fields, { locale: de }), [
    { day: '2031-12-24', amount: euros(-12_000n), payee: '0042', note: null },
    { day: '2031-12-25', amount: euros(125_050n), payee: null, note: null },
    { day: '2031-12-26', amount: euros(200n), payee: 'x', note: null },
  ]);
});

test('a debit is negative with or without its minus, and one against the usual sign undoes a debit', async (t) => {
  const pair = (debits: string) =>
    amounts(`d;c\n${debits.replaceAll(' ', ';\n')};\n;5\n`, { currency: 'EUR', debit: 'd', credit: 'c' });
  t.deepEqual(await pair('-1 -2 3'), ['-100EUR', '-200EUR', '300EUR', '500EUR']);
  t.deepEqual(await pair('1 2 -3'), ['-100EUR', '-200EUR', '300EUR', '500EUR']);
  t.deepEqual(await pair('1 -3'), ['-100EUR', '1 ambiguous', '500EUR']);
});

test('an amount has the decimals of its currency, and no other currency', async (t) => {
  const column = (cells: string) => `a;b\n${cells.replaceAll('|', ';x\n')};x\n`;
  t.deepEqual(await amounts(column('120|1.5000|1.5001|€2|USD 2|$2|2 kr'), { currency: 'EUR' }), [
    '12000EUR',
    '150EUR',
    '1 too-many-decimals',
    '200EUR',
    '1 wrong-currency',
    '1 wrong-currency',
    '1 wrong-currency',
  ]);
  t.deepEqual(await amounts(column('120|0.5'), { currency: 'JPY' }), ['120JPY', '1 too-many-decimals']);
  t.deepEqual(await amounts(column('$1.50|US$1.50'), { currency: 'CAD' }, { locale: us }), [
    '150CAD',
    '1 wrong-currency',
  ]);
  t.deepEqual(await amounts(column('KWD 1.5|2'), {}), ['1500KWD', '1 unknown-unit']);
  t.deepEqual(await amounts(column('2'), {}, { locale: us }), ['200USD']);
});

test("the column's name or the row's currency column gives the currency", async (t) => {
  for (const [header, row, from, currency, expected] of [
    ['Amount (EUR)', '5.00', 'Amount (EUR)', undefined, '500EUR'],
    ['Betrag in €', '5.00', 'Betrag in €', undefined, '500EUR'],
    ['amount_gbp', '5.00', 'amount_gbp', undefined, '500GBP'],
    ['Amount (EUR)', '5.00', 'Amount (EUR)', 'USD', '2 wrong-currency'],
    ['Amount ($)', '5.00', 'Amount ($)', 'CAD', '500CAD'],
    ['Amount ($)', '5.00', 'Amount ($)', 'EUR', '2 wrong-currency'],
    ['PAID ALL', '5.00', 'PAID ALL', undefined, '500USD'],
    ['Amount (EUR),Currency', '5.00,JPY', 'Amount (EUR)', undefined, '500EUR'],
    ['Amount,Currency', '500,JPY', 'Amount', undefined, '500JPY'],
    ['Amount,Currency', '500,JPY', 'Amount', 'JPY', '500JPY'],
    ['Amount,Currency', '500,JPY', 'Amount', 'USD', '2 wrong-currency'],
    ['Amount,Currency', '$5,cad', 'Amount', undefined, '500CAD'],
    ['Amount,Currency', '€5,CAD', 'Amount', undefined, '2 wrong-currency'],
    ['Amount,Currency', '5,BTC', 'Amount', undefined, '2 unknown-unit'],
    ['Amount,Currency', '5,BTC', 'Amount', 'USD', '2 wrong-currency'],
    ['Amount,Currency', '5,', 'Amount', undefined, '500USD'],
    ['Amount,Währung,Saldo,Währung', '5,EUR,7,CHF', 'Saldo', undefined, '700CHF'],
    ['Fee,Currency,Fee currency', '5,EUR,CHF', 'Fee', undefined, '500CHF'],
    ['Amount,Original currency', '5,JPY', 'Amount', undefined, '500USD'],
    ['Amount,Foreign amount,Currency', '5,700,JPY', 'Amount', undefined, '500USD'],
    ['Amount,Foreign amount,Currency', '5,700,JPY', 'Foreign amount', undefined, '700JPY'],
  ]) {
    const text = `Date,${header}\n2031-03-14,${row}\n`;
    t.deepEqual(await amounts(text, { from, currency }, { locale: us }), [expected], text);
  }
});

test('a bad or blank cell is a problem, and never makes its column text', async (t) => {
  const text =
    'n;day\nabc;2031-03-04\n1,5;soon\n;2031-03-05\nxyz;2031-03-06\n2;2031-03-07\n3;2031-03-08;x;y\n';
  const all = await records(text, { n: { kind: 'number' }, day: { kind: 'date' } });
  t.deepEqual(
    all.map((each) => (typeof each === 'string' ? each[0] : each)),
    ['1', '2', '1', '1', { n: '2', day: '2031-03-07' }, '3'],
  );
});

test('a field, the columns option or a plan settles an ambiguous column', async (t) => {
  const text = 'day;b\n03/04/2031;1\n';
  const day = { kind: 'date' };
  const columns = { day: { kind: 'date', order: 'dmy' } } as const;
  t.deepEqual(await records(text, { day }), ['1 ambiguous']);
  t.deepEqual(await records(text, { day: { ...day, order: 'mdy' } }), [{ day: '2031-03-04' }]);
  t.deepEqual(await records(text, { day }, { columns }), [{ day: '2031-04-03' }]);
  t.deepEqual(await records(text, { day }, { plan: (await read(text, { columns })).table.plan }), [
    { day: '2031-04-03' },
  ]);
});

test('a field may name a format or a Standard Schema', async (t) => {
  const state = z.enum(['open', 'paid']).refine(async () => true);
  const fields = {
    n: { format: numberFormat(de) },
    state: { schema: state },
    again: { format: state, from: 'state' },
  };
  t.deepEqual(await records('n;state\n1.250;paid\n2;lost\nx;open\n', fields), [
    { n: 1250, state: 'paid', again: 'paid' },
    '2 schema,2 schema',
    '1 no-number',
  ]);
});

test("the fields' names find a header that nothing else shows", async (t) => {
  const fields = { name: { kind: 'text' }, town: { kind: 'text' } };
  t.deepEqual(await records('Members,2031 list\nName,Town\nAnn,Rome\n', fields), [
    { name: 'Ann', town: 'Rome' },
  ]);
});

test('the tables that have the columns are read, and no other', async (t) => {
  const text =
    'Fund,Units\nLumo,5\nOrbe,7\n\nDay,Sum\n2031-03-04,1\n2031-03-05,2\n\nSum,Day,Note\n3,2031-03-06,x\n';
  t.deepEqual(await records(text, { sum: { kind: 'number' } }), [{ sum: '1' }, { sum: '2' }, { sum: '3' }]);
});

test("a missing or twice-matched column is an error that lists the header's names", async (t) => {
  for (const [text, message] of [
    ['Tag;Sum\nx;1\n', /no column named "Date" or "Day" for the field "day": it has "Tag", "Sum"/],
    [
      'date;DAY;Sum\nx;y;1\n',
      /2 columns named "Date" or "Day" for the field "day": it has "date", "DAY", "Sum"/,
    ],
    ['2031-03-04;1\n', /it has no header/],
    ['', /no table/],
  ] as const) {
    await t.throwsAsync(records(text, { day: { kind: 'date', from: ['Date', 'Day'] } }), {
      name: 'TableError',
      code: 'header-mismatch',
      message,
    });
  }
});

test('a bad field is named', async (t) => {
  for (const [a, name, message] of [
    ['date', 'TypeError', /an object with a kind/],
    [{ kind: 'day' }, 'RangeError', /field "a" .* kind/],
    [{ kind: 'date', form: 'x' }, 'RangeError', /"form" is not supported/],
    [{ kind: 'money', debit: 'x' }, 'TypeError', /credit must be/],
    [{ kind: 'money', from: 'x', debit: 'y', credit: 'z' }, 'RangeError', /not both/],
    [{ kind: 'money', currency: 'Euro' }, 'RangeError', /ISO code/],
    [{ format: 'x' }, 'TypeError', /a format or a Standard Schema/],
  ] as const) {
    await t.throwsAsync(records('a\n1\n', { a }), { name, message });
  }
});
