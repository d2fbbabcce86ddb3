// Reads the German file in a process of its own, so that warming up and peak memory count as they do in use.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeGermanFile } from './german-file.js';

/** Writes a file of so many rows, which goes when the process ends, and gives a function that times a reader on it. */
export function measurerOf(rows) {
  const folder = mkdtempSync(join(tmpdir(), 'imbue-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const path = join(folder, 'german.csv');
  writeGermanFile(path, rows);
  return (reader) =>
    JSON.parse(execFileSync(process.execPath, [join(import.meta.dirname, 'read.js'), reader, path]));
}
