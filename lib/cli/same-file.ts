// Output that goes to the input is read again without end, or has emptied the file before the run starts.
import { fstatSync, statSync } from 'node:fs';
import { Failure } from './failure.js';

/** A path or a file descriptor. */
export type FileName = string | number;

/** What tells a regular file from all others. A terminal or a pipe may well be both input and output. */
function identityOf(file: FileName): string | undefined {
  try {
    const stats =
      typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
    return stats.isFile() && stats.ino !== 0n ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    // Opening it will say what is wrong.
    return undefined;
  }
}

/** Refuses to go on if the output is the input, under any name. */
export function requireDifferentFiles(
  name: string,
  input: FileName | undefined,
  output: FileName | undefined,
): void {
  const identity = input === undefined ? undefined : identityOf(input);
  if (identity === undefined || output === undefined || identity !== identityOf(output)) return;
  throw new Failure(
    name,
    'The output is the same file as the input, which > empties before it is read. Write to another file',
  );
}
