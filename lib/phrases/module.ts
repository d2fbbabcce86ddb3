// What each imbue-js/phrases/LANGUAGE exports. Only the build's declarations use this file.
export * from './index.js';
