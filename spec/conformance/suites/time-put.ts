import { gmtime, putTime } from 'imbue-js';
import { streamOf } from '../setup.js';

export default (vector, posix) => ({
  out: streamOf(vector, posix)
    .insert(putTime(gmtime(vector.epochSeconds), vector.pattern))
    .str(),
});
