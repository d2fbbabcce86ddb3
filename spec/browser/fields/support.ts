// Starts Chromium on a page with one input, and uses that input as a person would.
import { join } from 'node:path';
import test from 'ava';
import { bundle, serve } from '../../examples/playground/server.js';
import { launch, open } from './chromium.js';

const FORM = `<link rel="icon" href="icon.svg"><script type="module" src="field.js"></script>
  <form><input name="field"><button type="reset">Reset</button><button>Send</button></form><textarea></textarea>`;

const files = new Map([
  ['/field', FORM],
  ['/field.js', await bundle(join(import.meta.dirname, 'field-page.ts'))],
  ['/icon.svg', ''],
]);
const { server, url } = await serve(files);
export { url };
export const browser = await launch();
export const { page, problems } = await open(browser, `${url}field`);
export const devTools = await page.context().newCDPSession(page);
export const { keyboard } = page;

test.after.always(async () => {
  await browser.close();
  server.close();
});

export const run = (script: string) => page.evaluate(script);

/** A test on a new page, whose input is bound by `setUp` and has the focus. */
export function withField(title: string, setUp: string, steps) {
  test.serial(title, async (t) => {
    await page.goto(`${url}field`);
    await run(`${setUp}; input.focus()`);
    await steps(t);
    t.deepEqual(problems.splice(0), []);
  });
}

/** The text with a bar at the caret, and plain spaces. */
export const shown = () =>
  run(
    `(input.value.slice(0, input.selectionEnd) + '|' + input.value.slice(input.selectionEnd)).replace(/\\s/g, ' ')`,
  );
export const text = async () => (await shown()).replace('|', '');
export const value = () => run('field.value');
export const warns = () => run(`input.ariaInvalid === 'true'`);
export const select = (start: number, end = start) =>
  run(`input.focus(); input.setSelectionRange(${start}, ${end})`);
export const euros = (minorUnits: bigint) => ({ minorUnits, currency: 'EUR', fractionDigits: 2 });

export async function press(...keys: string[]) {
  for (const key of keys) await keyboard.press(key);
}

export async function retype(keys: string) {
  await page.focus('input');
  await press('Control+a', 'Backspace');
  await keyboard.type(keys);
}

/** Pastes through the clipboard, over a stretch of the text or all of it. */
export async function paste(clip: string, start = 0, end = 99) {
  await page.evaluate((copied) => {
    const area = document.querySelector('textarea');
    area.value = copied;
  }, clip);
  await page.focus('textarea');
  await press('Control+a', 'Control+c');
  await select(start, end);
  await press('Control+v');
}

export const compose = (draft: string) =>
  devTools.send('Input.imeSetComposition', {
    text: draft,
    selectionStart: draft.length,
    selectionEnd: draft.length,
  });

/** Presses the keypad's decimal key with Num Lock on, on a keyboard where it types `key`. */
export async function keypadMark(key: string) {
  const event = { key, code: 'NumpadDecimal', windowsVirtualKeyCode: 110, isKeypad: true };
  await devTools.send('Input.dispatchKeyEvent', { type: 'keyDown', text: key, ...event });
  await devTools.send('Input.dispatchKeyEvent', { type: 'keyUp', ...event });
}
