import { getTime } from 'imbue-js';
import { afterRead, streamOf } from '../setup.js';

export default (vector, posix) => {
  const stream = streamOf(vector, posix);
  const tm = stream.extract(getTime(vector.pattern));
  const member = (name) => tm?.[`tm${name[0].toUpperCase()}${name.slice(1)}`];
  return afterRead(stream, vector.fields.map(member));
};
