import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import test from 'ava';
import { build } from 'esbuild';
import type { Page } from 'playwright-core';
import { bundle } from '../../examples/playground/server.js';
import { FORMAT_DISPUTES } from '../conformance/disputed-format.js';
import { DISPUTES } from '../conformance/disputed.js';
import { suitesIn } from '../conformance/runner.js';
import { failuresOf } from '../support/docs/run.js';
import { onPage, openScript, server, url } from './playground-page.js';

/** Types into a field, and gives what its output then shows. */
async function type(page: Page, id: string, text: string) {
  await page.fill(`#${id}`, text);
  return page.locator(`#${id}-result`).evaluate((output) => ({
    state: output.dataset.state,
    shown: output.querySelector('samp')?.textContent,
    beforeMark: output.querySelector('mark')?.previousSibling?.textContent,
    mark: output.querySelector('mark')?.textContent,
  }));
}

onPage('it reads numbers, amounts and dates in the chosen locale', async (t, page) => {
  t.like(await type(page, 'number', '3.456,78'), { state: 'value', shown: '3456.78' });
  t.like(await type(page, 'amount', '-1.234,56 €'), {
    shown: "{ minorUnits: -123456n, currency: 'EUR', fractionDigits: 2 }",
  });
  t.like(await type(page, 'date', '9. März 2031'), { shown: '{ year: 2031, month: 3, day: 9 }' });
  await type(page, 'locale', 'ar-EG');
  t.like(await type(page, 'number', '١٬٢٣٤٫٥'), { shown: '1234.5' });
  t.like(await type(page, 'locale', 'xx'), { state: 'error' });
});

const SAMPLES = ['number', 'amount', 'date', 'price', 'birthday'];
const samplesOn = async (page: Page) =>
  Promise.all(SAMPLES.map(async (id) => (await page.inputValue(`#${id}`)).replace(/\s/g, ' ')));
const ENGLISH = ['1,234,567.89', '-€1,234.56', 'March 9, 2031', '€1,234.50', '3/9/1965'];

onPage('changing the locale converts the samples', async (t, page) => {
  const german = await samplesOn(page);
  for (const name of ['ar-EG', 'fa-IR', 'th', 'en-IN', 'en-US']) {
    await page.fill('#locale', '');
    await page.locator('#locale').pressSequentially(name);
    t.is(await page.locator('[aria-invalid=true]').count(), 0, name);
  }
  t.deepEqual(await samplesOn(page), ENGLISH);
  for (const name of ['ar-EG', 'de-DE']) await page.getByRole('button', { name }).click();
  t.deepEqual(await samplesOn(page), german);
});

onPage('it offers other forms and lenient reading', async (t, page) => {
  await page.selectOption('#number-form', 'compact');
  t.like(await type(page, 'number', '4,8 Mio.'), { shown: '4800000' });
  await page.selectOption('#number-form', 'kilometers');
  t.is(await page.inputValue('#number'), '4.800.000 Kilometer');
  await page.check('#lenient');
  t.like(await type(page, 'number', '12.50'), { state: 'value', shown: '12.50' });
  await page.selectOption('#world-number', 'compact');
  await page.selectOption('#world-date', 'month and year');
  t.like(await page.locator('#world bdi[lang=en-US]').allTextContents(), { 0: '-1.2M', 2: 'March 2031' });
});

onPage('the URL keeps the state', async (t, page) => {
  await page.fill('#locale', 'en-US');
  await page.fill('#number', '1.234');
  await page.selectOption('#grouping', '4');
  await page.check('#lenient');
  await page.waitForURL(/lenient=true/);
  await page.reload();
  t.deepEqual(await samplesOn(page), ['1.234', ...ENGLISH.slice(1)]);
  t.deepEqual([await page.inputValue('#grouping'), await page.isChecked('#lenient')], ['4', true]);

  await page.goto(`${url}?short#locale=en-US&number-form=constructor&other=1`);
  t.deepEqual(await samplesOn(page), ENGLISH);
});

onPage('the code on screen runs, and gives what it says', async (t, page) => {
  await page.fill('#locale', 'ar-EG');
  await page.check('#lenient');
  await page.fill('#date', "it's \\ no date");
  await page.fill('#template', "'{}' ${:Lf}");
  t.regex(await page.textContent('#read-code'), /locale\('ar-EG'\).*=> '1234567.89'.*throws ParseError/s);
  for (const panel of ['read', 'world', 'file', 'phrases', 'format', 'facet']) {
    t.deepEqual(failuresOf(['```ts', await page.textContent(`#${panel}-code`), '```'].join('\n')), [], panel);
  }
  t.is(await page.locator('pre').count(), 7);

  const stdin = { contents: await page.textContent('#fields-code'), resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  const fields = await openScript('fields', outputFiles[0].text);
  await fields.page.locator('input[placeholder]').nth(1).waitFor();
  await fields.page.close();
  t.deepEqual(fields.problems, []);
});

onPage('an error is marked where it stands, and unfinished text is no error', async (t, page) => {
  t.like(await type(page, 'number', '12😀4'), { state: 'error', beforeMark: '12', mark: '😀' });
  t.is(await page.getAttribute('#number', 'aria-invalid'), 'true');
  t.like(await type(page, 'number', '1.23'), { state: 'incomplete' });
  t.is(await page.getAttribute('#number', 'aria-invalid'), 'false');
  t.like(await type(page, 'date', '30. Februar 2031'), { state: 'error' });
});

onPage('"Keep typing" goes when the field is left', async (t, page) => {
  t.like(await type(page, 'number', '1.23'), { state: 'incomplete' });
  await page.focus('#amount');
  await page.locator('#number-result[data-state=error]').waitFor();
  t.notRegex(await page.textContent('#number-result'), /Keep typing/);
});

onPage('a refused text says what would read it', async (t, page) => {
  await type(page, 'locale', 'en-US');
  await type(page, 'date', '9.3.31');
  const advice = await page.textContent('#date-result small');
  t.regex(advice, /"Lenient" reads it as \{ year: 2031, month: 9, day: 3 \}/);
  t.regex(advice, /de-DE reads it as \{ year: 2031, month: 3, day: 9 \}/);
});

onPage("the locale box takes a language's name", async (t, page) => {
  for (const [name, tag] of Object.entries({
    Japanese: 'ja',
    francais: 'fr',
    'German (Austria)': 'de-AT',
    русский: 'ru',
  })) {
    await type(page, 'locale', name);
    t.regex(await page.textContent('#locale-result'), new RegExp(`^${tag} writes`));
  }
  t.like(await type(page, 'locale', 'Elvish'), { state: 'error' });
});

onPage("a birthday lies in the past, and its warning is in the user's language", async (t, page) => {
  t.like(await type(page, 'birthday', '9.3.65'), { shown: '{ year: 1965, month: 3, day: 9 }' });
  await type(page, 'price', '2.000.000');
  await page.focus('#birthday');
  t.regex(await page.textContent('#price-warning'), /^Bitte/);
});

onPage('it writes and reads phrases', async (t, page) => {
  t.like(await type(page, 'phrase', '2,5 h'), { shown: '{ hours: 2, minutes: 30 }' });
  await page.selectOption('#phrase-kind', 'number in words');
  t.like(await type(page, 'phrase', 'einundzwanzig'), { shown: '21' });
  await type(page, 'locale', 'en-US');
  t.is(await page.inputValue('#phrase'), 'twenty-one');
  t.like(await page.locator('#phrases dd').allTextContents(), {
    1: '6 days ago',
    4: '22nd',
    6: 'A, B, and C',
  });
  await type(page, 'locale', 'yo');
  t.regex(await page.textContent('#phrase-result'), /no data for numbers in words/);
});

onPage('it applies a format string', async (t, page) => {
  await type(page, 'arguments', '[3.14159, 1234567]');
  t.like(await type(page, 'template', '{:*^9.2f} {:L}'), { shown: '**3.14*** 1.234.567' });
  t.like(await type(page, 'template', 'a } b'), { state: 'error', beforeMark: 'a ', mark: '}' });
  t.like(await type(page, 'arguments', '5'), { state: 'error' });
});

onPage('it shows one value in many locales, each in its own direction', async (t, page) => {
  await type(page, 'value', '7654321.5');
  const cellsOf = (name: string) => page.locator(`#world bdi[lang=${name}]`);
  t.deepEqual(await cellsOf('en-US').allTextContents(), ['7,654,321.5', '$7,654,321.50', 'March 9, 2031']);
  t.is(await cellsOf('hi-IN').first().textContent(), '76,54,321.5');
  const directionOf = (name: string) =>
    cellsOf(name)
      .last()
      .evaluate((cell) => getComputedStyle(cell).direction);
  t.deepEqual(await Promise.all(['ar-EG', 'he-IL', 'fr-FR'].map(directionOf)), ['rtl', 'rtl', 'ltr']);
});

onPage('the output follows a changed facet', async (t, page) => {
  await page.fill('#thousands-sep', '_');
  await page.fill('#decimal-point', '·');
  await page.selectOption('#grouping', '4');
  t.deepEqual(await page.locator('#facet-result dd').allTextContents(), [
    '123_4567·891',
    '123_4567·9',
    '123_4567·89',
  ]);
});

onPage('typed text stays text', async (t, page) => {
  const markup = '<b id="typed">1</b>';
  t.like(await type(page, 'template', markup), { state: 'value', shown: markup });
  t.like(await type(page, 'number', markup), { state: 'error', shown: markup });
  for (const input of (await page.locator('input:not([type])').all()).reverse()) {
    await input.fill(markup);
    t.is(await page.locator('#typed').count(), 0);
  }
});

onPage('every field has a label, and the page fits a phone', async (t, page) => {
  const unlabelled = await page.$$eval('input, select', (fields) =>
    fields.filter((field) => !field.labels.length).map(({ id }) => id),
  );
  t.deepEqual(unlabelled, []);
  await page.setViewportSize({ width: 360, height: 700 });
  t.is(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test.serial('the server gives only its own files, on loopback', async (t) => {
  t.like(server.address(), { address: '127.0.0.1' });
  for (const path of ['server.ts', '..%2f..%2fpackage.json', 'constructor'])
    t.is((await fetch(url + path)).status, 404);
  t.is((await fetch(url, { method: 'POST' })).status, 405);
  t.notRegex((await fetch(url)).headers.get('content-security-policy')!, /unsafe/);
});

test.serial('the policy stops eval, and these tests would notice', async (t) => {
  const { page, problems } = await openScript(
    'eval',
    "try { eval('1'); } catch { document.title = 'refused'; }",
  );
  t.is(await page.title(), 'refused');
  const isNoticed = (): boolean => problems.some((problem) => problem.startsWith('Violated'));
  while (!isNoticed()) await page.waitForEvent('console');
  await page.close();
});

test.serial('every fifth conformance vector passes in the page', async (t) => {
  const folder = join(import.meta.dirname, '../conformance');
  const read = (path: string): string => readFileSync(join(folder, path), 'utf8');
  const sampleOf = (suite: string) =>
    read(`vectors/${suite}.jsonl`)
      .split('\n')
      .filter((line, index) => line !== '' && index % 5 === 0)
      .map((line) => JSON.parse(line));
  const vectors = Object.fromEntries(suitesIn(folder).map((suite) => [suite, sampleOf(suite)]));
  const posix = Object.fromEntries(
    readdirSync(join(folder, 'posix')).map((file) => [basename(file, '.txt'), read(`posix/${file}`)]),
  );

  const script = await bundle(join(import.meta.dirname, 'vectors-page.ts'), {
    SAMPLE: JSON.stringify({ vectors, posix }),
  });
  const { page, problems } = await openScript('vectors', script);
  const text = await page.textContent('pre').catch(() => null);
  t.deepEqual(problems, []);
  const answers = JSON.parse(text!);
  for (const [suite, sample] of Object.entries(vectors)) {
    t.log(`${suite}: ${sample.length}`);
    const expected = sample.map((vector, i) => {
      const answer = answers[suite][i];
      const isDisputed = [...DISPUTES, ...FORMAT_DISPUTES].some(
        (each) => each.suite === suite && each.applies(vector) && each.accepts(vector, answer),
      );
      return isDisputed ? answer : vector.expect;
    });
    t.deepEqual(answers[suite], expected, suite);
  }
});
