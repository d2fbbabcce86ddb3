// The form of docs/recipes.md, which is the one recipe that needs a page.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { buildSync } from 'esbuild';
import { serve } from '../../examples/playground/server.js';
import { linesOf } from '../support/docs/markdown.js';
import { ROOT } from '../support/programs.js';
import { launch, open } from './chromium.js';

const lines = linesOf(readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8'));
const sample = (fence: string) => lines.flatMap((line) => (line.fence === fence ? line.text : [])).join('\n');

test('the form shows German money, sends a plain decimal, and warns in its own words', async (t) => {
  const stdin = { contents: sample('ts ignore'), loader: 'ts', resolveDir: ROOT } as const;
  const [script] = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles;
  const html = `<link rel="icon" href="icon.svg"><script type="module" src="form.js"></script>${sample('html')}`;
  const { server, url } = await serve(
    new Map([
      ['/', html],
      ['/form.js', script.text],
      ['/icon.svg', ''],
    ]),
  );
  t.teardown(() => server.close());
  const browser = await launch();
  t.teardown(() => browser.close());
  const { page, problems } = await open(browser, url);

  async function enter(keys: string) {
    await page.fill('#price', '');
    await page.keyboard.type(keys);
    await page.locator('#price').blur();
    return [
      await page.inputValue('#price'),
      await page.inputValue('#amount'),
      await page.textContent('#warning'),
    ];
  }
  t.deepEqual(await enter('1234,5'), ['1.234,50\u00a0€', '1234.50', '']);
  t.deepEqual(await enter('12.50'), ['12.50', '', 'Bitte einen Betrag wie 12,50 eingeben']);
  t.deepEqual(problems, []);
});
