// What Vite and webpack make of the package. tools/size.ts has the same for esbuild.
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import * as vite from 'vite';
import webpack from 'webpack';
import { pathsIn } from '../files.js';
import { partsIn } from '../markers.js';
import { PROJECT, run, write } from './project.js';

const KB = 1024;
const MAIN = 'main.mjs';

/** Builds an entry for browsers, as a production build does, into ES modules in a folder. */
export type Bundler = (entry: string, folder: string) => Promise<void>;

/** The bundlers, by name. */
export const BUNDLERS: Readonly<Record<string, Bundler>> = {
  async Vite(input, outDir) {
    const output = { entryFileNames: MAIN, chunkFileNames: '[name]-[hash].mjs' };
    await vite.build({
      root: PROJECT,
      logLevel: 'warn',
      build: { outDir, rolldownOptions: { input, output } },
    });
  },
  async webpack(entry, path) {
    const compiler = webpack({
      mode: 'production',
      context: PROJECT,
      entry,
      output: { path, filename: MAIN, module: true },
    });
    const stats = (await promisify(compiler.run.bind(compiler))())!;
    await promisify(compiler.close.bind(compiler))();
    assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString('errors-warnings'));
  },
};

const read = (path: string): string => readFileSync(path, 'utf8');
const sizeOf = (path: string): number => gzipSync(readFileSync(path), { level: 9 }).length;

async function bundle(bundler: Bundler, source: string): Promise<{ main: string; chunks: string[] }> {
  const folder = join(PROJECT, 'bundle');
  rmSync(folder, { recursive: true, force: true });
  await bundler(write('entry.mjs', source), folder);
  return { main: join(folder, MAIN), chunks: pathsIn(folder).filter((path) => basename(path) !== MAIN) };
}

/** A page that writes money in one locale holds nothing else. Gives its size. */
export async function checkOneLocale(bundler: Bundler): Promise<string> {
  const source = `
    import { formatMoney, parseNumber } from 'imbue-js';
    import de from 'imbue-js/locales/de-DE';
    console.log(formatMoney(parseNumber('1234,5', de), de));`;
  const { main, chunks } = await bundle(bundler, source);
  assert.equal(run(process.execPath, [main]), '1.234,50\u00a0€\n');
  assert.deepEqual(chunks, []);
  assert.deepEqual(partsIn(read(main)), []);
  return `${sizeOf(main)} bytes`;
}

/** A page that is told its locale at run time fetches one small chunk. Gives the sizes. */
export async function checkLazyLocale(bundler: Bundler): Promise<string> {
  const source = `
    import { formatMoney } from 'imbue-js';
    import { loadLocale } from 'imbue-js/load';
    loadLocale(process.argv[2]).then((locale) => console.log(formatMoney(1234.5, locale)));`;
  const { main, chunks } = await bundle(bundler, source);
  assert.deepEqual(partsIn(read(main)), []);
  const largest = Math.max(...chunks.map(sizeOf));
  assert.ok(largest < 8 * KB, `A chunk has ${largest} bytes`);
  // With every other chunk gone, the page must still work.
  const german = chunks.filter((path) => read(path).includes('de-LU'));
  assert.equal(german.length, 1);
  for (const path of chunks) if (path !== german[0]) rmSync(path);
  assert.equal(run(process.execPath, [main, 'de-LU']), '1.234,50\u00a0€\n');
  return `${sizeOf(main)} bytes, and ${sizeOf(german[0]!)} for de-LU; at most ${largest} for a language`;
}
