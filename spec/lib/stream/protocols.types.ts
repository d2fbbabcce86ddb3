import {
  AsyncIStream,
  AsyncOStream,
  bool,
  char,
  endl,
  hex,
  int32,
  int64,
  quoted,
  setw,
  word,
  ws,
} from 'imbue-js';
import { IStringStream, OStringStream, registerStreamAdapter, StringBuf, StringStream } from 'imbue-js';
import { asDate, asMoney, asNumber, dateFormat, numberFormat } from 'imbue-js';
import type { DateFields, IStream, Money, OStream } from 'imbue-js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [never]): void };

class Point {
  x = 0;
  static extractFrom(input: IStream): Point | undefined {
    return input.extract(int32) === undefined ? undefined : new Point();
  }
  insertInto(out: OStream): void {
    out.insert(this.x);
  }
}
class Adapted {
  readonly isAdapted = true;
}
class Stranger {
  readonly isStranger = true;
}

declare module 'imbue-js' {
  interface StreamAdapters {
    Adapted: Adapted;
  }
}
registerStreamAdapter(Adapted, {
  insert: (out, value) => out.insert(value.isAdapted),
  extract: () => new Adapted(),
});
// @ts-expect-error: it must give an Adapted
registerStreamAdapter(Adapted, { extract: () => 5 });

const out = new OStringStream();
typeOf(
  out.insert('a', 1, 1n, true, null, char('a'), int32(1), setw(2), endl, quoted('a')),
).is<OStringStream>();
out.insert(new Point(), new Adapted(), new StringBuf(), (stream) => stream.put('\t'));
// @ts-expect-error: no protocol
out.insert(new Stranger());
// @ts-expect-error: no protocol
out.insert({ x: 1 });
// @ts-expect-error: no value
out.insert(undefined);
// @ts-expect-error: a type, not a value
out.insert(int32);
// @ts-expect-error: for input
out.insert(ws);
// @ts-expect-error: for input
out.insert(quoted());

const input = new IStringStream();
typeOf(input.extract(int32)).is<number | undefined>();
typeOf(input.extract(hex, int64)).is<bigint | undefined>();
typeOf(input.extract(word, ws, bool, char)).is<[string, boolean, string] | undefined>();
typeOf(input.extract(Point, Adapted, quoted())).is<[Point, Adapted, string] | undefined>();
typeOf(input.extract(ws, setw(1))).is<IStringStream>();
typeOf([...input.values(Point)]).is<Point[]>();
// @ts-expect-error: no protocol
input.extract(Stranger);
// @ts-expect-error: a value, not a type
input.extract(5);
// @ts-expect-error: for output
input.extract(endl);
// @ts-expect-error: names no value
input.values(hex);

export const both: [IStream, OStream] = [new StringStream(), new StringStream()];

const upload = new AsyncIStream(new ReadableStream<Uint8Array>());
new AsyncIStream(process.stdin);
typeOf(upload.extract(hex, int32, Point)).is<Promise<[number, Point] | undefined>>();
// @ts-expect-error: a replay would copy twice
void upload.extract(new StringBuf());
// @ts-expect-error: neither bytes nor text
new AsyncIStream(new ReadableStream<number>());

new AsyncOStream(new WritableStream<Uint8Array>());
// @ts-expect-error: no protocol
void new AsyncOStream(process.stdout).insert(new Stranger());

const people = new IStringStream('');
typeOf(people.extract(asMoney, word, asDate)).is<[Money, string, DateFields] | undefined>();
typeOf(people.extract(hex, numberFormat())).is<number | undefined>();
typeOf([...people.values(dateFormat())]).is<DateFields[]>();
typeOf([...people.values(asNumber)]).is<number[]>();
// @ts-expect-error a wrapped value only writes
people.extract(asNumber(1));
