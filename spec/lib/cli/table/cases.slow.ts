// The command on whole exports. Their contents are invented, and the right values model-labelled.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { parse } from 'csv-parse/sync';
import { ROOT } from '../../../support/programs.js';
import { byValue } from '../../table/support.js';
import { imbue, table } from '../support.js';

const CASES = join(ROOT, 'spec/lib/table/cases/tables');
const TARGETS = ['de-DE', 'en-US', 'fr-FR', 'de-CH', 'en-IN', 'ja-JP', 'th-TH', 'fi-FI'];

for (const file of readdirSync(CASES).filter((name) => name.endsWith('.csv'))) {
  const path = join(CASES, file);
  const expected = JSON.parse(readFileSync(path.replace(/csv$/, 'expected.json'), 'utf8'));
  const comparable = (row: (string | null)[]) =>
    row.map((cell, i) =>
      expected.columns[i].kind === 'text' ? (cell ?? '') : byValue(cell?.replace(/^[A-Z]{3} /, '') || null),
    );
  const csv = (flags: string[]) =>
    table(['csv', path, '--from', expected.locale, '--no-escape-formulas', ...flags]);
  const rowsIn = (out: string) =>
    parse(out)
      .slice(expected.headerLine === null ? 0 : 1)
      .map(comparable);

  test(`${file}: csv writes its values`, async (t) => {
    const { status, out } = await csv([]);
    t.deepEqual([status, rowsIn(out)], [0, expected.rows.map(comparable)]);
  });

  test(`${file}: what --to writes reads back`, async (t) => {
    for (const name of TARGETS) {
      const { out } = await csv(['--to', name]);
      const back = await table(`csv --from ${name} --no-escape-formulas`, out);
      t.deepEqual([back.err, rowsIn(back.out)], ['', expected.rows.map(comparable)], name);
    }
  });

  test(`${file}: convert says that it has several columns`, (t) => {
    t.regex(imbue(`convert --from ${expected.locale} --to C`, [path]).err, /several columns.*imbue csv\n$/);
  });
}
