import { describe } from './excerpt.js';

/** A class whose instances are `T`s. */
export type Class<T> = abstract new (...args: never[]) => T;

/** Finds what was registered for a class or the nearest of its base classes. */
export class Registry<V> {
  readonly #byPrototype = new WeakMap<object, V>();

  set(type: Class<unknown>, entry: V): void {
    const prototype: unknown = typeof type === 'function' ? type.prototype : undefined;
    if (!prototype) throw new TypeError(`Expected a class, not ${describe(type)}`);
    this.#byPrototype.set(prototype, entry);
  }

  /** Takes an instance, or a class's `prototype`. */
  find(value: object | null | undefined): V | undefined {
    for (let link = value; link; link = Object.getPrototypeOf(link) as object | null) {
      const entry = this.#byPrototype.get(link);
      if (entry) return entry;
    }
    return undefined;
  }
}
