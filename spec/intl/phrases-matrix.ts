// Durations are compared only on a Node that has Intl.DurationFormat.
// usage: npx tsx spec/intl/phrases-matrix.ts [STEP] [FEATURE,...] [different|otherParts|refused|notBack|wrong,...]
import { FEATURES, compare, summaryOf } from './phrases.js';

const [step = '1', names = Object.keys(FEATURES).join(), listed] = process.argv.slice(2);

for (const name of names.split(',')) {
  const tally = compare(FEATURES[name], Number(step));
  for (const kind of listed?.split(',') ?? []) for (const line of tally[kind]) console.log(kind, line);
  console.log(`Phrases, ${name}: ${summaryOf(tally)}`);
  if (tally.equal < 97 || tally.read < 99 || tally.wrong.length > 0) process.exitCode = 1;
}
