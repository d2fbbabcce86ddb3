import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { locale } from '../../../lib/index.js';
import { ROOT } from '../../support/programs.js';
import { read } from './support.js';

const EXPORTS = readFileSync(join(ROOT, 'spec/lib/table/cases/exports.txt'), 'utf8');

for (const section of EXPORTS.split('\n## ').slice(1)) {
  const [title, ...marked] = section.split('\n') as [string, ...string[]];
  const lines = marked.map((line, i) => ({
    line: i + 1,
    text: line.split(' => ')[0]!,
    mark: line.split(' => ')[1],
  }));
  const source = lines.map(({ text }) => text).join('\r\n');

  test(title, async (t) => {
    const options = { locale: locale(title.split(':')[0]!) };
    const { table, rows, problems } = await read(source, options);
    t.is(table.headerLine, lines.find(({ mark }) => mark === 'header')?.line ?? null);
    t.deepEqual(
      rows.map(({ line, values }) => `${line}: ${values.map((value) => value ?? '~').join('|')}`),
      lines.filter(({ mark }) => mark && mark !== 'header').map(({ line, mark }) => `${line}: ${mark}`),
    );
    t.deepEqual(
      problems.map(({ error }) => error.message),
      [],
    );
    t.deepEqual(
      table.skipped.map(({ line, text }) => ({ line, text })),
      lines
        .filter(({ text, mark }) => !mark && /[^;,\s]/.test(text))
        .map(({ line, text }) => ({ line, text })),
    );
    t.deepEqual((await read(source, { plan: table.plan })).rows, rows, 'by its plan');
  });
}
