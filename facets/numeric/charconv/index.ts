export type { CharsFormat } from './arguments.js';
export { stod, stof, stoi, stol, stoll, stoul, stoull } from './conversions.js';
export type { Conversion } from './conversions.js';
export { fromChars } from './from-chars.js';
export type { FromCharsResult } from './from-chars.js';
export { toChars } from './to-chars.js';
