// usage: [FUZZ_SCALE=N] [FUZZ_SEED=N] npm run fuzz -- [FILE...]
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';

const { FUZZ_SCALE = '100', FUZZ_SEED = String(randomInt(2 ** 31)) } = process.env;
if (!/^[1-9]\d*$/.test(FUZZ_SCALE) || !/^-?\d+$/.test(FUZZ_SEED)) {
  console.error('FUZZ_SCALE must be a positive whole number, and FUZZ_SEED a whole number');
  process.exit(2);
}

const files = process.argv.length > 2 ? process.argv.slice(2) : ['spec/**/*.fuzz.spec.ts'];
const replay = `FUZZ_SCALE=${FUZZ_SCALE} FUZZ_SEED=${FUZZ_SEED} npm run fuzz`;
console.log(replay);
const { status } = spawnSync('ava', ['--timeout=120m', ...files], {
  env: { ...process.env, FUZZ_SCALE, FUZZ_SEED },
  stdio: 'inherit',
});
if (status !== 0) console.error(`To repeat this run: ${replay}`);
process.exitCode = status ?? 1;
