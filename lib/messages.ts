export type { Catalog, CatalogData, MessageOptions, Translations } from '../facets/messages/catalog.js';
export { Messages, type MessagesOptions } from '../facets/messages/messages.js';
export { Plurals, type PluralType } from '../facets/plurals/plurals.js';
export type { PluralCategory } from '../facets/plurals/rules.js';
export { translate, type TranslateOptions } from './translate.js';
