// usage: npx tsx spec/intl/dates-matrix.ts [STEP] [different|otherParts|lost|refused|wrong|notBack]
import { compare, sampleOf, sharesOf } from './dates.js';

const [step = '1', listed] = process.argv.slice(2);
const tally = compare(sampleOf(Number(step)));
const { equal, read } = sharesOf(tally);

for (const kind of listed?.split(',') ?? [])
  for (const line of tally[kind as 'wrong']) console.log(kind, line);
console.log(`Dates: ${tally.texts} texts, of which ${tally.lost.length} of Intl's do not hold the value`);
console.log(`  ${tally.broken} more are left out, since Intl writes no month`);
console.log(`  ${equal.toFixed(2)}% equal Intl's; of those, ${tally.otherParts.length} have other parts`);
console.log(`  ${read.toFixed(2)}% of Intl's read back, ${tally.wrong.length} as a wrong value`);
console.log(`  ${tally.notBack.length} of ours do not read back where Intl's does`);
if (equal < 97 || read < 99 || tally.wrong.length > 0) process.exitCode = 1;
