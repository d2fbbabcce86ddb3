import test from 'ava';
import { runSuite, suitesIn } from './runner.js';

for (const suite of suitesIn(import.meta.dirname)) {
  test(`the ${suite} vectors`, async (t) => {
    const { passed, failed, disputed } = await runSuite(import.meta.dirname, suite);
    for (const line of disputed) t.log(`disputed: ${line}`);
    t.deepEqual(failed, []);
    t.true(disputed.length < passed * 0.005);
  });
}
