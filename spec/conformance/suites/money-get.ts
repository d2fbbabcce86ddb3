import { getMoney } from 'imbue-js';
import { afterRead, streamOf } from '../setup.js';

export default (vector, posix) => {
  const stream = streamOf(vector, posix);
  return afterRead(stream, stream.extract(getMoney()));
};
