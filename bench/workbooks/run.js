// Time and peak memory of reading a workbook that exceljs wrote, each reader in a process of its own.
// usage: npm run build && node bench/workbooks/run.js [ROWS] [ROUNDS]
import { deepStrictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { median } from '../median.js';

const READERS = ['imbue', 'read-excel-file', 'exceljs'];
const [rows = 1e6, rounds = 3] = process.argv.slice(2).map(Number);

/** A date, one of a thousand names, a count and two amounts, from Park and Miller's generator. */
async function writeWorkbook(filename) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const book = new ExcelJS.stream.xlsx.WorkbookWriter({ filename, useStyles: true, useSharedStrings: true });
  const sheet = book.addWorksheet('Umsätze');
  sheet.addRow(['Datum', 'Name', 'Anzahl', 'Betrag', 'Saldo']).commit();
  for (let i = 0; i < rows; i++) {
    const day = new Date(Date.UTC(2000, 0, below(11_000)));
    const amounts = [(below(2_000_000) - 1_000_000) / 100, below(100_000_000) / 100];
    sheet.addRow([day, `Bäckerei ${below(1000)} KG`, below(10_000), ...amounts]).commit();
  }
  await book.commit();
}

const folder = mkdtempSync(join(tmpdir(), 'imbue-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const path = join(folder, 'german.xlsx');
await writeWorkbook(path);

/** A peer may run out of stack or memory, which is a result too. */
function measure(reader) {
  const { status, stdout } = spawnSync(process.execPath, [
    join(import.meta.dirname, 'read.js'),
    reader,
    path,
  ]);
  return status === 0 ? JSON.parse(stdout) : undefined;
}

const results = Array.from({ length: rounds }, () => READERS.map(measure));
for (const { result } of results.flat().filter(Boolean))
  deepStrictEqual(result, { ...results[0][0].result, rows });
READERS.forEach((name, i) => {
  const label = `${String(rows).padStart(8)} rows  ${name.padEnd(18)}`;
  if (results.some((round) => !round[i])) return console.log(`${label}  fails`);
  const figure = (key, digits) =>
    median(results.map((round) => round[i][key]))
      .toFixed(digits)
      .padStart(7);
  const figures = `${figure('seconds', 2)} s ${figure('cpuSeconds', 2)} s of CPU ${figure('megabytes', 0)} MB`;
  console.log(label + figures);
});
