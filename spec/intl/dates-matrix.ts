// usage: npx tsx spec/intl/dates-matrix.ts [STEP] [different|otherParts|lost|refused|wrong|notBack]
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { compare, sampleOf, sharesOf } from './dates.js';
import type { Case } from './dates.js';

/** V8 does not see the memory of Intl's formats, and would let gigabytes of them pile up. */
function* collectingGarbage(cases: Case[]): Generator<Case> {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  for (const [index, each] of cases.entries()) {
    if (index % 2000 === 0) collect();
    yield each;
  }
}

const [step = '1', listed] = process.argv.slice(2);
const tally = compare(collectingGarbage(sampleOf(Number(step))));
const { equal, read } = sharesOf(tally);

for (const kind of listed?.split(',') ?? [])
  for (const line of tally[kind as 'wrong']) console.log(kind, line);
console.log(`Dates: ${tally.texts} texts, of which ${tally.lost.length} of Intl's do not hold the value`);
console.log(`  ${tally.broken} more are left out, since Intl writes no month`);
console.log(`  ${equal.toFixed(2)}% equal Intl's; of those, ${tally.otherParts.length} have other parts`);
console.log(`  ${read.toFixed(2)}% of Intl's read back, ${tally.wrong.length} as a wrong value`);
console.log(`  ${tally.notBack.length} of ours do not read back where Intl's does`);
if (equal < 97 || read < 99 || tally.wrong.length > 0) process.exitCode = 1;
