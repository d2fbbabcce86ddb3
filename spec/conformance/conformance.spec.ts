import { readFileSync } from 'node:fs';
import test from 'ava';
import { FORMAT_DISPUTES } from './disputed-format.js';
import { runSuite, suitesIn } from './runner.js';
import { isText, standardText } from './text-model.js';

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

const textVectors = readFileSync(new URL('vectors/format.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))
  .filter(isText);
const disputesOf = (vector) => FORMAT_DISPUTES.filter(({ applies }) => applies(vector));

test('the model that settles disputes on text agrees with libc++ wherever there is none', (t) => {
  const settled = textVectors.filter((vector) => disputesOf(vector).length === 0);
  t.true(settled.length > 300);
  t.deepEqual(
    settled.filter((vector) => standardText(vector) !== vector.expect.out),
    [],
  );
});

test('a dispute on text accepts neither an empty answer nor other padding', (t) => {
  for (const vector of textVectors) {
    for (const { accepts } of disputesOf(vector)) {
      const right = standardText(vector);
      for (const out of ['', `${right} `, right.slice(0, -1)]) t.is(accepts(vector, { out }), out === right);
    }
  }
});
