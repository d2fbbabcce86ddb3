import test from 'ava';
import { BoundedCache } from '../../../facets/support/bounded-cache.js';
import { memoize } from '../../../facets/support/memoize.js';

test('what is derived is kept until all the caches together pass their budget', (t) => {
  const [first, second] = [{}, {}];
  const cacheOf = memoize(() => new BoundedCache(1000, 1_000_000));
  const kept = cacheOf(first);
  const fill = (from, to) => {
    for (let key = from; key < to; key++) cacheOf(second).get(key, String);
  };
  fill(0, 10);
  t.is(cacheOf(first), kept);
  fill(10, 40);
  t.not(cacheOf(first), kept);
  t.is(cacheOf(first), cacheOf(first));
});
