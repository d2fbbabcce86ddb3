// WebKitGTK, through its WebDriver server. It has no headless mode, so it gets a virtual display.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { until } from './driver.js';
import type { Driver } from './driver.js';
import { ELEMENT, keyActions, start, stop } from './webdriver.js';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts `WebKitWebDriver`. */
export async function webkit(): Promise<Driver> {
  const screen = await start('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [display] = await once(screen.stdout, 'data');
  const port = await freePort();
  const env = {
    ...process.env,
    DISPLAY: `:${Number(display)}`,
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    NO_AT_BRIDGE: '1',
  };
  const server = await start('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], { env });

  let base = `http://127.0.0.1:${port}`;
  async function send(path: string, parameters = {}, method = 'POST') {
    const response = await fetch(base + path, { method, body: JSON.stringify(parameters) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  await until('WebKitWebDriver', () => fetch(`${base}/status`).catch(() => false));
  base += `/session/${(await send('/session', { capabilities: {} })).sessionId}`;

  const execute = (script) => send('/execute/sync', { script, args: [] });
  const find = async (value) =>
    `/element/${(await send('/element', { using: 'css selector', value }))[ELEMENT]}`;
  return {
    name: 'WebKit',
    async goto(url) {
      await execute('window.isOldPage = true');
      await send('/url', { url });
      // The command may return before the page's modules have run.
      await until(url, () => execute(`return !window.isOldPage && document.readyState === 'complete'`));
    },
    execute,
    press: (chords) => send('/actions', keyActions(chords)),
    click: async (selector) => send(`${await find(selector)}/click`),
    upload: async (selector, text) => send(`${await find(selector)}/value`, { text }),
    // GTK's own input method composes one character from its code point.
    commit: (text) =>
      send(
        '/actions',
        keyActions(
          [...text].flatMap((each) => ['Control+Shift+u', ...each.codePointAt(0).toString(16), ' ']),
        ),
      ),
    async close() {
      await send('', {}, 'DELETE');
      await stop(server);
      await stop(screen);
    },
  };
}
