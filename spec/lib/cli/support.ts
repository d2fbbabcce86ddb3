import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import { IStringStream, OStringStream } from 'imbue-js';
import type { StreamBuf } from 'imbue-js';
import { run } from '../../../lib/cli/program.js';

/** A folder that lasts for one spec file. */
export const folder = mkdtempSync(join(tmpdir(), 'imbue-cli-'));
test.after.always(() => rmSync(folder, { recursive: true }));

let files = 0;

/** Writes a new file, and gives its path. */
export function fileOf(content: string | Uint8Array): string {
  const path = join(folder, `${files++}.txt`);
  writeFileSync(path, content);
  return path;
}

/** Runs the command in this process. `words` are split at spaces, and `rest` is passed as it is. */
export function imbue(words: string, rest: readonly string[] = [], stdin: string | StreamBuf = '') {
  const [out, err] = [new OStringStream(), new OStringStream()];
  const input = typeof stdin === 'string' ? new IStringStream(stdin).rdbuf()! : stdin;
  const status = run([...words.split(' ').filter(Boolean), ...rest], { input, out, err });
  return { status, out: out.str(), err: err.str() };
}

/** Runs `imbue convert` on standard input. */
export function convert(words: string, stdin: string | StreamBuf) {
  return imbue(`convert ${words}`, [], stdin);
}

/** Runs `imbue csv` or `imbue inspect` in this process. Standard input is one chunk, or several. */
export async function table(words: string | string[], stdin: string | Uint8Array | string[] = '', more = {}) {
  const [out, err] = [new OStringStream(), new OStringStream()];
  const bytes = (Array.isArray(stdin) ? stdin : [stdin]).map((chunk) => Buffer.from(chunk));
  const io = { input: new IStringStream('').rdbuf()!, bytes, out, err, ...more };
  const status = await run(Array.isArray(words) ? words : words.split(' ').filter(Boolean), io);
  return { status, out: out.str(), err: err.str() };
}

/** What a run that succeeds with these lines gives. */
export function printed(...lines: string[]) {
  return { status: 0, out: lines.map((line) => `${line}\n`).join(''), err: '' };
}
