// Time and peak memory of readTable and of its peers, at one and ten million rows.
// usage: npm run build && node bench/tables/scale.js [ROWS]
import { deepStrictEqual } from 'node:assert';
import { median } from '../median.js';
import { measurerOf } from './measure.js';

const ROUNDS = 3;
const READERS = {
  batches: 'readTable, batches()',
  rows: 'readTable, rows()',
  papa: 'Papa Parse, unchecked',
  udsv: 'uDSV, unchecked',
  duckdb: 'DuckDB, one thread',
};

for (const rows of process.argv[2] ? [Number(process.argv[2])] : [1e6, 1e7]) {
  const measure = measurerOf(rows);
  const rounds = Array.from({ length: ROUNDS }, () => Object.keys(READERS).map(measure));
  for (const { result } of rounds.flat()) {
    // DuckDB hands over no values.
    deepStrictEqual(result, result.last ? { ...rounds[0][0].result, rows } : { rows, checksum: 0 });
  }
  Object.values(READERS).forEach((name, i) => {
    const figure = (key, digits) =>
      median(rounds.map((round) => round[i][key]))
        .toFixed(digits)
        .padStart(7);
    const figures = `${figure('seconds', 2)} s ${figure('cpuSeconds', 2)} s of CPU ${figure('megabytes', 0)} MB`;
    console.log(`${String(rows).padStart(8)} rows  ${name.padEnd(24)}${figures}`);
  });
}
