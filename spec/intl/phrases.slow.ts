import { withSameCldr } from '../lib/everyday/number-support.js';
import { FEATURES, compare, summaryOf } from './phrases.js';

/** A prime, so that each set of options meets locales from all over the list. */
const STEP = 41;

for (const [name, feature] of Object.entries(FEATURES)) {
  withSameCldr(`a sample of ${name} equals Intl's, and reads back`, (t) => {
    const tally = compare(feature, STEP);
    t.log(summaryOf(tally));
    t.true(tally.texts > 500 && tally.equal >= 97 && tally.read >= 99);
    t.deepEqual(tally.wrong, []);
  });
}
