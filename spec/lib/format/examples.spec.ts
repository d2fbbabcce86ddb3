import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import { program, ROOT } from '../../support/programs.js';

function linesOf(example: string, ...args: string[]): string[] {
  const output = execFileSync(process.execPath, [...program(`examples/${example}.ts`), ...args], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
  return output.trimEnd().split('\n');
}

test('the custom formatter example', (t) => {
  t.deepEqual(linesOf('custom-formatter'), [
    '21.5 °C is 70.7 °F',
    '+21,50 °C',
    '[32 °F, 212 °F]',
    '....../a+b/i',
  ]);
});

test('the table example lines up', (t) => {
  t.deepEqual(linesOf('table'), [
    'City      |     People |      km²',
    '----------+------------+---------',
    '東京      | 14,047,594 |  2,194.1',
    '서울      |  9,586,195 |    605.2',
    'Москва    | 13,010,112 |  2,561.5',
    'Αθήνα     |    643,452 |     39.0',
    'Sa\u0303o Paulo | 11,451,999 |  1,521.1',
  ]);
});

const LEDGER = join(ROOT, 'examples/ledger.txt');

test('the ledger example reads German, and reports in either language', (t) => {
  const report = (language) =>
    linesOf('ledger', LEDGER, language).map((line) => line.replaceAll('\u00a0', ' '));
  t.deepEqual(report('en-US'), [
    'Buchladen, from March 1, 2031',
    '  Mar 3: Ware, 40 items, -EUR 516.00',
    '  Mar 9: Verkauf, 1,200 items, +EUR 3,000.00',
    '  Mar 10: Verkauf, one item, +EUR 49.99',
    '  Mar 31: Miete, one item, -EUR 1,450.00',
    '4 entries for Ware, Verkauf, and Miete. Balance: +EUR 2,318.49',
  ]);
  t.is(report('de-DE').at(-1), '4 Buchungen für Ware, Verkauf und Miete. Saldo: +2.318,49 EUR');
});

test('the ledger example refuses an amount in another currency', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'imbue-ledger-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'ledger.txt');
  writeFileSync(path, readFileSync(LEDGER, 'utf8').replace('-516,00 €', '-516,00 $'));
  t.throws(() => linesOf('ledger', path), { message: /code: 'wrong-currency'/ });
});
