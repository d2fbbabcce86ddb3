// Finds where the titles end, and which line is the header. A line that could be a row is one.
import { roleOfName } from '../columns/names.js';
import type { Line } from './line.js';
import { isStatus, isUnit, isValue } from './look.js';
import { fitOf, profileOf, valueColumnsIn } from './profile.js';
import type { Profile } from './profile.js';

/** Where a table starts, as indexes into its lines. */
export interface Start {
  readonly header: number | undefined;
  /** The first line after the titles and the header's lines. */
  readonly body: number;
}

/** A line that is narrower than this share of the rows is a title, unless it names every column of values. */
const MIN_HEADER_WIDTH = 2 / 3;
/** How far down a line's texts are looked for. */
const RECURRENCE_LINES = 30;

/** Whether a line may name the columns: it has no values, and labels over a share of those that have. */
export function isHeading(line: Line, profile: Profile, share = 1 / 2): boolean {
  const { values, marks, labels } = fitOf(line, profile);
  const { filled } = profile;
  // One word at the left is a title, unless the table has one column.
  const isWide =
    line.filled >= filled / 2 &&
    (line.cells.length >= filled * MIN_HEADER_WIDTH || labels.length === valueColumnsIn(profile)) &&
    (line.used > 1 || filled === 1);
  const isNamed = labels.length > marks && labels.length >= valueColumnsIn(profile) * share;
  return values === 0 && isNamed && isWide && !line.hasCaption;
}

/** Whether a line has the values that a row has. */
export function isRow(line: Line, profile: Profile): boolean {
  const { values, labels } = fitOf(line, profile);
  const isWide = line.filled > profile.filled / 2 && line.cells.length > profile.width / 2;
  return values > 0 && values >= labels.length && isWide && !line.hasCaption;
}

/** Whether a line under a header belongs to it: a rule, units, or notes that lack all that a row has. */
export function isSubheading(line: Line, profile: Profile): boolean {
  const { values, marks, labels, isSequence } = fitOf(line, profile);
  if (line.isRule) return true;
  if (values > 0 || labels.length === 0 || isSequence || labels.some(isStatus)) return false;
  if (labels.every(isUnit) && (marks === 0 || line.filled === labels.length + marks)) return true;
  const startsWithLabel = profile.width > 1 && isValue(profile.columns[0]?.look) && line.looks[0] === 'words';
  return line.filled === labels.length && (labels.length > 1 || startsWithLabel);
}

/** Whether a text of a line comes again lower in its column, as no column's name does. */
function recurs(lines: readonly Line[], index: number): boolean {
  const { cells, looks } = lines[index]!;
  const others = lines
    .slice(index + 1, index + RECURRENCE_LINES)
    .filter((line) => line.cells.join() !== cells.join());
  return cells.some((cell, i) => looks[i] !== 'blank' && others.some((line) => line.cells[i] === cell));
}

/** Whether the words of two lines start with capitals in the same columns. */
export function haveSameCase(line: Line, names: readonly string[]): boolean {
  const differ = (one: string, other: string): boolean => /^\p{Lu}/u.test(one) && /^\p{Ll}/u.test(other);
  return !names.some((name, i) => differ(name, line.text(i)) || differ(line.text(i), name));
}

/** Whether a heading is the header in place of one above it, which is then a title. Else it is a row, or units. */
function outranks(lines: readonly Line[], index: number, above: number, profile: Profile): boolean {
  const [line, rival] = [lines[index]!, lines[above]!];
  const { labels, names, isSequence } = fitOf(line, profile);
  if (names.length === 0) return false;
  if (line.filled > rival.filled) return true;
  const isApart = lines.slice(above + 1, index + 1).some(({ followsGap }) => followsGap);
  if (isSequence || recurs(lines, index) || (line.filled < rival.filled && !isApart)) return false;
  if (names.some((name) => roleOfName(name) !== undefined)) return true;
  const hasUnits = labels.filter(isUnit).length > 1;
  return (isApart || (names.length > 1 && !hasUnits)) && !line.hasValue && haveSameCase(line, rival.cells);
}

/** With only words to go by, the first full line is the header, unless it is like the rest. */
function startOfWords(lines: readonly Line[], { filled, width }: Profile, hasHeader?: boolean): Start {
  const isFull = (line: Line): boolean =>
    line.filled > filled / 2 && line.cells.length >= width - 1 && !line.hasCaption;
  const first = Math.max(0, lines.findIndex(isFull));
  return (hasHeader ?? !recurs(lines, first))
    ? { header: first, body: first + 1 }
    : { header: undefined, body: first };
}

/** Without a header, the lines just above the first sound row are rows too if they have a row's cells. */
function firstOfBody(lines: readonly Line[], firstRow: number, profile: Profile): number {
  const couldBeRow = (line: Line): boolean => {
    const { values, marks, labels } = fitOf(line, profile);
    const isFull = Math.abs(line.cells.length - profile.width) <= 1 && line.filled >= profile.filled;
    const isSparse = line.cells.length === profile.width && values + marks > 0 && labels.length === 0;
    return (isFull || isSparse) && !line.hasCaption;
  };
  let body = firstRow;
  while (body > 0 && !lines[body]!.followsGap && couldBeRow(lines[body - 1]!)) body--;
  return body;
}

/** Finds the start among the lines of one table. `hasHeader` holds if it is given. */
export function findStart(lines: readonly Line[], hasHeader?: boolean): Start {
  const profile = profileOf(lines);
  const firstRow = lines.findIndex((line) => isRow(line, profile));
  if (firstRow < 0) return startOfWords(lines, profile, hasHeader);
  let header: number | undefined;
  for (let i = 0; i < firstRow && hasHeader !== false; i++) {
    if (isHeading(lines[i]!, profile) && (header === undefined || outranks(lines, i, header, profile)))
      header = i;
  }
  if (header === undefined) {
    const body = firstOfBody(lines, firstRow, profile);
    const { values, marks } = fitOf(lines[body]!, profile);
    const isHeader = hasHeader ?? (values + marks === 0 && !recurs(lines, body));
    return isHeader ? { header: body, body: body + 1 } : { header: undefined, body };
  }
  let body = header + 1;
  while (body < firstRow && isSubheading(lines[body]!, profile)) body++;
  return { header, body };
}
