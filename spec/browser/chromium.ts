import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import type { Browser, Page } from 'playwright-core';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Starts `$CHROMIUM`, or the Chromium on the PATH. */
export function launch(): Promise<Browser> {
  const candidates = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => [join(folder, 'chromium'), join(folder, 'chromium-browser')]);
  const executablePath = process.env.CHROMIUM || candidates.find((path) => existsSync(path));
  if (!executablePath)
    throw new Error('Found no chromium on the PATH: install it, or set CHROMIUM to its path');
  return chromium.launch({ executablePath, args: QUIET });
}

/** Opens a page, and gathers its errors, failed requests and violations of the policy. */
export async function open(browser: Browser, url: string): Promise<{ page: Page; problems: string[] }> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  // A violation that the page catches leaves no other trace.
  await page.addInitScript(
    "addEventListener('securitypolicyviolation', (event) => console.error(`Violated ${event.violatedDirective}`))",
  );
  await page.goto(url);
  return { page, problems };
}
