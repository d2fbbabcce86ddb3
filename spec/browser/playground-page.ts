// Serves the playground to a browser, for the tests of one file.
import test from 'ava';
import type { ExecutionContext } from 'ava';
import type { Page } from 'playwright-core';
import { playgroundFiles, serve } from '../../examples/playground/server.js';
import { launch, open } from './chromium.js';

const files = await playgroundFiles();
export const { server, url } = await serve(files);
const browser = await launch();

test.after.always(async () => {
  await browser.close();
  server.close();
});

/** A test of the playground, which also fails on any error or violation in the page. */
export function onPage(title: string, steps: (t: ExecutionContext, page: Page) => Promise<void>): void {
  test.serial(title, async (t) => {
    const { page, problems } = await open(browser, url);
    await steps(t, page);
    await page.close();
    t.deepEqual(problems, []);
  });
}

/** Serves a page that only runs a script, under the playground's policy. */
export function openScript(name: string, script: string): ReturnType<typeof open> {
  files.set(`/${name}.js`, script);
  files.set(`/${name}`, `<link rel="icon" href="icon.svg"><script type="module" src="${name}.js"></script>`);
  return open(browser, url + name);
}
