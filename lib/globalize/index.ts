export type { GlobalizeInstance } from './instance.js';
export { localeFromGlobalize } from './locale.js';
export { GlobalizeMessages } from './messages.js';
