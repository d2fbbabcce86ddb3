import { spawnSync } from 'node:child_process';
import test from 'ava';
import { program } from '../../support/programs.js';

function run(example, input = '') {
  const options = { input, encoding: 'utf8', env: { ...process.env, LC_ALL: 'de_DE.UTF-8' } };
  const { stdout, status } = spawnSync(process.execPath, program(`examples/${example}.ts`), options);
  return { lines: stdout.split('\n').slice(0, -1), status };
}

test("a user's date class reads in one locale and writes in others", (t) => {
  const lines = ['Sunday 3/9/2031', 'dimanche 09/03/2031', '日曜日 2031/03/09', 'วันอาทิตย์ 9/3/2574'];
  t.deepEqual(run('date-class', '9.3.2031\n'), { lines, status: 0 });
  t.deepEqual(run('date-class', '31.2.2031\n'), { lines: [], status: 1 });
});

test('the bank statement gives the same records from its CSV file and its workbook', (t) => {
  const records = [
    '2031-03-03  Bäckerei Süß                 -8,40\u00a0€',
    '2031-03-09  Stadtwerke Köln          -1.234,56\u00a0€',
    '2031-03-28  Müller & Söhne GmbH       3.456,78\u00a0€',
    '2031-03-31  Zinsen                        0,10\u00a0€',
  ];
  t.deepEqual(run('bank-statement').lines, [...records, ...records]);
});
