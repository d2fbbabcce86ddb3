import { memoize } from '../../facets/support/memoize.js';
import { Locale, requireLocale } from '../../locales/locale.js';

export { oneOf, wholeNumber } from '../../facets/support/option-values.js';

interface Entry<F> {
  /** Option names and values, in turn. */
  readonly settings: readonly unknown[];
  readonly format: F;
}

const ENTRIES_PER_LOCALE = 16;

function matches(options: Record<string, unknown> | undefined, settings: readonly unknown[]): boolean {
  let i = 0;
  for (const name in options) {
    if (settings[i++] !== name || settings[i++] !== options[name]) return false;
  }
  return i === settings.length;
}

/** Only a plain object has all its options as its own, enumerable properties. */
function isPlain(options: object | null): boolean {
  return options !== null && Object.getPrototypeOf(options) === Object.prototype;
}

/** Lets one-shot calls such as `formatNumber` reuse the last few formatters of each locale. */
export function reusing<O extends object, F>(
  create: (locale: Locale, options?: O) => F,
): (locale: Locale | undefined, options: O | undefined) => F {
  const entriesOf = memoize((locale: Locale): Entry<F>[] => (requireLocale(locale), []));
  return (locale = Locale.global(), options) => {
    if (options !== undefined && !isPlain(options)) return create(locale, options);
    const entries = entriesOf(locale);
    for (let i = 0; i < entries.length; i++) {
      if (matches(options as Record<string, unknown>, entries[i]!.settings)) return entries[i]!.format;
    }
    const format = create(locale, options);
    if (entries.length === ENTRIES_PER_LOCALE) entries.shift();
    entries.push({ settings: Object.entries(options ?? {}).flat(), format });
    return format;
  };
}
