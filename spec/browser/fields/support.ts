// Uses an input as a person would, in the browser that `testIn` is given.
import { join } from 'node:path';
import test from 'ava';
import { bundle, serve } from '../../../examples/playground/server.js';
import { evaluate, until } from '../drivers/driver.js';
import type { Driver } from '../drivers/driver.js';

const files = new Map([['/icon.svg', '']]);
const { server, url } = await serve(files);

const tests = new Map();

export let driver: Driver;

/** Declares all the tests of fields, for one browser. */
export function testIn(launch: () => Promise<Driver>) {
  test.before(async () => (driver = await launch()));
  test.after.always(async () => {
    server.close();
    await driver?.close();
  });
  for (const [title, steps] of tests) test.serial(title, steps);
}

export const run = (script: string) => evaluate(driver, script);
export const waitFor = (script: string) => until(script, () => run(script));

/** Serves a page with a script, and gives its address. It has a text area to copy from. */
export function addPage(name: string, html: string, script: string): string {
  const head = `<!doctype html><link rel="icon" href="icon.svg"><script type="module" src="${name}.js"></script>`;
  files.set(`/${name}`, `${head}${html}<textarea></textarea>`).set(`/${name}.js`, script);
  return url + name;
}

/** A test on a new page, which must raise no error. */
export function onPage(title: string, address: string, steps) {
  tests.set(title, async (t) => {
    await driver.goto(address);
    await steps(t);
    t.deepEqual(await run('problems'), []);
  });
}

const FORM = '<form><input name="field"><button type="reset">Reset</button><button>Send</button></form>';
const fieldPage = addPage('field', FORM, await bundle(join(import.meta.dirname, 'page.ts')));

/** A test of an input that is bound by `setUp` and has the focus. */
export function withField(title: string, setUp: string, steps) {
  onPage(title, fieldPage, async (t) => {
    await run(`${setUp}; input.focus()`);
    await steps(t);
  });
}

/** The text, with plain spaces. */
export const text = () => run(`input.value.replace(/\\s/g, ' ')`);
/** The same with a bar at the caret. */
export const shown = () =>
  run(
    `(input.value.slice(0, input.selectionEnd) + '|' + input.value.slice(input.selectionEnd)).replace(/\\s/g, ' ')`,
  );
export const value = () => run('field.value');
export const warns = () => run(`input.getAttribute('aria-invalid') === 'true'`);
export const select = (start: number, end = start) =>
  run(`input.focus(); input.setSelectionRange(${start}, ${end})`);
export const euros = (minorUnits: bigint) => ({ minorUnits, currency: 'EUR', fractionDigits: 2 });

export const press = (...chords: string[]) => driver.press(chords);
export const type = (keys: string) => press(...keys);

/** The event of a key that the drivers' keyboards lack. */
export const keyDown = (event: KeyboardEventInit) =>
  run(`input.dispatchEvent(new KeyboardEvent('keydown', ${JSON.stringify(event)}))`);

export async function retype(keys: string) {
  await run('input.focus()');
  await press('Control+a', 'Backspace', ...keys);
}

/** Pastes through the clipboard, over a stretch of the text or all of it. */
export async function paste(clip: string, start = 0, end = 99) {
  await run(`Object.assign(document.querySelector('textarea'), { value: ${JSON.stringify(clip)} }).focus()`);
  await press('Control+a', 'Control+c');
  await select(start, end);
  await press('Control+v');
}
