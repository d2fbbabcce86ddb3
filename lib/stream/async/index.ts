export { AsyncIStream } from './async-istream.js';
export type { AsyncIStreamOptions } from './async-istream.js';
export { AsyncOStream } from './async-ostream.js';
export type { AsyncSource } from './source-reader.js';
export type { AsyncSink } from './sink-writer.js';
