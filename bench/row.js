// Measures one row, by its exact name. To profile it: node --cpu-prof bench/row.js 'write a number'
import { inspect, isDeepStrictEqual } from 'node:util';
import { median } from './median.js';
import { ROWS } from './rows.js';
import { COUNT } from './values.js';

const WARM_UP_ROUNDS = 5;
const ROUNDS = 21;

const row = process.argv[2];
const listed = ROWS[row]().map(([name, contender, target]) => ({ name, contender, target, times: [] }));
const entries = listed.filter(({ contender }) => contender);
const [ours] = entries;

const expected = ours.contender.results();
for (const { name, contender } of entries) {
  const results = contender.results();
  if (results.length !== COUNT) throw new Error(`${row}: ${name} gives ${results.length} results`);
  const i = results.findIndex((result, at) => !isDeepStrictEqual(result, expected[at]));
  if (i >= 0)
    throw new Error(`${row}: ${name} gives ${inspect(results[i])}, and imbue ${inspect(expected[i])}`);
}

// Contenders take turns, and another goes first in each round, so that a slow spell hits all alike.
for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
  for (let turn = 0; turn < entries.length; turn++) {
    const { contender, times } = entries[(round + turn) % entries.length];
    const time = contender.time();
    if (round >= WARM_UP_ROUNDS) times.push(time);
  }
}

for (const { name, contender, target, times } of listed) {
  let figures = contender ? `${median(times).toFixed(0).padStart(7)} ns` : 'skipped: no g++';
  if (contender && name !== ours.name) {
    const ratio = median(times.map((time, round) => time / ours.times[round]));
    figures += `${ratio.toFixed(2).padStart(9)}×`;
    if (target) figures += `  target ${Number(target.toFixed(2))}×: ${ratio >= target ? 'met' : 'MISSED'}`;
  }
  console.log(`${(name === ours.name ? row : '').padEnd(28)}${name.padEnd(26)}${figures}`);
}
