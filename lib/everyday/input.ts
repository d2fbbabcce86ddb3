/** A value of decimal.js, big.js or a like library, whose `toString` gives all its digits. */
export interface DecimalObject {
  /** Only tells such a value from other objects. */
  toExponential(): string;
}

/** Takes a decimal library's value as its decimal string. */
export function plainInput<T>(value: T | DecimalObject): T | string {
  const isDecimal =
    typeof value === 'object' &&
    typeof (value as Partial<DecimalObject> | null)?.toExponential === 'function';
  return isDecimal ? (value as { toString(): string }).toString() : (value as T);
}

/** Copies options, with those among `names` that spreading would lose because a class or a prototype holds them. */
export function copyOptions<O extends object>(options: O, names: readonly string[]): O {
  const copy = { ...options };
  if (Object.getPrototypeOf(options) === Object.prototype) return copy;
  for (const name of names as readonly (keyof O)[]) {
    if (options[name] !== undefined) copy[name] = options[name];
  }
  return copy;
}
