/// <reference lib="dom" preserve="true" />
/**
 * Form fields for numbers, money and dates, with no framework.
 *
 * @module imbue-js/field
 */
export { bindField } from './bind-field.js';
export type { Field, FieldFormat, FieldOptions } from './field.js';
