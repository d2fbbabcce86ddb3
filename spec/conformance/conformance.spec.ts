import test from 'ava';
import { runSuite, suitesIn } from './runner.js';

const totals = { passed: 0, disputed: 0 };

for (const suite of suitesIn(import.meta.dirname)) {
  test.serial(`the ${suite} vectors`, async (t) => {
    const { passed, failed, disputed } = await runSuite(import.meta.dirname, suite);
    for (const line of disputed) t.log(`disputed: ${line}`);
    t.deepEqual(failed, []);
    totals.passed += passed;
    totals.disputed += disputed.length;
  });
}

test.serial('under 0.5% of the vectors are disputed', (t) => {
  t.true(totals.disputed < totals.passed * 0.005, JSON.stringify(totals));
});
