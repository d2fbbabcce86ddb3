import type { Row } from '../table.js';
import { piecesOf } from './writer.js';
import type { OutputColumn, TextWriter } from './writer.js';

/**
 * Writes an object a line. Values are strings, which no reader rounds, or `null`. An amount in a column of
 * several currencies is `{ "amount": "-12.50", "currency": "SEK" }`.
 */
export function jsonLinesWriter(columns: readonly OutputColumn[]): TextWriter {
  const keyAt = keysOf(columns);
  const writers = columns.map(({ currencies }) => (amount: string | null, row: Row) => {
    const currency = amount === null ? undefined : currencies.tagOf(row);
    return JSON.stringify(currency === undefined ? amount : { amount, currency });
  });
  return {
    head: '',
    // An object would move names such as "2031" to the front.
    row: (row) =>
      `{${piecesOf(row, writers, (text) => JSON.stringify(text))
        .map((piece, index) => `${keyAt(index)}:${piece}`)
        .join()}}\n`,
  };
}

/** A key for each place in a row, no two alike: `Amount`, `Amount 2`, or `Column 3` where there is no name. */
function keysOf(columns: readonly OutputColumn[]): (index: number) => string {
  const names = new Set(columns.map(({ name }) => name));
  const taken = new Set<string>();
  const keyOf = (index: number): string => {
    const own = columns[index]?.name;
    const stem = own || `Column ${index + 1}`;
    let key = stem;
    for (let n = 2; taken.has(key) || (key !== own && names.has(key)); n++) key = `${stem} ${n}`;
    taken.add(key);
    return JSON.stringify(key);
  };
  const keys: string[] = [];
  return (index) => (keys[index] ??= keyOf(index));
}
