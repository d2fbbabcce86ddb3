import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { buffer, json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { matchLocale } from 'imbue-js';
import { add, exportFile, importFile, invoices } from './books.js';
import type { Answer, Language } from './rules.js';

const MAX_BODY_BYTES = 5_000_000;
const TYPES: Record<string, string> = { '.css': 'text/css', '.js': 'text/javascript' };

// Only what Vite has built is served, so no request can name another file.
const dist = join(import.meta.dirname, 'dist');
const files = new Map([['/', readFileSync(join(dist, 'index.html'))]]);
for (const name of readdirSync(join(dist, 'assets')))
  files.set(`/assets/${name}`, readFileSync(join(dist, 'assets', name)));

async function handle(request: IncomingMessage, response: ServerResponse) {
  const { pathname, searchParams } = new URL(request.url!, 'http://127.0.0.1');
  const language = matchLocale(searchParams.get('language'), ['en', 'de', 'fr'], 'en') as Language;
  const answer = (problems: string[]) =>
    response
      .writeHead(problems.length > 0 ? 422 : 200, { 'Content-Type': 'application/json' })
      .end(JSON.stringify({ invoices, problems } satisfies Answer));

  if (request.method === 'POST') {
    const { origin, host, 'content-length': length } = request.headers;
    if (origin !== undefined && origin !== `http://${host}`) return response.writeHead(403).end();
    if (!(Number(length) <= MAX_BODY_BYTES)) return response.writeHead(413).end();
  }
  switch (`${request.method} ${pathname}`) {
    case 'GET /invoices':
      return answer([]);
    case 'POST /invoices': {
      const texts = (await json(request).catch(() => null)) as Parameters<typeof add>[0] | null;
      return typeof texts?.customer === 'string'
        ? answer(add(texts, language))
        : response.writeHead(400).end();
    }
    case 'POST /import':
      return answer(await importFile(await buffer(request), language));
    case 'GET /export':
      response.setHeader('Content-Type', 'text/csv; charset=utf-8');
      response.setHeader('Content-Disposition', 'attachment; filename="invoices.csv"');
      return pipeline(exportFile(language), response);
  }
  if (!files.has(pathname)) return response.writeHead(404).end();
  return response
    .writeHead(200, { 'Content-Type': TYPES[extname(pathname)] ?? 'text/html' })
    .end(files.get(pathname));
}

const server = createServer((request, response) => {
  handle(request, response).catch((error) => {
    console.error(error);
    response.destroy();
  });
});
server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  const { address, port } = server.address() as AddressInfo;
  console.log(`http://${address}:${port}/`);
});
