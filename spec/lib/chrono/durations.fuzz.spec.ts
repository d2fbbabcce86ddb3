import test from 'ava';
import fc from 'fast-check';
import { abs, ceil, duration, floor, ratio, round } from 'imbue-js/chrono';
import { check } from '../../support/property.js';

const term = fc.integer({ min: 1, max: 1000 });
const unit = fc
  .tuple(term, term, fc.constantFrom('integer' as const, 'bigint' as const))
  .map(([num, den, rep]) => duration(ratio(num, den), rep));
const value = fc.tuple(unit, fc.integer({ min: -1e6, max: 1e6 })).map(([make, count]) => make(count));

test('floor and ceil enclose a value, and round takes the nearer', (t) => {
  check(
    fc.property(unit, value, (to, exact) => {
      const [below, above, nearest] = [floor(to, exact), ceil(to, exact), round(to, exact)];
      t.true(below.compare(exact) <= 0 && below.plus(to(1)).compare(exact) > 0);
      t.true(above.compare(exact) >= 0 && above.minus(to(1)).compare(exact) < 0);
      t.true(abs(nearest.minus(exact)).times(2).compare(to(1)) <= 0);
    }),
  );
});

test('subtraction undoes addition, and quotient and remainder give back the dividend', (t) => {
  check(
    fc.property(value, value, (a, b) => {
      t.true(a.plus(b).minus(b).equals(a));
      if (Number(b.count()) !== 0) t.true(b.times(a.dividedBy(b)).plus(a.mod(b)).equals(a));
    }),
  );
});
