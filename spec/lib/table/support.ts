import { readTable, readTables } from '../../../lib/table/index.js';
import { locale } from '../../../lib/index.js';
import type { Row, Table, TableOptions, TableSource } from '../../../lib/table/index.js';

export const de = locale('de-DE');
export const us = locale('en-US');

/** Reads a whole table. */
export async function read(source: TableSource, options?: TableOptions) {
  return contentOf(await readTable(source, options));
}

/** Reads each table of a file. */
export async function readAll(source: TableSource, options?: TableOptions) {
  const all: Awaited<ReturnType<typeof read>>[] = [];
  for await (const table of readTables(source, options)) all.push(await contentOf(table));
  return all;
}

async function contentOf(table: Table) {
  const rows: Row[] = [];
  for await (const row of table.rows()) rows.push(row);
  return {
    table,
    rows,
    names: table.columns.map(({ name }) => name),
    kinds: table.columns.map(({ kind }) => kind),
    values: rows.map(({ values }) => values),
    problems: rows.flatMap(({ problems }) => problems),
    skipped: table.skipped.map(({ line, reason }) => `${line} ${reason}`),
  };
}

/** A decimal or a time without the zeros at the end of its fraction, so that equal values are equal texts. */
export function byValue(text: string | null) {
  return text?.replace(/(\.\d*?)0+(?=$|Z|[-+]\d\d:)/, '$1').replace(/\.(?!\d)/, '') ?? null;
}

/** Cuts text or bytes into chunks. */
export function* inChunks(whole: string | Uint8Array, size: number) {
  for (let start = 0; start < whole.length; start += size) yield whole.slice(start, start + size);
}
