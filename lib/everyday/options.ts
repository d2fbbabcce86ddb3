import { BoundedCache } from '../../facets/support/bounded-cache.js';
import { memoize } from '../../facets/support/memoize.js';
import { Locale, requireLocale } from '../../locales/locale.js';

type Options = Record<string, unknown> | undefined;

interface Entry<F> {
  /** Option names and values, in turn. */
  readonly settings: readonly unknown[];
  readonly format: F;
}

/** Enough for every currency at once. */
const FORMATS_PER_LOCALE = 200;
const FORMAT_BYTES = 16_000;

function matches(options: Options, settings: readonly unknown[]): boolean {
  let i = 0;
  for (const name in options) {
    if (settings[i++] !== name || settings[i++] !== options[name]) return false;
  }
  return i === settings.length;
}

/** Equal options have equal keys. So may others, such as those that differ in an object. */
function keyOf(options: Options): string {
  let key = '';
  for (const name in options) {
    const value = options[name];
    key +=
      typeof value === 'string' || typeof value === 'number' || value === true ? `${name}${value}` : name;
  }
  return key;
}

/** Only a plain object has all its options as its own, enumerable properties. */
function isPlain(options: object | null): boolean {
  return options !== null && Object.getPrototypeOf(options) === Object.prototype;
}

/** Lets one-shot calls such as `formatNumber` reuse the formats of each locale. */
export function reusing<O extends object, F>(
  create: (locale: Locale, options?: O) => F,
): (locale: Locale | undefined, options: O | undefined) => F {
  const keptFor = memoize((locale: Locale) => {
    requireLocale(locale);
    const slots = new BoundedCache<string, { entry?: Entry<F> }>(FORMATS_PER_LOCALE, FORMAT_BYTES);
    return { slots, last: undefined as Entry<F> | undefined };
  });
  return (locale = Locale.global(), options) => {
    if (options !== undefined && !isPlain(options)) return create(locale, options);
    const kept = keptFor(locale);
    // Comparing with the last call's options is much faster than making a key.
    if (kept.last && matches(options as Options, kept.last.settings)) return kept.last.format;
    const slot = kept.slots.get(keyOf(options as Options), () => ({}));
    if (!slot.entry || !matches(options as Options, slot.entry.settings)) {
      slot.entry = { format: create(locale, options), settings: Object.entries(options ?? {}).flat() };
    }
    kept.last = slot.entry;
    return slot.entry.format;
  };
}
