/// <reference lib="dom" preserve="true" />
/**
 * Form fields for React 18 and later.
 *
 * @module imbue-js/react
 */
import { ALL_LANGUAGES } from '../errors/all-languages.js';
import { createUseField } from './use-field.js';
import type { UseField } from './use-field.js';

export { createUseField };
export type { UseField, UseFieldOptions, UseFieldResult } from './use-field.js';

/**
 * Makes an input a field for the values of a format, as `bindField` does, with warnings in the format's
 * language. The format and the options may change at any render.
 *
 * @example
 * const { inputProps, warning } = useField(price, { value, onValue: setValue });
 * return <label>Preis <input {...inputProps} /> {warning}</label>;
 */
export const useField: UseField = /* @__PURE__ */ createUseField(ALL_LANGUAGES);
