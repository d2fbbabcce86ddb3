// What the suites share: the stream that a vector describes, and how a read is reported.
import * as imbue from 'imbue-js';

const { IosBase, Locale, MoneyPunct, NumPunct, StringStream } = imbue;

export function localeOf(vector, posix) {
  const base = vector.posix ? posix(vector.posix) : Locale.classic;
  return base.with(
    ...(vector.punct ? [new NumPunct(vector.punct)] : []),
    ...(vector.money ? [new MoneyPunct(vector.money)] : []),
  );
}

export function streamOf(vector, posix) {
  const stream = new StringStream(vector.input ?? '');
  stream.imbue(localeOf(vector, posix));
  if (vector.flags) stream.flags(vector.flags.reduce((flags, name) => flags | IosBase[name], 0));
  stream.width(vector.width);
  stream.precision(vector.precision);
  stream.fill(vector.fill);
  return stream;
}

export function typedValue({ type, value }) {
  if (type === 'bool') return value === 'true';
  return imbue[type](type.startsWith('float') ? Number(value) : BigInt(value));
}

export function stateOf(stream) {
  return ['eof', 'fail', 'bad'].filter((name) => stream.rdstate() & IosBase[`${name}bit`]);
}

export function afterRead(stream, value) {
  const state = stateOf(stream);
  return stream.fail() ? { state } : { state, value, rest: stream.rdbuf().sgetn(Infinity) };
}
