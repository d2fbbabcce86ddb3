import { getSystemErrorMap } from 'node:util';
import { FormatError } from '../../facets/errors.js';
import { countCodePoints } from '../../facets/support/text.js';
import { withFlagNames } from './flag-names.js';

/** The exit code for bad data, and for a file that cannot be read or written. */
export const EXIT_FAILURE = 1;

/** The exit code for a wrong command line. */
export const EXIT_USAGE = 2;

const MAX_ECHO = 120;

/** Ends a run with `PLACE: cause` on standard error, and no stack trace. */
export class Failure extends Error {
  constructor(
    place: string,
    cause: string,
    readonly exitCode: number = EXIT_FAILURE,
  ) {
    super(`${place}: ${cause}`);
  }
}

/** The failure for a wrong command line. */
export function usageFailure(cause: string): Failure {
  return new Failure('imbue', cause, EXIT_USAGE);
}

/** Runs what depends on the command line alone, so that whatever the library refuses is a usage error. */
export function fromArguments<T>(build: () => T, subject?: string): T {
  try {
    return build();
  } catch (error) {
    if (!isRefusal(error)) throw error;
    throw usageFailure(subject ? `${subject}: ${error.message}` : withFlagNames(error.message));
  }
}

/** Whether an error is of a class by which the library refuses options. */
export function isRefusal(error: unknown): error is Error {
  return error instanceof RangeError || error instanceof TypeError || error instanceof FormatError;
}

/** The system's words for an error, such as "no such file or directory". */
export function systemCause(error: unknown): string {
  const { errno = 0, message = 'unknown error' } = (error ?? {}) as Partial<NodeJS.ErrnoException>;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** The failure for a file that cannot be opened or read. */
export function readFailure(name: string, error: unknown): Failure {
  return new Failure('imbue', `Cannot read ${echo(name) || '""'}: ${systemCause(error)}`);
}

/** An argument as a message repeats it: visible, and without its middle if it is long. */
export function echo(argument: string): string {
  const characters = [...visible(argument)];
  if (characters.length > MAX_ECHO) characters.splice(MAX_ECHO / 2, characters.length - MAX_ECHO, '…');
  return characters.join('');
}

/** The column of a code unit, in characters from 1. */
export function columnOf(text: string, index: number): number {
  return countCodePoints(text, 0, Math.min(index, text.length)) + 1;
}

/** Spells out control characters, bidi marks and every space but the plain one, as in `<U+00A0>`. */
export function visible(text: string): string {
  return text.replace(
    /(?! )[\p{C}\p{Z}]/gu,
    (character) => `<U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}>`,
  );
}
