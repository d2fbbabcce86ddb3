export { loadLocale } from './load-locale.js';
