import { once } from 'node:events';
import { Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import test from 'ava';
import { AsyncOStream, endl, hex, IosBase, Locale, setw } from 'imbue-js';
import { encoded, ShiftCvt, stateOf } from '../support.js';

type Take = (chunk: Uint8Array) => unknown;

/** Each has room for four bytes. */
const sinks = {
  Node: (take: Take) =>
    new Writable({
      highWaterMark: 4,
      write: (chunk, _, done) =>
        void Promise.resolve(chunk)
          .then(take)
          .then(() => done(), done),
    }),
  web: (take: Take) =>
    new WritableStream<Uint8Array>(
      { write: async (chunk) => void (await take(chunk)) },
      { highWaterMark: 4, size: (chunk) => chunk.length },
    ),
};

const hasSettled = (promise: Promise<unknown>) =>
  Promise.race([promise.then(() => true), setImmediate(false)]);

for (const [kind, sinkOf] of Object.entries(sinks)) {
  const collecting = () => {
    const bytes: number[] = [];
    return { bytes, out: new AsyncOStream(sinkOf((chunk) => bytes.push(...chunk))) };
  };

  test(`${kind}: calls are written in order, awaited or not`, async (t) => {
    const { bytes, out } = collecting();
    void out.insert(hex, setw(3), { insertInto: (inner) => inner.insert(255).put('|') });
    void out.write('\ud83d');
    void out.insert('\ude00', 16);
    t.is(stateOf(await out.close()), 'good');
    t.is(Buffer.from(bytes).toString(), ' ff|😀10');
    t.is(stateOf(await out.write('late')), 'bad');
  });

  test(`${kind}: text goes through the imbued facet, which is unshifted at the end`, async (t) => {
    const { bytes, out } = collecting();
    out.imbue(encoded('utf-16be'));
    await out.write('€');
    out.imbue(Locale.classic.with(new ShiftCvt()));
    await out.write('A');
    await out.close();
    t.deepEqual(bytes, [0x20, 0xac, 0x0e, 0x61, 0x0f]);
  });

  test(`${kind}: unencodable text sets badbit, after the text before it`, async (t) => {
    const { bytes, out } = collecting();
    out.imbue(encoded('latin1'));
    t.is(stateOf(await out.write('a€b')), 'bad');
    await out.close();
    t.deepEqual(bytes, [0x61]);
    t.regex((out.cause() as Error).message, /U\+20AC/);
  });

  test(`${kind}: a full sink holds up insert, and a busy one flush`, async (t) => {
    let open = () => {};
    const gate = new Promise<void>((resolve) => (open = resolve));
    const out = new AsyncOStream(sinkOf(() => gate));
    t.true(await hasSettled(out.insert('a')));
    const held = [out.flush(), out.insert(endl), out.insert('bcdef'), out.close()];
    for (const promise of held) t.false(await hasSettled(promise));
    open();
    await Promise.all(held);
    t.true(out.good());
  });

  test(`${kind}: the sink's error sets badbit, and rejects only under the mask`, async (t) => {
    const error = new Error('reset');
    const out = new AsyncOStream(sinkOf(() => Promise.reject(error)));
    await out.write('a');
    await setImmediate();
    t.deepEqual([stateOf(out), out.cause()], ['bad', error]);
    t.is((await out.close()).cause(), error);

    const masked = new AsyncOStream(sinkOf(() => Promise.reject(error)));
    masked.exceptions(IosBase.badbit);
    await t.throwsAsync(masked.insert('a', endl), { is: error });
  });
}

test('a writable that is destroyed ends the wait', async (t) => {
  const sink = new Writable({ highWaterMark: 1, write() {} });
  const waiting = new AsyncOStream(sink).write('stuck');
  sink.destroy();
  t.true((await waiting).bad());
  t.true((await new AsyncOStream(sink).close()).bad());
});

test('a writable that had already failed gives its error', async (t) => {
  const [sink, error] = [new Writable({ write() {} }), new Error('early')];
  await once(sink.destroy(error), 'error');
  t.is((await new AsyncOStream(sink).close()).cause(), error);
});

test('what is no sink is refused', (t) => {
  t.throws(() => new AsyncOStream({} as never), { instanceOf: TypeError });
});
