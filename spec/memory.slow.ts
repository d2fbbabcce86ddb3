// The quick form of "npm run size -- --memory".
import test from 'ava';
import { heapGrowth, MEMORY_JOBS } from '../tools/memory.js';

const FROM_SOURCE = ['--import=tsx'];
// Enough for each job to pass its limit if it kept what it builds.
const KEYS = {
  'format strings': 50_000,
  'option sets': 3_000,
  'date patterns': 3_000,
  'locale names': 3_000,
  'locales and currencies': 4_000,
  'locales and date styles': 500,
};

for (const [job, limit] of Object.entries(MEMORY_JOBS)) {
  test(`memory stays flat over distinct ${job}`, async (t) => {
    const growth = await heapGrowth(job, KEYS[job], FROM_SOURCE);
    t.true(growth <= limit, `the heap grew by ${growth} bytes`);
  });
}

test('the probe notices a leak', async (t) => {
  t.true((await heapGrowth('a leak', 10_000, FROM_SOURCE)) > MEMORY_JOBS['format strings']);
});
