// Chromium, through the DevTools protocol.
import { launch } from '../chromium.js';
import type { Driver } from './driver.js';

/** Playwright's own keypad has Num Lock off. */
const KEYPAD_POINT = { key: '.', code: 'NumpadDecimal', windowsVirtualKeyCode: 110, isKeypad: true };

/** Starts `$CHROMIUM`, or the Chromium on the PATH. */
export async function chromium(): Promise<Driver> {
  const browser = await launch();
  const page = await browser.newPage();
  const devTools = await page.context().newCDPSession(page);
  async function press(chord: string) {
    if (chord !== 'NumpadDecimal') return page.keyboard[/^\w\w/.test(chord) ? 'press' : 'type'](chord);
    await devTools.send('Input.dispatchKeyEvent', { type: 'keyDown', text: '.', ...KEYPAD_POINT });
    await devTools.send('Input.dispatchKeyEvent', { type: 'keyUp', ...KEYPAD_POINT });
  }
  return {
    name: 'Chromium',
    goto: (url) => page.goto(url),
    execute: (body) => page.evaluate(`(() => { ${body} })()`),
    async press(chords) {
      for (const chord of chords) await press(chord);
    },
    click: (selector) => page.click(selector),
    upload: (selector, path) => page.setInputFiles(selector, path),
    compose: (text) =>
      devTools.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    commit: (text) => page.keyboard.insertText(text),
    close: () => browser.close(),
  };
}
