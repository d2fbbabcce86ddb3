// One way to use Chromium, Firefox and WebKit. Each needs only its Debian package.
import { Script } from 'node:vm';

/** What a test can do with a browser. */
export interface Driver {
  readonly name: 'Chromium' | 'Firefox' | 'WebKit';
  goto(url: string): Promise<unknown>;
  /** Runs the body of a function in the page, and gives what its promise does. */
  execute(body: string): Promise<string>;
  /** Presses chords such as `a`, `Tab` or `Control+z`. `NumpadDecimal` types a point. */
  press(chords: readonly string[]): Promise<unknown>;
  click(selector: string): Promise<unknown>;
  upload(selector: string, path: string): Promise<unknown>;
  /** Shows a text as an input method does while it composes. WebKit has no way to. */
  compose?(text: string): Promise<unknown>;
  /** Enters a text through an input method, in place of what is being composed. */
  commit(text: string): Promise<unknown>;
  close(): Promise<unknown>;
}

function isExpression(script: string): boolean {
  try {
    return Boolean(new Script(`async () => (${script})`));
  } catch {
    return false;
  }
}

/** The pages forbid `eval`, so the last of several statements is returned by rewriting it. */
function withReturn(script: string): string {
  const start = isExpression(script) ? 0 : script.lastIndexOf(';') + 1;
  return isExpression(script.slice(start))
    ? `${script.slice(0, start)} return (${script.slice(start)})`
    : script;
}

function revive(value) {
  if (value === '$undefined') return undefined;
  if (value?.$bigint) return BigInt(value.$bigint);
  if (Array.isArray(value)) return value.map(revive);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, revive(member)]));
}

/** Runs a script in the page, and gives its last value with bigints and `undefined` intact. */
export async function evaluate(driver: Driver, script: string) {
  const answer = await driver.execute(`return (async () => { ${withReturn(script)} })().then(
    (value) => JSON.stringify({ value }, (_, each) =>
      each === undefined ? '$undefined' : typeof each === 'bigint' ? { $bigint: String(each) } : each),
    (error) => JSON.stringify({ error: String(error) }))`);
  const { value, error } = JSON.parse(answer);
  if (error) throw new Error(error);
  return revive(value);
}

const PATIENCE_MS = 30_000;

/** Asks until the answer is truthy. */
export async function until<T>(what: string, ask: () => T | Promise<T>): Promise<T> {
  for (const start = Date.now(); Date.now() - start < PATIENCE_MS;) {
    const answer = await ask();
    if (answer) return answer;
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
  throw new Error(`Gave up waiting for ${what}`);
}
