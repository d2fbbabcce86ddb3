import { Mode } from '../../stream/modes.js';
import { Descriptor } from './descriptor.js';

/** A writer that may have output left to flush. */
interface BufferedWriter {
  /** Names the file in messages. */
  readonly name: string;
  /** The first write that failed, unless the program has cleared that. */
  readonly fault: { readonly error: unknown } | undefined;
  /** Writes all that is held, or throws. */
  finish(): void;
}

let writers: Set<BufferedWriter> | undefined;

/**
 * Whether `exit` listeners are running, so that one which is added now would never be called. Node has no public
 * way to tell, short of adding a listener on import, which would cost every program that never writes.
 */
export function isExiting(): boolean {
  return (process as { _exiting?: boolean })._exiting === true;
}

/** Has a writer finished at exit, unless it is released first. */
export function finishAtExit(writer: BufferedWriter): void {
  if (!writers) {
    writers = new Set();
    process.on('exit', () => writers?.forEach((each) => finishOrReport(each)));
  }
  writers.add(writer);
}

/** Undoes {@link finishAtExit}. */
export function release(writer: BufferedWriter): void {
  writers?.delete(writer);
}

/** Makes a failure known when no code is left to look at a stream's state. */
export function reportLostOutput(name: string, error: unknown): void {
  if (!isFailing()) process.exitCode = 1;
  const message = `Output to ${name} was lost: ${error instanceof Error ? error.message : String(error)}\n`;
  try {
    new Descriptor(2, 'standard error', Mode.out).write(Buffer.from(message), 0);
  } catch {
    // Standard error has failed too, which leaves the exit code.
  }
}

function isFailing(): boolean {
  return Number(process.exitCode ?? 0) !== 0;
}

function finishOrReport(writer: BufferedWriter): void {
  try {
    writer.finish();
    // A program that exits with an error code has presumably reported an earlier loss itself.
    if (writer.fault && !isFailing()) reportLostOutput(writer.name, writer.fault.error);
  } catch (error) {
    reportLostOutput(writer.name, error);
  }
}
