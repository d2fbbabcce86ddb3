import { basename } from 'node:path';
import test from 'ava';
import { build } from 'esbuild';
import { ROOT } from '../support/programs.js';
import { launch } from './chromium.js';

const PAGE = `
  import { readTable, writeTable } from 'imbue-js/table';
  globalThis.writeTable = writeTable;
  globalThis.valuesOf = async (source, options) =>
    (await Array.fromAsync((await readTable(source, options)).rows())).map(({ values }) => values);`;

test('a page reads and writes workbooks, and fetches their code only then', async (t) => {
  const { outputFiles } = await build({
    stdin: { contents: PAGE, resolveDir: ROOT },
    ...{ bundle: true, splitting: true, format: 'esm', outdir: 'out', write: false },
  });
  const files = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
  const browser = await launch();
  t.teardown(() => browser.close());
  const page = await browser.newPage();
  let fetched = '';
  // Every request is answered here, so none reaches a network.
  await page.route('**', (route) => {
    const body = files.get(basename(route.request().url()));
    fetched += body ?? '';
    return body === undefined
      ? route.fulfill({ contentType: 'text/html', body: '<script type="module" src="stdin.js"></script>' })
      : route.fulfill({ contentType: 'text/javascript', body });
  });
  await page.goto('http://localhost/');
  const run = (script: string) => page.evaluate(script);

  t.deepEqual(await run(`valuesOf('Sum\\n1.5\\n')`), [['1.5']]);
  const inPage = (encoding: string, hex: string) =>
    run(
      `valuesOf(Uint8Array.of(${[...Buffer.from(hex, 'hex')]}), { encoding: '${encoding}', header: false })`,
    );
  t.deepEqual(await inPage('big5', 'b260a4f496f5'), [['深水埗']]);
  t.deepEqual(await inPage('euc-kr', '8c63'), [['똠']]);
  t.notRegex(fetched, /sharedStrings|Tokenizer/);

  const table = `{ columns: [{ name: 'Day', kind: 'date' }, { name: 'Sum', kind: 'number' }], rows: [['2031-03-09', -1.5]] }`;
  const blob = `Array.fromAsync(writeTable(${table}, { format: 'xlsx' })).then((chunks) => new Blob(chunks))`;
  t.deepEqual(await run(`${blob}.then(valuesOf)`), [['2031-03-09', '-1.5']]);
  t.deepEqual(await run(`valuesOf('<table><tr><th>Sum<tr><td>1.5</table>')`), [['1.5']]);
  t.regex(fetched, /sharedStrings/);
  t.regex(fetched, /Tokenizer/);
});
