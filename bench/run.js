// Runs the built package against its peers. Plain Node resolves 'imbue-js' to dist/.
// usage: npm run bench -- [PART OF A ROW'S NAME...]
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { ROWS } from './rows.js';

const filters = process.argv.length > 2 ? process.argv.slice(2) : [''];
const rows = Object.keys(ROWS).filter((row) => filters.some((filter) => row.includes(filter)));
if (rows.length === 0) {
  console.error(`No row matches. The rows are:\n  ${Object.keys(ROWS).join('\n  ')}`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`);
console.log('Median time a value, and how many times as fast imbue is\n');
// A process a row, so that what the compiler learnt in one row does not slow the next.
for (const row of rows) {
  const { status } = spawnSync(process.execPath, [join(import.meta.dirname, 'row.js'), row], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
