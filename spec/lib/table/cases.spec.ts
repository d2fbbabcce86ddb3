// Columns and files in the shapes of real exports. Their contents are invented, and the right values model-labelled.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { locale } from '../../../lib/index.js';
import { detectColumn } from '../../../lib/table/index.js';
import { ROOT } from '../../support/programs.js';
import { byValue, inChunks, read } from './support.js';

const CASES = join(ROOT, 'spec/lib/table/cases');
const kindOf = (kind: string) => (kind === 'money' ? 'number' : kind);

const linesOf = (file: string) => readFileSync(join(CASES, file), 'utf8').trim().split('\n');
const filesIn = (folder: string) => readdirSync(join(CASES, folder)).map((name) => `${folder}/${name}`);

test('each column is read with only its locale as a hint', (t) => {
  for (const line of [...linesOf('columns.jsonl'), ...linesOf('misread-columns.jsonl')]) {
    const { id, locale: name, kind, values, expected, currency } = JSON.parse(line);
    const column = detectColumn(values, { locale: locale(name) });
    const results = (values as string[]).map(column.tryParse);
    const cells = results.map((result) => (result.ok ? result : { value: null, currency: undefined }));
    t.is(kindOf(column.kind), kindOf(kind), id);
    t.deepEqual(
      cells.map(({ value }) => byValue(value)),
      expected.map(byValue),
      id,
    );
    const named = new Set(cells.flatMap((cell) => cell.currency ?? []));
    t.deepEqual([...named].sort(), [currency ?? []].flat().sort(), id);
  }
});

test('without a hint, a column gives the same values or refuses', (t) => {
  for (const line of linesOf('columns.jsonl')) {
    const { id, values, expected, decidable } = JSON.parse(line);
    const column = detectColumn(values);
    (values as string[]).map(column.tryParse).forEach((result, i) => {
      if (result.ok) t.is(byValue(result.value), byValue(expected[i]), id);
      else t.true(!decidable || expected[i] === null, id);
    });
  }
});

for (const file of [...filesIn('tables'), ...filesIn('layouts')].filter((name) => name.endsWith('.csv'))) {
  const bytes = readFileSync(join(CASES, file));
  const expected = JSON.parse(readFileSync(join(CASES, file.replace('.csv', '.expected.json')), 'utf8'));

  test(`${file} is read whole, in chunks, and again by its plan`, async (t) => {
    const options = { locale: expected.locale ? locale(expected.locale) : undefined };
    const { table, names, kinds, values, rows, problems } = await read(bytes, options);
    const { encoding, delimiter, headerLine, trailingDelimiter } = expected;
    t.like(table, { encoding, delimiter, headerLine, trailingDelimiter });
    t.deepEqual(
      names,
      expected.columns.map(({ name }: { name: string }) => name),
    );
    t.deepEqual(problems, []);
    const comparable = (row: (string | null)[]) =>
      row.map((value, i) => (expected.columns[i].kind === 'text' ? (value ?? '') : byValue(value)));
    t.deepEqual(values.map(comparable), expected.rows.map(comparable));
    kinds.forEach((kind, i) => {
      if (expected.columns[i].kind !== 'text') t.is(kindOf(kind), kindOf(expected.columns[i].kind));
    });

    t.deepEqual((await read(inChunks(bytes, 7), options)).rows, rows);
    const again = await read(bytes, {
      ...(table.plan.needsLocale && options),
      plan: JSON.parse(JSON.stringify(table.plan)),
    });
    t.deepEqual(again.rows, rows);
    t.deepEqual(again.table.skipped, table.skipped);
    t.deepEqual(again.table.plan, table.plan);
  });
}
