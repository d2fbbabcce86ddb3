import { Mode } from '../../stream/modes.js';
import { Descriptor } from '../files/descriptor.js';

/** What may hold output back. */
interface Holder {
  /** Names the file in messages. */
  readonly name: string;
  /** The first write that failed, unless the program has cleared that. */
  readonly fault: { readonly error: unknown } | undefined;
  /** Writes all that is held, or throws. */
  finish(): void;
}

let holders: Set<Holder> | undefined;

/** Whether `exit` listeners are running. One that is added now would never be called. */
export function isExiting(): boolean {
  return (process as { _exiting?: boolean })._exiting === true;
}

/** Has a holder finished at exit, unless it is released first. */
export function finishAtExit(holder: Holder): void {
  if (!holders) {
    holders = new Set();
    process.on('exit', () => holders?.forEach((each) => finishAloud(each)));
  }
  holders.add(holder);
}

/** Undoes {@link finishAtExit}. */
export function release(holder: Holder): void {
  holders?.delete(holder);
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

function finishAloud(holder: Holder): void {
  try {
    holder.finish();
    // A program that fails has its own say about an earlier loss.
    if (holder.fault && !isFailing()) reportLostOutput(holder.name, holder.fault.error);
  } catch (error) {
    reportLostOutput(holder.name, error);
  }
}
