import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import test from 'ava';
import { ROOT, script } from '../../support/programs.js';

/** Prints the live heap after 100,000 rows and after all, which have totals, bad cells and ever new dates. */
const probe = (rowCount: number, keep: string) => `
  import { readTable } from 'imbue-js/table';
  function* chunks() {
    yield 'Day;Text;Amount\\n';
    for (let n = 0; n < ${rowCount / 1000}; n++) {
      const day = new Date(n * 864e5 * 3).toISOString().slice(0, 10);
      yield \`\${day};a text of some length;1.234,50\\n\`.repeat(999) + \`\${day};bad;oops\\nTotal of day \${n};;5,00\\n\`;
    }
  }
  const table = await readTable(chunks());
  const heaps = [];
  globalThis.kept = [];
  let rows = 0;
  for await (const batch of table.batches()) {
    const before = rows;
    rows += batch.length;
    ${keep}
    if (![1e5, ${rowCount}].some((mark) => before < mark && rows >= mark)) continue;
    gc();
    heaps.push(process.memoryUsage().heapUsed);
  }
  console.log(JSON.stringify(heaps));
`;
const ALLOWED_GROWTH = 2_000_000;

async function growth(rowCount: number, keep = '') {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--expose-gc', ...script(probe(rowCount, keep))],
    {
      cwd: ROOT,
    },
  );
  const [first, last] = JSON.parse(stdout);
  return last - first;
}

test('ten times the rows take no more memory', async (t) => {
  const bytes = await growth(1e6);
  t.true(bytes < ALLOWED_GROWTH, `the heap grew by ${bytes} bytes`);
});

test('the widest table is read within a heap of 256 MB', async (t) => {
  const source = `
    import { readTable } from 'imbue-js/table';
    const line = (cell) => Array.from({ length: 16384 }, (_, i) => cell(i)).join(';') + '\\n';
    function* chunks() {
      yield line((i) => 'c' + i);
      for (let n = 0; n < 400; n++) yield line((i) => ((n * i) % 997) + ',5');
    }
    let rows = 0;
    for await (const batch of (await readTable(chunks())).batches()) rows += batch.length;
    console.log(rows);
  `;
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--max-old-space-size=256', ...script(source)],
    { cwd: ROOT },
  );
  t.is(stdout, '400\n');
});

test('the probe notices a row that is kept from each batch', async (t) => {
  t.true((await growth(3e5, 'kept.push(batch[0]);')) > ALLOWED_GROWTH);
});
