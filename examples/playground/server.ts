// Serves a fixed list of files from memory, so that no request can name a path on disk.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { build } from 'esbuild';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  // Makes innerHTML and its kin throw.
  "require-trusted-types-for 'script'",
].join('; ');

const TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

/** A module with all that it imports, for a browser. */
export async function bundle(path: string, define: Record<string, string> = {}): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [path],
    define,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    charset: 'utf8',
    write: false,
  });
  return outputFiles[0]!.text;
}

/** The files of the playground, by URL path. */
export async function playgroundFiles(): Promise<Map<string, string>> {
  const read = (name: string): string => readFileSync(join(import.meta.dirname, name), 'utf8');
  return new Map([
    ['/', read('index.html')],
    ['/style.css', read('style.css')],
    ['/results.css', read('results.css')],
    ['/icon.svg', read('icon.svg')],
    ['/main.js', await bundle(join(import.meta.dirname, 'main.ts'))],
  ]);
}

/** Listens on loopback. Port 0 takes a free one. */
export async function serve(
  files: ReadonlyMap<string, string>,
  port = 0,
): Promise<{ server: Server; url: string }> {
  const server = createServer(({ method, url = '' }, response) => {
    const path = url.split('?')[0]!;
    const body = files.get(path);
    response.setHeader('Content-Security-Policy', POLICY);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (method !== 'GET' && method !== 'HEAD') return response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    if (body === undefined) return response.writeHead(404).end();
    const type = `${TYPES[extname(path)] ?? 'text/html'}; charset=utf-8`;
    return response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(body);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}
