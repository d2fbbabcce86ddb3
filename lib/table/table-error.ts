/** Why a whole table was refused. */
export type TableErrorCode =
  'not-text' | 'bad-encoding' | 'ambiguous-delimiter' | 'too-long' | 'bad-plan' | 'header-mismatch';

/** A table cannot be read, or not any further. A bad cell or row is a `Problem` instead. */
export class TableError extends Error {
  override readonly name = 'TableError';

  constructor(
    /** The cause, for programs. */
    readonly code: TableErrorCode,
    message: string,
    /** The line of the file, counted from 1, if the cause has one. The message names it too. */
    readonly line?: number,
  ) {
    super(message);
  }
}
