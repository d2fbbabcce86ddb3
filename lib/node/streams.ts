export { FileBuf } from './files/file-buf.js';
export { FStream, IFStream, OFStream } from './files/file-streams.js';
export { cerr, cin, clog, cout } from './standard/standard-streams.js';
