// Finds what stands between the cells.
import { excerpt } from '../../../../facets/support/excerpt.js';
import type { Locale } from '../../../../locales/locale.js';
import { numberFormat } from '../../../everyday/number-format.js';
import { TableError } from '../../table-error.js';
import { linesOf } from '../source.js';
import type { SourceRecord, ValueDetector } from '../source.js';
import { recordsOf } from './splitter.js';
import type { Newline } from './splitter.js';

/** Those that are rare within cells come first, and win a tie. */
const DELIMITERS: readonly string[] = ['\t', ';', '|', ','];
/** How many lines each delimiter is tried on. */
const TRIAL_LINES = 200;
/** The share of lines that must each be one value, for their commas to be marks within it. */
const NEARLY_ALL = 0.9;

interface Split {
  readonly delimiter: string;
  /** Those that are not blank. */
  readonly records: readonly SourceRecord[];
  /** Those with the usual number of cells, which is two or more. */
  readonly alike: readonly SourceRecord[];
  /** How much of their text lies in cells that look like numbers or dates. The wrong delimiter leaves little. */
  readonly valueLength: number;
}

/** The delimiter that Excel's first line `sep=;` names. */
export function declaredDelimiter(text: string): string | undefined {
  return /^"?sep=([^"\r\n])"?[\t;,]*(?:[\r\n]|$)/i.exec(text)?.[1];
}

function filledIn({ cells }: SourceRecord): number {
  return cells.filter((cell) => cell.trim() !== '').length;
}

/** The usual number of cells. Full records weigh far more, so that a few rows outvote many titles. */
function usualWidth(records: readonly SourceRecord[]): number | undefined {
  const weights = new Map<number, number>();
  for (const record of records) {
    weights.set(record.cells.length, (weights.get(record.cells.length) ?? 0) + filledIn(record) ** 2);
  }
  return [...weights].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function splitBy(delimiter: string, text: string, newline: Newline, detector: ValueDetector): Split {
  const records = recordsOf(text, delimiter, newline).filter((record) => filledIn(record) > 0);
  const divided = records.filter(({ cells, fault }) => cells.length > 1 && !fault);
  const width = usualWidth(divided);
  const alike = divided.filter(({ cells }) => cells.length === width);
  const values = divided.flatMap(({ cells }) => cells.filter((cell) => detector.isValue(cell)));
  return {
    delimiter,
    records,
    alike,
    valueLength: values.reduce((sum, cell) => sum + cell.trim().length, 0),
  };
}

function scoreOf({ alike, valueLength }: Split): number {
  return valueLength + alike.length;
}

/** Whether most lines stand in blocks, between blank lines, whose lines under any titles have one width. */
function hasEvenBlocks({ records }: Split): boolean {
  const blocks: number[][] = [];
  let nextLine = 0;
  for (const { line, lineCount, cells } of records) {
    if (line > nextLine) blocks.push([]);
    const widths = blocks.at(-1)!;
    if (cells.length > 1 || widths.length > 0) widths.push(cells.length);
    nextLine = line + lineCount;
  }
  const even = blocks.filter((widths) => widths.length > 1 && new Set(widths).size === 1);
  return even.flat().length > records.length / 2;
}

/** Whether the lines are such as `1,5` and `1,234.50`, under a header of one cell. */
function isOneColumnWithCommas(
  { records, alike }: Split,
  detector: ValueDetector,
  hint: Locale | undefined,
): boolean {
  const lines = records.map((record) => linesOf(record)[0]!);
  const start = lines.findIndex((line) => detector.isValue(line));
  const above = records[start - 1];
  if (start < 0 || above?.cells.length === alike[0]!.cells.length) return false;
  const values = lines.slice(start);
  const kind = detector.kindOf(values);
  if (kind === 'text') return false;
  if (above || alike.length < values.length * NEARLY_ALL || kind !== 'number') return true;
  if (hint && !values.every((line) => numberFormat(hint).tryParseExact(line).ok)) return false;
  const { line } = alike[0]!;
  const message = `Line ${line}, ${excerpt(linesOf(alike[0]!)[0]!)}, may be one number or several cells. Give the delimiter option: "," for several, or ";" for one`;
  throw new TableError('ambiguous-delimiter', message, line);
}

/** The delimiter of a table that starts with `head`. A table of one column gets one that it does not use. */
export function findDelimiter(
  head: string,
  newline: Newline,
  detector: ValueDetector,
  hint: Locale | undefined,
): string {
  const text = head.split(newline, TRIAL_LINES).join(newline);
  const used = DELIMITERS.filter((delimiter) => text.includes(delimiter));
  // A quote opens a cell only right after the delimiter, so the space in `"a", "b"` has to be part of it.
  const isSpaced = (each: string): boolean =>
    text.includes(`${each} "`) && !new RegExp(`[${each}][^ \\r\\n]`).test(text.replace(/"[^"]*"/g, '"'));
  const spaced = used.filter(isSpaced).map((each) => `${each} `);
  const splits = [...used, ...spaced].map((delimiter) => splitBy(delimiter, text, newline, detector));
  const [best] = splits.sort(
    (a, b) => scoreOf(b) - scoreOf(a) || +spaced.includes(b.delimiter) - +spaced.includes(a.delimiter),
  );
  if (best === undefined || best.alike.length === 0) return best?.records.length === 0 ? best.delimiter : ',';

  const isRare =
    best.valueLength === 0 &&
    best.alike.length <= best.records.length / 2 &&
    best.alike[0] !== best.records[0] &&
    !hasEvenBlocks(best);
  const isOneColumn = isRare || (best.delimiter === ',' && isOneColumnWithCommas(best, detector, hint));
  if (!isOneColumn) return best.delimiter;
  return [',', ';', '\t', '|'].find((delimiter) => !used.includes(delimiter)) ?? best.delimiter;
}
