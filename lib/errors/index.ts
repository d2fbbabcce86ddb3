/**
 * Errors in the words of the person who typed.
 *
 * @module imbue-js/errors
 */
import { ALL_LANGUAGES } from './all-languages.js';
import { createErrorMessage } from './error-message.js';
import type { ErrorMessage } from './error-message.js';

export { createErrorMessage };
export type { ErrorData, ErrorMessage } from './error-message.js';
export type { ErrorLanguage } from './language.js';
export type { ErrorReason } from './reasons.js';

/**
 * A short sentence for the person who typed, in the language of `locale`, with an example that the refusing
 * format reads. In a language that has no sentences it is the example alone, or English if there is no example.
 *
 * To reword a message, give the locale's `Messages` a catalog named `imbue`. Its ids are the reasons, or the
 * keys of a language's `sentences`, each of which stands for several reasons. Such a text is the whole message.
 *
 * @example
 * errorMessage(error, locale('de')); // 'Bitte die Trennzeichen prüfen. Beispiel: 1.234,50 €'
 */
export const errorMessage: ErrorMessage = /* @__PURE__ */ createErrorMessage(ALL_LANGUAGES);
