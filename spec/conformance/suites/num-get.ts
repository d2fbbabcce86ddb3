import * as imbue from 'imbue-js';
import { afterRead, streamOf } from '../setup.js';

export default (vector, posix) => {
  const stream = streamOf(vector, posix);
  const value = stream.extract(imbue[vector.type]);
  // A float is compared by value, not by spelling.
  const isExpected = vector.type.startsWith('float') && Object.is(value, Number(vector.expect.value));
  return afterRead(stream, isExpected ? vector.expect.value : String(value));
};
