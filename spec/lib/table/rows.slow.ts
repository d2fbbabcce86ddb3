// No data row is ever skipped, and a cell is read alike within the sample, past it and under a plan.
import assert from 'node:assert/strict';
import test from 'ava';
import fc from 'fast-check';
import { locale } from '../../../lib/index.js';
import { detectColumn } from '../../../lib/table/index.js';
import { checkAsync, check } from '../../support/property.js';
import { byValue, read, readAll } from './support.js';

const PAYEES = ['Lumo', 'Velora GmbH', 'New Balance Store', 'Total Wine', 'Sum Sum Deli', 'Kiosk 24', 'tea'];
const BAD_CELLS = ['<0.5', '#DIV/0!', 'TBD', 'n/a', 'pending', 'oops', '1.2OO.00', '?'];
const KINDS = ['date', 'text', 'amount', 'count'] as const;
const NAMES = {
  date: ['Booked', 'Paid on'],
  text: ['Payee', 'Note'],
  amount: ['Net', 'Gross'],
  count: ['Units', 'Boxes'],
};

const cell = fc.record({
  n: fc.integer({ min: 1, max: 900_000 }),
  state: fc.oneof({ weight: 12, arbitrary: fc.constant('good') }, fc.constantFrom('', '', ...BAD_CELLS)),
});
const tables = fc.record({
  kinds: fc.shuffledSubarray([...KINDS, ...KINDS], { minLength: 1, maxLength: 5 }),
  rows: fc.array(fc.array(cell, { minLength: 6, maxLength: 6 }), { minLength: 6, maxLength: 30 }),
  titles: fc.subarray([['Statement'], ['Account:', '0012'], ['From 1 March 2031, all entries'], []]),
  total: fc.constantFrom(undefined, 'Total', 'Grand total', 'Summe'),
  notes: fc.subarray([[], ['Figures are not advice.']]),
  isPadded: fc.boolean(),
});

function textOf(kind: string, n: number) {
  if (kind === 'date') return new Date((11_000 + (n % 11_000)) * 86_400_000).toISOString().slice(0, 10);
  return kind === 'text'
    ? PAYEES[n % PAYEES.length]!
    : kind === 'count'
      ? `${n % 900}`
      : (n / 100).toFixed(2);
}

/** The lines of a table, and which of them are its rows. */
function write({ rows, titles, total, notes, isPadded, ...table }, suffix = '') {
  const kinds: string[] = [...table.kinds, 'amount'];
  const names = kinds.map(
    (kind, i) => (NAMES[kind][kinds.slice(0, i).filter((each) => each === kind).length] ?? 'Rest') + suffix,
  );
  const body = rows
    .map((row) => {
      // A row with several bad words may be a header, for all that anyone can tell.
      const bad = row.findIndex(({ state }) => state !== 'good' && state !== '');
      return kinds.map((kind, i) =>
        row[i].state === '' || (i === bad && kind !== 'text') ? row[i].state : textOf(kind, row[i].n),
      );
    })
    .filter((cells) => cells.filter(Boolean).length > 1);
  const sumOf = (i: number) => body.reduce((sum, cells) => sum + (Number(cells[i]) || 0), 0).toFixed(2);
  const label = kinds.findIndex((kind) => kind !== 'amount');
  const totals =
    total && label >= 0
      ? [kinds.map((kind, i) => (i === label ? total : kind === 'amount' ? sumOf(i) : ''))]
      : [];
  const pad = (cells) =>
    isPadded ? [...cells, ...Array(Math.max(0, kinds.length - cells.length)).fill('')] : cells;
  const lines = [...titles.map(pad), names, ...body, ...totals, ...notes.map(pad)].map((cells) =>
    cells.join(';'),
  );
  return { lines, kinds, names, body, first: titles.length + 2 };
}

function assertRows({ rows, names, table }, expected, offset: number, context: string) {
  assert.deepEqual(names, expected.names, context);
  const lines = expected.body.map((_, i) => offset + expected.first + i);
  assert.deepEqual(
    rows.map(({ line }) => line),
    lines,
    context,
  );
  rows.forEach(({ values, problems }, at) => {
    expected.body[at].forEach((text, i) => {
      const isBad = BAD_CELLS.includes(text) && table.columns[i].kind !== 'text';
      assert.equal(byValue(values[i]) ?? '', isBad ? '' : byValue(text), context);
      assert.equal(
        problems.some(({ column }) => column === i + 1),
        isBad && text !== 'n/a',
        context,
      );
    });
  });
}

test('a table gives just its rows, whatever its titles, totals, blanks and bad cells', async (t) => {
  const property = fc.asyncProperty(tables, fc.constantFrom(3, 5000), async (table, sampleRows) => {
    const expected = write(table);
    const text = expected.lines.join('\n');
    fc.pre(expected.body.length > 4);
    const result = await read(text, { sampleRows });
    assertRows(result, expected, 0, text);
    assertRows(await read(text, { plan: result.table.plan }), expected, 0, `By its plan:\n${text}`);
  });
  await t.notThrowsAsync(checkAsync(property, 150));
});

test('each of two tables gives its own rows', async (t) => {
  const property = fc.asyncProperty(tables, tables, async (one, other) => {
    const first = write({ ...one, notes: [] });
    const second = write({ ...other, titles: other.titles.length > 1 ? [['Part two']] : [] }, ' B');
    fc.pre(first.body.length > 4 && second.body.length > 4);
    const text = [...first.lines, '', ...second.lines].join('\n');
    const results = await readAll(text);
    assert.equal(results.length, 2, text);
    assertRows(results[0], first, 0, text);
    assertRows(results[1], second, first.lines.length + 1, text);
  });
  await t.notThrowsAsync(checkAsync(property, 60));
});

const SPELLINGS = [
  ['5', '12', '1.250', '1,250', '0.55', '12,5', '007', '18+', '-3'],
  ['£12.50', '£15.00', '£15.00 CR', '£4.00 DR', '-£2.00', '4 db', '£1.250', '1.5K'],
  ['KWD 5', 'KWD 1.250', 'IDR 15.000', 'EUR 1.250', 'IDR 7'],
  ['24/12/2031', '12/24/2031', '03/04/2031', '05/05/2031', '03.04.2031', '2031-03-04'],
];
const hint = fc.constantFrom(
  undefined,
  ...['de-DE', 'en-US', 'en-GB', 'fr-FR', 'de-CH', 'ja-JP'].map(locale),
);

test('a cell that a column refuses within the sample is refused past it, and under its plan', async (t) => {
  const columns = fc
    .constantFrom(...SPELLINGS)
    .chain((texts) => fc.array(fc.constantFrom(...texts), { minLength: 4, maxLength: 4 }));
  let refusals = 0;
  const property = fc.asyncProperty(columns, hint, async ([usual, other, sibling, late], locale) => {
    const early = `a;b\n${`${usual};${sibling}\n${usual};${sibling}\n${other};${sibling}\n`.repeat(2)}`;
    const last = `${late};${sibling}\n`;
    const [within, past] = [
      await read(early + last, { locale }),
      await read(early + last, { locale, sampleRows: 6 }),
    ];
    fc.pre(past.kinds[0] !== 'text' && within.kinds[0] !== 'text');
    const { plan } = past.table;
    const planned = await read(`a;b\n${last}`, { plan, locale: plan.needsLocale ? locale : undefined });
    const value = within.values.at(-1)![0];
    if (value === null) refusals++;
    for (const { values, problems } of [past, planned]) {
      const found = values.at(-1)![0];
      assert(
        found === value || (found === null && problems.length > 0),
        `${locale?.name()}: ${found}, not ${value}, in\n${early}${last}`,
      );
    }
  });
  await checkAsync(property, 250);
  t.true(refusals > 10);
});

test("a column's scores do not depend on the order of its cells", (t) => {
  const cells = fc.array(fc.constantFrom(...SPELLINGS.flat(), 'Pending', '31/04/2031'), {
    minLength: 2,
    maxLength: 30,
  });
  const property = fc.property(cells, hint, (cells, locale) => {
    const [one, other] = [cells, cells.toReversed()].map((each) => detectColumn(each, { locale }));
    assert.deepEqual({ ...one, tryParse: 0 }, { ...other, tryParse: 0 });
  });
  t.notThrows(() => check(property, 40));
});
