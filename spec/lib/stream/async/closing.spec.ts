import { once } from 'node:events';
import { Agent, createServer, request } from 'node:http';
import type { IncomingMessage, RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { PassThrough, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import test from 'ava';
import type { ExecutionContext } from 'ava';
import { AsyncIStream, AsyncOStream, int32, word } from 'imbue-js';
import { encoded } from '../support.js';

/** Starts a server, and gives a function that begins a request on the one connection to it. */
async function serve(t: ExecutionContext, handler: RequestListener) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  t.teardown(() => {
    agent.destroy();
    server.close();
  });
  await once(server, 'listening');
  return () =>
    request({ host: '127.0.0.1', port: (server.address() as AddressInfo).port, method: 'POST', agent });
}

const beforeClosing: Record<string, (input: AsyncIStream) => unknown> = {
  'a bad value': (input) => input.extract(int32),
  'no read': () => {},
  'a read that still waits': async (input) => {
    await input.peek();
    void input.extract(word);
    await new Promise(setImmediate);
  },
};

for (const [name, act] of Object.entries(beforeClosing)) {
  test(`a request that is closed after ${name} gets its response, and the connection lives on`, async (t) => {
    const post = await serve(t, async (incoming, response) => {
      const input = new AsyncIStream(incoming);
      await act(input);
      await input.close();
      response.writeHead(400).end('refused');
    });
    for (const isSecond of [false, true]) {
      const upload = post();
      upload.write('x');
      const [response] = (await once(upload, 'response')) as [IncomingMessage];
      upload.end('x'.repeat(1_000_000));
      t.deepEqual(
        [response.statusCode, await text(response), upload.reusedSocket],
        [400, 'refused', isSecond],
      );
    }
  });
}

test('a response that is closed is destroyed', async (t) => {
  const post = await serve(t, (_, response) => response.write('1 '));
  const [response] = (await once(post().end(), 'response')) as [IncomingMessage];
  await new AsyncIStream(response).close();
  t.true(response.destroyed);
});

test("a web source's lock is released when it ends, fails or is disposed of", async (t) => {
  const endings = [(c) => c.close(), (c) => c.error(new Error('lost'))] satisfies UnderlyingSource['pull'][];
  for (const pull of endings) {
    const source = new ReadableStream({ pull });
    const input = new AsyncIStream(source);
    await input.get();
    t.false(source.locked);
    await t.notThrowsAsync(input.close());
  }
  const endless = new ReadableStream({ pull: (c) => c.enqueue('1 ') });
  {
    await using input = new AsyncIStream(endless);
    t.deepEqual([await input.extract(int32), endless.locked], [1, true]);
  }
  t.false(endless.locked);
});

test('disposal ends a sink, and releases its lock', async (t) => {
  const [node, web] = [new PassThrough(), new WritableStream()];
  const received = text(node);
  for (const sink of [node, web]) {
    await using out = new AsyncOStream(sink);
    await out.insert(12);
  }
  t.deepEqual([await received, web.locked], ['12', false]);
});

test('disposal rejects for lost output, unless that was cleared', async (t) => {
  const full = new AsyncOStream(
    new Writable({ write: (_chunk, _encoding, done) => done(new Error('full')) }),
  );
  await full.insert('a');
  await t.throwsAsync(full[Symbol.asyncDispose](), { message: 'full' });

  const unencodable = async () => {
    const out = new AsyncOStream(new WritableStream());
    out.imbue(encoded('latin1'));
    return out.insert('€');
  };
  await t.throwsAsync((await unencodable())[Symbol.asyncDispose](), { message: /U\+20AC/ });
  const cleared = await unencodable();
  cleared.clear();
  await t.notThrowsAsync(cleared[Symbol.asyncDispose]());
});
