import { streamOf, typedValue } from '../setup.js';

export default (vector, posix) => ({ out: streamOf(vector, posix).insert(typedValue(vector)).str() });
