import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

const MB = 1024 * 1024;

/** The jobs of memory-probe.js, each with room for its full caches and the code that it compiles. */
export const MEMORY_JOBS: Readonly<Record<string, number>> = {
  'format strings': 2 * MB,
  'option sets': 2 * MB,
  'date patterns': 2 * MB,
  'locale names': 16 * MB,
  'locales and currencies': 50 * MB,
  'locales and date styles': 50 * MB,
};

/** Runs a job over `count` distinct keys under a 128 MB heap, and gives the most bytes by which the heap grew. */
export async function heapGrowth(job: string, count: number, nodeFlags: string[] = []): Promise<number> {
  const probe = join(import.meta.dirname, 'memory-probe.js');
  const flags = ['--expose-gc', '--max-old-space-size=128', ...nodeFlags];
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, probe, job, String(count)]);
  return JSON.parse(stdout) as number;
}
