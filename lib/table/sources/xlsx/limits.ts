// What keeps the time and the memory for a workbook bounded, whatever the file holds.
import { TableError } from '../../table-error.js';

const MEGABYTE = 1_000_000;

/** The file is held in memory, since its index is at its end. */
export const MAX_FILE_SIZE = 500 * MEGABYTE;
/** The unpacked bytes of a sheet. */
export const MAX_SHEET_SIZE = 2000 * MEGABYTE;
/** The unpacked bytes of the shared strings. */
export const MAX_SHARED_STRINGS_SIZE = 250 * MEGABYTE;
/** The unpacked bytes of any other part, such as the styles. */
export const MAX_PART_SIZE = 30 * MEGABYTE;
/** How many times its packed size a part may have, if it is larger than that. Sheets reach about 30. */
export const MAX_EXPANSION = 400;
/** How many shared strings there may be. */
export const MAX_SHARED_STRINGS = 5_000_000;
/** Their UTF-16 code units in all. */
export const MAX_SHARED_LENGTH = 50_000_000;
/** How many cell formats there may be. Excel allows 65,490. */
export const MAX_STYLES = 500_000;

/** The error for a workbook that is past a limit. */
export function tooLarge(what: string): TableError {
  return new TableError('too-long', `The workbook is too large: ${what}. Split it, or save it as CSV`);
}

/** A size as a message gives it. */
export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}

/** The error for a workbook that breaks its format. */
export function damaged(what: string, line?: number): TableError {
  return new TableError('not-text', `The workbook is damaged: ${what}. Save or download it again`, line);
}
