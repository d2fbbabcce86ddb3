export { FileBuf } from './file-buf.js';
export { FStream, IFStream, OFStream } from './file-streams.js';
export { cerr, cin, clog, cout } from './standard-streams.js';
