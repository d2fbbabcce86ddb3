import { spend } from './cache-budget.js';

/** A map that stays small: once it holds `capacity` entries, the next one empties it. */
export class BoundedCache<K, V> {
  readonly #entries = new Map<K, V>();
  readonly #capacity: number;
  readonly #entryBytes: number;

  /** A cache that exists many times over, such as once for each locale, says what an entry weighs. */
  constructor(capacity: number, entryBytes = 0) {
    this.#capacity = capacity;
    this.#entryBytes = entryBytes;
  }

  /** The value kept for `key`, which `build` makes if there is none. */
  get(key: K, build: (key: K) => V): V {
    let value = this.#entries.get(key);
    if (value === undefined) {
      value = build(key);
      spend(this.#entryBytes);
      // Cheaper on a hit than tracking use, and a working set that fits is never evicted.
      if (this.#entries.size >= this.#capacity) this.#entries.clear();
      this.#entries.set(key, value);
    }
    return value;
  }
}
