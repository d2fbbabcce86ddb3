// usage: npx tsx spec/intl/numbers-matrix.ts [STEP] [different|otherParts|refused|wrong]
import { compare, sampleOf } from './numbers.js';

const [step = '1', listed] = process.argv.slice(2);
const tally = compare(sampleOf(Number(step)));
const share = (failures: string[]): number => 100 - (100 * failures.length) / tally.texts;

for (const kind of listed?.split(',') ?? [])
  for (const line of tally[kind as 'wrong']) console.log(kind, line);
console.log(`Numbers and money: ${tally.texts} texts`);
console.log(
  `  ${share(tally.different).toFixed(2)}% equal Intl's; of those, ${tally.otherParts.length} have other parts`,
);
console.log(
  `  ${share(tally.refused).toFixed(2)}% of Intl's read back, ${tally.wrong.length} as a wrong value`,
);
if (share(tally.different) < 97 || share(tally.refused) < 99 || tally.wrong.length > 0) process.exitCode = 1;
