import {
  accessSync,
  closeSync,
  constants,
  fstatSync,
  openSync,
  readSync,
  statSync,
  writeSync,
} from 'node:fs';
import { isatty } from 'node:tty';
import { Mode } from '../../stream/modes.js';

const FIRST_PAUSE_MS = 0.1;
const LONGEST_PAUSE_MS = 20;

/** A file descriptor that blocks, even where another process has made it non-blocking. */
export class Descriptor {
  constructor(
    readonly fd: number,
    /** Names the file in messages. */
    readonly name: string,
    /** The open mode, with `out` wherever there is `app`. */
    readonly mode: number,
    /** Whether offsets mean anything. If not, they are ignored. */
    readonly isSeekable = false,
    /** Whether it can be read, if only for its byte-order mark. */
    readonly isReadable = (mode & Mode.in) !== 0,
  ) {}

  /** Waits for some bytes, and gives their number: 0 at the end. */
  read(into: Uint8Array, offset: number): number {
    try {
      return retrying(() => readSync(this.fd, into, 0, into.length, this.isSeekable ? offset : null));
    } catch (error) {
      // This is how Windows ends a pipe.
      if (codeOf(error) === 'EOF') return 0;
      throw error;
    }
  }

  /** Writes all the bytes, and gives the offset after them. */
  write(bytes: Uint8Array, offset: number): number {
    const isPlaced = this.isSeekable && !(this.mode & Mode.app);
    for (let done = 0; done < bytes.length;) {
      done += retrying(() =>
        writeSync(this.fd, bytes, done, bytes.length - done, isPlaced ? offset + done : null),
      );
    }
    return this.isSeekable && !isPlaced ? this.size() : offset + bytes.length;
  }

  size(): number {
    return fstatSync(this.fd).size;
  }

  isTerminal(): boolean {
    return isatty(this.fd);
  }

  close(): void {
    closeSync(this.fd);
  }
}

/** Opens a file as [filebuf.members] says, or throws. */
export function openDescriptor(path: string | URL, mode: number): Descriptor {
  const effective = mode & Mode.app ? mode | Mode.out : mode;
  const flags = flagsOf(effective & ~(Mode.ate | Mode.binary));
  // Appended text must be in the encoding of the file's byte-order mark, so the start has to be read.
  const readsMark = flags === 'a' && isReadableFile(path);
  const fd = retrying(() => openSync(path, readsMark ? 'a+' : flags));
  return new Descriptor(fd, String(path), effective, fstatSync(fd).isFile(), readsMark || undefined);
}

function isReadableFile(path: string | URL): boolean {
  try {
    accessSync(path, constants.R_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The `code` of a system error, such as `EPIPE`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

function flagsOf(mode: number): string {
  const flags = new Map<number, string>([
    [Mode.in, 'r'],
    [Mode.in | Mode.out, 'r+'],
    [Mode.out, 'w'],
    [Mode.out | Mode.trunc, 'w'],
    [Mode.out | Mode.noreplace, 'wx'],
    [Mode.out | Mode.trunc | Mode.noreplace, 'wx'],
    [Mode.in | Mode.out | Mode.trunc, 'w+'],
    [Mode.in | Mode.out | Mode.trunc | Mode.noreplace, 'wx+'],
    [Mode.out | Mode.app, 'a'],
    [Mode.in | Mode.out | Mode.app, 'a+'],
  ]).get(mode);
  if (flags === undefined) throw new RangeError('A file cannot be opened in this combination of modes');
  return flags;
}

/** Repeats a call that was interrupted or would block. Node has no `poll`, so it sleeps in between. */
function retrying(call: () => number): number {
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return call();
    } catch (error) {
      if (codeOf(error) === 'EAGAIN') Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
      else if (codeOf(error) !== 'EINTR') throw error;
    }
  }
}
