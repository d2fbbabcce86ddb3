// Firefox, through its built-in Marionette server, since Debian has no geckodriver.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from './driver.js';
import type { Driver } from './driver.js';
import { ELEMENT, keyActions, start, stop } from './webdriver.js';

const PREFERENCES = {
  // Any free port, which Firefox then writes into the profile.
  'marionette.port': 0,
  // Firefox's own services stay off the network.
  'network.dns.disabled': true,
  'network.proxy.type': 0,
  'dom.ipc.processPrelaunch.enabled': false,
};

/** Marionette frames each JSON message as its length in bytes, a colon and the message. */
function marionette(port: number) {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true });
  const waiting = new Map();
  let received = Buffer.alloc(0);
  let lastId = 0;
  socket.on('data', (chunk) => {
    received = Buffer.concat([received, chunk]);
    for (let colon; (colon = received.indexOf(':')) > 0;) {
      const end = colon + 1 + Number(received.subarray(0, colon));
      if (received.length < end) return;
      // A response is [1, id, error, result]. The greeting is an object.
      const { 1: id, 2: error, 3: result } = JSON.parse(received.subarray(colon + 1, end).toString());
      received = received.subarray(end);
      if (error) waiting.get(id).reject(new Error(error.message));
      else waiting.get(id)?.resolve(result?.value);
    }
  });
  const send = (command: string, parameters = {}) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, { resolve, reject });
      const message = JSON.stringify([0, lastId, command, parameters]);
      socket.write(`${Buffer.byteLength(message)}:${message}`);
    });
  return { socket, send };
}

/** Starts `$FIREFOX`, or `firefox-esr`. */
export async function firefox(): Promise<Driver> {
  const profile = mkdtempSync(join(tmpdir(), 'imbue-firefox-'));
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});`);
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  // System access is for the input method, which WebDriver has no command for.
  const flags = [
    '--headless',
    '--marionette',
    '--remote-allow-system-access',
    '--no-remote',
    '--profile',
    profile,
  ];
  const browser = await start(process.env.FIREFOX || 'firefox-esr', flags, {
    env: { ...process.env, HOME: profile },
  });
  const portFile = join(profile, 'MarionetteActivePort');
  const { socket, send } = marionette(
    await until('Firefox', () => (existsSync(portFile) ? Number(readFileSync(portFile, 'utf8')) : 0)),
  );
  await send('WebDriver:NewSession');

  const find = async (value) =>
    (await send('WebDriver:FindElement', { using: 'css selector', value }))[ELEMENT];
  async function useInputMethod(calls: string, text: string) {
    const script = `const [text] = arguments;
      const method = (window.inputMethod ??= Cc['@mozilla.org/text-input-processor;1'].createInstance(Ci.nsITextInputProcessor));
      method.beginInputTransactionForTests(window);
      ${calls}`;
    await send('Marionette:SetContext', { value: 'chrome' });
    await send('WebDriver:ExecuteScript', { script, args: [text] });
    await send('Marionette:SetContext', { value: 'content' });
  }
  return {
    name: 'Firefox',
    goto: (url) => send('WebDriver:Navigate', { url }),
    execute: (script) => send('WebDriver:ExecuteScript', { script, args: [] }),
    press: (chords) => send('WebDriver:PerformActions', keyActions(chords)),
    click: async (selector) => send('WebDriver:ElementClick', { id: await find(selector) }),
    upload: async (selector, text) => send('WebDriver:ElementSendKeys', { id: await find(selector), text }),
    compose: (text) =>
      useInputMethod(
        `method.setPendingCompositionString(text);
        method.appendClauseToPendingComposition(text.length, method.ATTR_RAW_CLAUSE);
        method.setCaretInPendingComposition(text.length);
        method.flushPendingComposition();`,
        text,
      ),
    commit: (text) => useInputMethod('method.commitCompositionWith(text);', text),
    async close() {
      socket.destroy();
      await stop(browser);
      rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}
