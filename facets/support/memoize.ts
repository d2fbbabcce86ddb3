import { spend, whenSpent } from './cache-budget.js';

/** What most derived values weigh, such as a locale's symbols. */
const USUAL_BYTES = 4096;

/**
 * Derives a value from an immutable object, such as a locale or a facet, and keeps it while that object lives
 * and the caches are within their budget. It may be derived again, so it must hold nothing that cannot be.
 */
export function memoize<K extends object, V>(derive: (key: K) => V, bytes = USUAL_BYTES): (key: K) => V {
  let values: WeakMap<K, V> | undefined;
  let lastKey: K | undefined;
  let lastValue: V | undefined;
  const add = (key: K): V => {
    const value = derive(key);
    spend(bytes);
    if (!values) whenSpent(() => (values = lastKey = lastValue = undefined));
    (values ??= new WeakMap()).set(key, value);
    return value;
  };
  return (key) => {
    if (key !== lastKey || key === undefined) {
      const value = values?.get(key);
      lastValue = value === undefined ? add(key) : value;
      lastKey = key;
    }
    return lastValue as V;
  };
}
