export * from '../locales/byname.js';
export type { CldrLoader } from '../locales/cldr/json.js';
export { localeFromCldr } from '../locales/cldr/reader.js';
export { availableLocales } from '../locales/cldr/table.js';
export { hasFacet, Locale, useFacet } from '../locales/locale.js';
export { matchLocale } from '../locales/match.js';
export { locale } from '../locales/named.js';
export { localeFromPosix } from '../locales/posix/reader.js';
