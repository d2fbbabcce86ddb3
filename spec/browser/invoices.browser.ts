// examples/invoices, built from the packed package in a folder outside the repository.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import test from 'ava';
import manifest from '../../package.json' with { type: 'json' };
import { ROOT } from '../support/programs.js';
import { chromium } from './drivers/chromium.js';
import { evaluate, until } from './drivers/driver.js';
import { firefox } from './drivers/firefox.js';
import { start, stop } from './drivers/webdriver.js';
import { webkit } from './drivers/webkit.js';

const app = mkdtempSync(join(tmpdir(), 'imbue-invoices-'));

test.before(() => {
  const modules = join(app, 'node_modules');
  cpSync(join(ROOT, 'examples/invoices'), app, {
    recursive: true,
    filter: (path) => !path.endsWith('node_modules'),
  });
  const tarball = execFileSync('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', app], {
    cwd: ROOT,
  });
  mkdirSync(join(modules, manifest.name), { recursive: true });
  execFileSync('tar', ['-xf', join(app, `${tarball}`.trim().split('\n').at(-1)), '--strip-components=1'], {
    cwd: join(modules, manifest.name),
  });
  // The other packages are linked, so that the test needs no registry.
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
  for (const name of Object.keys({ ...manifest.dependencies, ...dependencies, ...devDependencies })) {
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(modules, name));
  }
  execFileSync(process.execPath, [join(modules, 'vite/bin/vite.js'), 'build', '--logLevel=error'], {
    cwd: app,
    env: { ...process.env, NODE_ENV: 'production' },
  });
});

test.after.always(() => rmSync(app, { recursive: true }));

/** Starts a server with no invoices, and gives its address. */
async function serve(t) {
  const options = { cwd: app, env: { ...process.env, PORT: '0' }, stdio: ['ignore', 'pipe', 'inherit'] };
  const server = await start(process.execPath, ['--import=tsx', 'server.ts'], options);
  t.teardown(() => stop(server));
  return `${(await once(server.stdout, 'data'))[0]}`.trim();
}

test.serial('the page carries only its own languages', (t) => {
  const assets = join(app, 'dist/assets');
  const script = readFileSync(
    join(
      assets,
      readdirSync(assets).find((name) => name.endsWith('.js')),
    ),
    'utf8',
  );
  t.deepEqual(
    ['Bitte eine Zahl', 'Saisissez un nombre', 'Introduce un', 'Inserisci un'].map((words) =>
      script.includes(words),
    ),
    [true, true, false, false],
  );
});

test.serial('the server checks the same rules, on the loopback address', async (t) => {
  const url = await serve(t);
  t.regex(url, /^http:\/\/127\.0\.0\.1:/);
  const post = (path, body, headers) => fetch(`${url}${path}?language=de`, { method: 'POST', body, headers });
  const invoice = JSON.stringify({ customer: 'A', date: '9.3.1959', amount: '0,99' });
  t.deepEqual(await (await post('invoices', invoice)).json(), {
    invoices: [],
    problems: ['Die Angabe darf nicht vor 01.01.1960 liegen.', 'Bitte mindestens 1,00\u00a0€ eingeben.'],
  });
  t.deepEqual((await (await post('import', 'Name;Ort\nA;B\n')).json()).problems, [
    'Die Datei hat nicht die erwarteten Spalten.',
  ]);
  t.is((await post('invoices', '{')).status, 400);
  t.is((await post('invoices', invoice, { origin: 'null' })).status, 403);
  t.is((await post('import', 'x'.repeat(5_000_001))).status, 413);
  t.is((await fetch(`${url}server.ts`)).status, 404);
});

for (const launch of [chromium, firefox, webkit]) {
  test.serial(`an invoice is typed, and others are imported and exported, in ${launch.name}`, async (t) => {
    const url = await serve(t);
    const driver = await launch();
    t.teardown(() => driver.close());
    const texts = (selector, member = 'textContent') =>
      evaluate(
        driver,
        `[...document.querySelectorAll('${selector}')].map((each) => each.${member}.replace(/\\s/g, ' '))`,
      );
    const whenThereAre = (count, selector) =>
      until(selector, () => texts(selector).then((all) => all.length === count && all));

    await driver.goto(url);
    await whenThereAre(3, 'nav button');
    await driver.click('nav [lang=de]');
    await driver.click('[name=customer]');
    await driver.press([...'Ada', 'Tab', ...'9.3.65', 'Tab', ...'12.50', 'Tab']);
    t.deepEqual(await whenThereAre(1, 'span:not(:empty)'), [
      'Bitte die Trennzeichen prüfen. Beispiel: 1.234,50 €',
    ]);
    await driver.press(['Shift+Tab', 'Control+a', ...'1234,5']);
    await driver.click('nav [lang=fr]');
    await whenThereAre(1, 'div[lang=fr]');
    t.deepEqual(await texts('form input', 'value'), ['Ada', '9 mars 1965', '1 234,50 €']);
    await driver.click('form button');
    t.deepEqual(await whenThereAre(3, 'td'), ['Ada', '9 mars 1965', '1 234,50 €']);
    await until('an empty form', async () => (await texts('form input', 'value')).join('') === '');

    await driver.upload('[type=file]', join(app, 'sample.csv'));
    const [tooSmall, noSuchDay] = await whenThereAre(2, 'li');
    t.is(tooSmall, 'Ligne 4: Saisissez au moins 1,00 €.');
    t.regex(noSuchDay, /^Ligne 5: Cette date ou cette heure n’existe pas/);
    t.deepEqual(await texts('span:not(:empty)'), []);

    const csv = await evaluate(driver, `(await fetch(document.querySelector('a').href)).text()`);
    const lines = csv.trim().split(/\r?\n/);
    t.deepEqual([lines.length, lines[0]], [4, 'Client;Date;Montant']);
    t.regex(lines[2], /^Bäckerei Süß;(24\/03\/2025|2025-03-24);1\s?234,56/);
  });
}
