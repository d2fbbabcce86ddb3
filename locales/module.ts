import type { Locale } from './locale.js';

/** What each `imbue-js/locales/NAME` exports: that locale, with no other locale's data. */
declare const locale: Locale;
export default locale;
