import type { ErrorLanguage } from './language.js';

/** What each `imbue-js/errors/NAME` exports: the sentences of that language, and of no other. */
declare const language: ErrorLanguage;
export default language;
