export { AsyncIStream } from './async-istream.js';
export type { AsyncIStreamOptions } from './async-istream.js';
export { AsyncOStream } from './async-ostream.js';
export type { AsyncSource } from './inlet.js';
export type { AsyncSink } from './outlet.js';
