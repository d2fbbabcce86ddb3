// A contender has `results()`, to compare with the others', and `time()`, one round in nanoseconds a value.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COUNT } from './values.js';

const ROUND_MS = 20;

/** What every result adds to. It is exported so that the compiler can drop no work. */
export let checksum = 0;

/** Reading a character makes V8 join a concatenated string, as any real use of it would. */
function weightOf(result) {
  if (typeof result === 'string') return result.charCodeAt(result.length - 1);
  if (typeof result === 'number') return result;
  return result instanceof Date ? result.getTime() : (result.day ?? Number(result.minorUnits > 0n));
}

/** Times `pass`, which handles all the values and returns one result for them. */
export function inOnePass(pass, results) {
  return {
    results,
    time() {
      const start = performance.now();
      let passes = 0;
      do {
        checksum += weightOf(pass());
        passes++;
      } while (performance.now() - start < ROUND_MS);
      return ((performance.now() - start) * 1e6) / (passes * COUNT);
    },
  };
}

/** Times a call for each input. `comparable` brings a result into the others' form, and is not timed. */
export function perValue(inputs, call, comparable = (result) => result) {
  const pass = () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += weightOf(call(inputs[i], i));
    return sum;
  };
  return inOnePass(pass, () => inputs.map((input, i) => comparable(call(input, i))));
}

/** A job of streams.cpp, which times itself, or nothing where there is no g++. */
export function inCpp(job, lines, comparable = (line) => line) {
  if (spawnSync('g++', ['--version']).status !== 0) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'imbue-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const program = join(folder, 'streams');
  execFileSync('g++', ['-std=c++17', '-O2', '-o', program, join(import.meta.dirname, 'streams.cpp')]);
  const run = (...args) =>
    execFileSync(program, [job, ...args], { input: lines.join('\n'), encoding: 'utf8' });
  return {
    results: () => run().trimEnd().split('\n').map(comparable),
    time: () => Number(run(String(ROUND_MS))),
  };
}

/** A one-shot call may take twice as long as a reused formatter. */
export const oneShot = (inputs, call, reused) => [
  ['imbue', perValue(inputs, call)],
  ['imbue, reused', perValue(inputs, reused), 0.5],
];
