import { buffer } from 'node:stream/consumers';
import { writeTable } from '../../../../lib/table/index.js';

/** All that writeTable gives. */
export const written = (...args: Parameters<typeof writeTable>) => buffer(writeTable(...args));

/** The same, as text. */
export const writtenText = async (...args: Parameters<typeof writeTable>) => String(await written(...args));

/** A table of one column without a header. */
export const columnOf = (kind, values, currency?: string) => ({
  columns: [{ kind, currency }],
  rows: values.map((value) => [value]),
});
