// A user's project outside the checkout, in which the package is installed and tried.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { ENTRY_POINTS } from '../entry-points.js';
import { writeFile } from '../files.js';

/** A folder for the project and the tarball, which the caller removes. */
export const SCRATCH = mkdtempSync(join(tmpdir(), 'imbue-package-'));
/** The project's folder. */
export const PROJECT = join(SCRATCH, 'project');
/** What a user can import. */
export const SPECIFIERS = ENTRY_POINTS.map(({ specifier }) => specifier);

/** Writes a file of the project, and gives its path. */
export function write(file: string, text: string): string {
  writeFile(join(PROJECT, file), text);
  return join(PROJECT, file);
}

/** Gives the project one of our development dependencies, as if its user had installed it. */
export function linkPackage(name: string): void {
  const path = join(PROJECT, 'node_modules', name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(resolve('node_modules', name), path);
}

/** Runs a command, and gives its output. The development tools are on the PATH that "npm run" sets. */
export function run(command: string, args: string[], { cwd = PROJECT, input = '' } = {}): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, input, encoding: 'utf8' });
  if (status !== 0) throw error ?? new Error(`${command} failed:\n${stdout}${stderr}`);
  return stdout;
}
