// Cuts a sample into blocks at each new header, and tells the tables among them from blocks of metadata.
import { MAX_MARGIN_LINES } from '../limits.js';
import { findStart, isRow } from './header.js';
import type { Start } from './header.js';
import type { Line } from './line.js';
import { isValue } from './look.js';
import { firstTitle, opensTable } from './next-table.js';
import type { TableAbove } from './next-table.js';
import { profileOf } from './profile.js';
import { totalLabelIn } from './totals.js';

/** Lines under one header. Its indexes count from the start of the sample. */
export interface Block extends Start {
  readonly end: number;
  /** How many of its lines have the values of a row, and how many cells these usually fill. */
  readonly rows: number;
  readonly filled: number;
  /** How many rows have a date and a number, as a summary's lines have not. */
  readonly entries: number;
}

/** How many lines of a block show what it looks like. */
const PROFILE_LINES = 50;
/** So many entries make a table without a header. */
const MIN_HEADERLESS_ENTRIES = 3;

function tableOf(lines: readonly Line[]): TableAbove {
  const { header } = findStart(lines);
  const names = header === undefined ? undefined : lines[header]!.cells.map((cell) => cell.trim());
  return { profile: profileOf(lines), used: Math.max(...lines.map(({ used }) => used)), names };
}

/** The index at which the block that starts at `start` ends. */
function endOfBlock(lines: readonly Line[], start: number): number {
  let settled: TableAbove | undefined;
  let followsValues = false;
  for (let i = start + 1; i < lines.length; i++) {
    const above = (): TableAbove =>
      i - start < PROFILE_LINES
        ? tableOf(lines.slice(start, i))
        : (settled ??= tableOf(lines.slice(start, start + PROFILE_LINES)));
    const title = firstTitle(lines, i);
    // Words under words are more titles, or a header's further lines.
    followsValues ||= lines[i - 1]!.hasValue;
    const mayOpen = followsValues || (lines[title]!.followsGap && title > start + 1);
    if (mayOpen && title > start && opensTable(lines, i, above)) return title;
    if (followsValues && !lines[i]!.hasValue && i > start + 1 && settled && lines[i]!.hasNames(settled.names))
      followsValues = false;
  }
  return lines.length;
}

function blockAt(lines: readonly Line[], start: number, hasHeader: boolean | undefined): Block {
  const end = hasHeader === false ? lines.length : endOfBlock(lines, start);
  const own = lines.slice(start, Math.min(end, start + MAX_MARGIN_LINES));
  const { header, body } = findStart(own, hasHeader);
  const profile = profileOf(own);
  const rows = own.slice(body).filter((line) => line.filled >= profile.filled || isRow(line, profile));
  const entries = rows.filter(
    (line) =>
      line.looks.includes('date') && line.looks.includes('number') && !line.hasCaption && !totalLabelIn(line),
  );
  return {
    header: header === undefined ? undefined : start + header,
    body: start + body,
    end,
    rows: rows.length + (end - start - own.length),
    filled: profile.filled,
    entries: entries.length,
  };
}

/** Whether a block is a table of its own, and not metadata about the next. */
function isTable(block: Block, next: Block, lines: readonly Line[]): boolean {
  const { header, rows, filled, entries } = block;
  if (header === undefined)
    return entries >= MIN_HEADERLESS_ENTRIES || (filled >= next.filled && rows > next.rows);
  if (filled < 2 || rows === 0) return false;
  const isApart = lines[block.end]!.followsGap;
  if (rows > 1) return isApart || filled > 2 || entries > 0 || rows > next.rows;
  // Two lines of captions and their values look like a header and a row, but do not name the columns of values.
  const nextNames = next.header === undefined ? [] : lines[next.header]!.cells;
  const valueNames = lines[block.body]!.looks.flatMap((look, i) =>
    isValue(look) ? lines[header]!.text(i) : [],
  );
  const sharesNames =
    valueNames.length > 0 && valueNames.every((name) => name !== '' && nextNames.includes(name));
  return isApart ? filled > 2 || entries > 0 || sharesNames : entries > 0 && sharesNames;
}

/** The tables in a sample, in order. There is one at least. */
export function* tablesIn(lines: readonly Line[], hasHeader: boolean | undefined): Generator<Block, void> {
  let block = blockAt(lines, 0, hasHeader);
  while (block.end < lines.length) {
    const next = blockAt(lines, block.end, hasHeader);
    if (isTable(block, next, lines)) yield block;
    block = next;
  }
  yield block;
}

/** The first table of dated entries, unless a larger one comes before it. Without one, the largest. `above` are those before it. */
export function mainTable(tables: Iterable<Block>): Block & { readonly above: readonly Block[] } {
  const sizeOf = ({ rows, filled }: Block): number => (rows + 1) * filled ** 2;
  let main: Block | undefined;
  const seen: Block[] = [];
  for (const table of tables) {
    seen.push(table);
    if (
      main === undefined ||
      sizeOf(table) >= sizeOf(main) ||
      (table.entries > 0 && table.filled > main.filled)
    )
      main = table;
    if (main.entries > 1) break;
  }
  return { ...main!, above: seen.slice(0, seen.indexOf(main!)) };
}
