/**
 * Derives a value once for each immutable object, such as a locale or a facet, and keeps it as long
 * as that object lives.
 */
export function memoize<K extends object, V>(derive: (key: K) => V): (key: K) => V {
  const values = new WeakMap<K, V>();
  let lastKey: K | undefined;
  let lastValue: V;
  return (key) => {
    if (key !== lastKey || key === undefined) {
      let value = values.get(key);
      if (value === undefined) {
        value = derive(key);
        values.set(key, value);
      }
      lastKey = key;
      lastValue = value;
    }
    return lastValue;
  };
}
