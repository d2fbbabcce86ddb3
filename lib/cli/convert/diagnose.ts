// Why `imbue convert` cannot start on a file: it may have a title, or be a table of several columns.
import { excerpt } from '../../../facets/support/excerpt.js';

/** What the lines from a refused one onwards look like. */
export interface Diagnosis {
  /** Why the input is not one value a line, if it has several columns. */
  readonly severalColumns?: string;
  /** How many of the lines, without blank ones at their end, stand before the first value. */
  readonly titleLines?: number;
}

const QUOTED = /"[^"]*"/g;
/** A comma that cannot be a decimal or group mark, nor one of prose, which a space would follow. */
const COMMA_BETWEEN_CELLS =
  /\s,|[\p{L}"],\S|\S,[\p{L}",]|\d[-/.]\d+[-/.]\d{2,4},-?\d|\d,\d+[-/]\d|\.\d+,-?\d+\.|[.,]\d+,$/u;

/** Looks at a refused line and those behind it. `isValue` says whether a line would convert. */
export function diagnose(lines: readonly string[], isValue: (line: string) => boolean): Diagnosis {
  const values = lines.filter(isValue);
  const delimiters = lines
    .filter((line) => !values.includes(line))
    .flatMap((line) => delimiterOf(line) ?? []);
  if (delimiters.length > values.length) {
    const cause = `Found several columns, separated by ${nameOf(delimiters.at(-1)!)}`;
    return { severalColumns: `${cause}, but convert takes one value a line. For a table, use imbue csv` };
  }
  const isFilled = (line: string): boolean => line.trim() !== '';
  // With nothing to look at, a title is still the likeliest cause.
  if (values.length === 0) return lines.slice(1).some(isFilled) ? {} : { titleLines: 1 };
  return { titleLines: lines.slice(0, lines.indexOf(values[0]!)).findLastIndex(isFilled) + 1 };
}

function delimiterOf(line: string): string | undefined {
  const bare = line.replace(QUOTED, '""').trim();
  const delimiter = ['\t', ';', '|'].find((each) => bare.includes(each));
  return delimiter ?? (COMMA_BETWEEN_CELLS.test(bare) ? ',' : undefined);
}

function nameOf(delimiter: string): string {
  return delimiter === '\t' ? 'tabs' : excerpt(delimiter);
}
