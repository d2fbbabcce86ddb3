import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import test from 'ava';
import { ROOT, script } from '../../../support/programs.js';
import { partsOf, zipOf } from './workbook-support.js';

/** Reads a workbook under a small heap, and gives its number of rows or its error. */
async function outcomeOf(t, heapMegabytes: number, ...parts: Parameters<typeof partsOf>) {
  const folder = mkdtempSync(join(tmpdir(), 'imbue-workbook-'));
  t.teardown(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'book.xlsx');
  writeFileSync(path, zipOf(partsOf(...parts), 0));
  const probe = script(`
    import { createReadStream } from 'node:fs';
    import { readTable } from 'imbue-js/table';
    let rows = 0;
    try {
      const table = await readTable(createReadStream(${JSON.stringify(path)}));
      for await (const batch of table.batches()) rows += batch.length;
      console.log(rows);
    } catch (error) {
      console.log(error.message);
    }`);
  const args = [`--max-old-space-size=${heapMegabytes}`, ...probe];
  return (await promisify(execFile)(process.execPath, args, { cwd: ROOT })).stdout.trim();
}

test.serial('a million rows stream through a heap that could not hold them', async (t) => {
  t.is(await outcomeOf(t, 64, '<row><c><v>1.5</v></c><c><v>7</v></c></row>'.repeat(1e6)), '1000000');
});

test.serial('too many shared strings, and too long ones, are refused under a heap of 256 MB', async (t) => {
  t.regex(
    await outcomeOf(t, 256, '', { strings: '<si/>'.repeat(5_000_001) }),
    /more than 5000000 shared strings/,
  );
  const long = `<si><t>€${'x'.repeat(999)}</t></si>`;
  t.regex(await outcomeOf(t, 256, '', { strings: long.repeat(50_001) }), /more than 50000000 characters/);
});
