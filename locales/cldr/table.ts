import { LOCALES } from '../generated/table.js';

/**
 * The names of the built-in CLDR locales, each of which is also a module `imbue-js/locales/NAME`.
 * `locale(name)` takes many more, such as `de-DE`, by falling back to these.
 *
 * @example
 * availableLocales().filter((name) => name.startsWith('it')); // ['it', 'it-CH', 'it-SM', 'it-VA']
 */
export function availableLocales(): string[] {
  return Array.from(LOCALES.matchAll(/\n(\w.*?)\t/g), (match) => match[1]!).sort();
}
