import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';

const folder = mkdtempSync(join(tmpdir(), 'imbue-files-'));
test.after.always(() => rmSync(folder, { recursive: true }));

let files = 0;

/** A path that is removed after the tests. The file exists if it is given content. */
export function fileOf(content?: string | Uint8Array): string {
  const path = join(folder, String(files++));
  if (content !== undefined) writeFileSync(path, content);
  return path;
}
