// Finds where the titles end, and which record is the header.
import { isBlank, isValue } from '../cells/cell-text.js';
import type { TextRecord } from '../sources/csv/records.js';
import { findMainTable, hasValue } from './main-table.js';
import type { MainTable } from './main-table.js';
import { filledIn, followsGap, hasCaption, isRule, Profile, usedIn } from './profile.js';
import type { Cells, Fit } from './profile.js';

/** Where a table starts, as indexes into its records. */
export interface Start {
  readonly header: number | undefined;
  /** The first record after the titles and the header's lines. */
  readonly body: number;
}

interface Line extends Fit {
  readonly cells: Cells;
  /** The cells as one text, by which a repeated line is known. */
  readonly text: string;
  readonly filled: number;
  /** Whether a blank line stands before it. */
  readonly followsGap: boolean;
}

/** A header a little narrower than its rows shows that they are damaged. One much narrower is a title. */
const MIN_HEADER_WIDTH = 2 / 3;
/** A summary above the table has no more rows than this. */
const MAX_SUMMARY_ROWS = 2;
/** How far down a line's texts are looked for. */
const RECURRENCE_LINES = 30;

/** Such as `x`, `[c]` and `(D)`, which stand for a withheld figure. */
const MARK = /^(?:\p{Ll}|X|[([]\p{L}{1,2}[)\]])$/u;

class HeaderSearch {
  readonly #main: MainTable;
  readonly #profile: Profile;
  readonly #lines: readonly Line[];

  constructor(records: readonly TextRecord[]) {
    const all = records.map(({ cells }) => cells);
    const { start, end } = (this.#main = findMainTable(all));
    const profile = (this.#profile = new Profile(all.slice(start, end)));
    this.#lines = records.map(({ cells }, i) => ({
      ...profile.fitOf(cells),
      cells,
      text: cells.join(),
      filled: isRule(cells) ? 0 : filledIn(cells),
      followsGap: followsGap(records, i),
    }));
  }

  /** Whether a line names the columns: it has no values, and words or years over most that have. */
  readonly #isHeading = ({ values, labels, years, filled, cells }: Line): boolean => {
    const { valueColumns, filled: usual } = this.#profile;
    const isNamed = (labels > 0 || years > 1) && labels + years >= valueColumns / 2;
    // One word at the left is a title, unless the table has one column.
    const isWide =
      filled >= usual / 2 && cells.length >= usual * MIN_HEADER_WIDTH && (usedIn(cells) > 1 || usual === 1);
    return values === 0 && isNamed && isWide && !hasCaption(cells);
  };

  readonly #isRow = (line: Line): boolean => {
    const { values, labels, years, filled, cells } = line;
    const { width, filled: usual } = this.#profile;
    if (this.#isHeading(line) || hasCaption(line.cells) || values + years === 0) return false;
    return values + years >= labels && filled > usual / 2 && cells.length > width / 2;
  };

  /** Whether a text of a line comes again lower in its column, as no column's name does. */
  #recurs(index: number): boolean {
    const { cells, text } = this.#lines[index]!;
    const others = this.#lines
      .slice(index + 1, index + RECURRENCE_LINES)
      .filter((line) => line.text !== text);
    return cells.some((cell, i) => !isBlank(cell) && others.some((line) => line.cells[i] === cell));
  }

  /** A line's texts in the columns of values. */
  #labelsOf({ cells }: Line): string[] {
    const labels = cells.filter(
      (cell, i) => isValue(this.#profile.columns[i]?.look ?? 'nothing') && !isBlank(cell),
    );
    return labels.map((cell) => cell.trim());
  }

  /** Whether a line is the header rather than an equally full one just above it. */
  #namesBetter(index: number, above: Line): boolean {
    const line = this.#lines[index]!;
    const labels = this.#labelsOf(line);
    if (new Set(labels).size < 2 || labels.every((label) => MARK.test(label))) return false;
    return !this.#recurs(index) && (!hasValue(line.cells) || hasValue(above.cells) || line.years > 1);
  }

  /** The fullest heading from `start` up to `end`. Of equals it is the last, as titles come first. */
  #fullestHeading(start: number, end: number): number | undefined {
    let best: number | undefined;
    for (let i = start; i < end; i++) {
      const line = this.#lines[i]!;
      if (!this.#isHeading(line)) continue;
      const rival = best === undefined ? undefined : this.#lines[best]!;
      if (rival && line.filled < rival.filled && !line.followsGap) continue;
      // With one column of values, a first row whose value is bad looks like a heading too.
      const mayBeRow =
        rival?.filled === line.filled &&
        !this.#lines.slice(best! + 1, i + 1).some(({ followsGap }) => followsGap);
      if (!mayBeRow || this.#namesBetter(i, rival)) best = i;
    }
    return best;
  }

  /** A heading further down is the header if all above it is a summary: narrower, or short and set apart. */
  #headingAfterSummary(firstRow: number): number {
    const lines = this.#lines;
    let rows = 0;
    let fullest = 0;
    for (const [i, line] of lines.slice(0, this.#main.firstEntry).entries()) {
      if (i > firstRow && this.#isHeading(line) && lines.find(({ text }) => text === line.text) === line) {
        const isSummary =
          line.filled > fullest || rows === 0 || (line.followsGap && rows <= MAX_SUMMARY_ROWS);
        if (isSummary && lines.slice(i).filter(this.#isRow).length >= rows) return i;
      }
      if (this.#isRow(line) && (line.labels === 0 || line.filled >= this.#profile.filled)) rows++;
      fullest = Math.max(fullest, line.filled);
    }
    return -1;
  }

  /** With only words to go by, the first full line is the header, unless it is like the rest. */
  #startOfWords(hasHeader: boolean | undefined): Start {
    const { filled, width } = this.#profile;
    const first = Math.max(
      0,
      this.#lines.findIndex(
        (line) => line.filled > filled / 2 && line.cells.length >= width - 1 && !hasCaption(line.cells),
      ),
    );
    const isHeader = hasHeader ?? !this.#recurs(first);
    return isHeader ? { header: first, body: first + 1 } : { header: undefined, body: first };
  }

  find(hasHeader: boolean | undefined): Start {
    const lines = this.#lines;
    const { start } = this.#main;
    let firstRow = lines.findIndex((line, i) => (i >= start || hasHeader === false) && this.#isRow(line));
    if (firstRow < 0) return this.#startOfWords(hasHeader);
    const later = hasHeader === false ? -1 : this.#headingAfterSummary(firstRow);
    if (later >= 0) firstRow = lines.findIndex((line, i) => i > later && this.#isRow(line));

    const header = hasHeader === false ? undefined : this.#fullestHeading(Math.max(later, 0), firstRow);
    if (header !== undefined) {
      // Units or a translation may stand under the names.
      let body = header + 1;
      while (body < firstRow && this.#isSubheading(body, header)) body++;
      return { header, body };
    }
    // A full line just above the rows is a row with bad cells, or a header with odd names.
    let body = firstRow;
    while (body > 0 && !lines[body]!.followsGap && this.#belongsToBody(lines[body - 1]!)) body--;
    const isHeader = hasHeader ?? (lines[body]!.values + lines[body]!.years === 0 && !this.#recurs(body));
    return isHeader ? { header: body, body: body + 1 } : { header: undefined, body };
  }

  #belongsToBody(line: Line): boolean {
    const { width, filled } = this.#profile;
    const isSparseRow = line.cells.length === width && line.values > 0 && line.labels === 0;
    const isFull = Math.abs(line.cells.length - width) <= 1 && line.filled >= filled;
    return (isSparseRow || isFull) && !hasCaption(line.cells);
  }

  #isSubheading(index: number, header: number): boolean {
    const line = this.#lines[index]!;
    if (isRule(line.cells)) return true;
    if (line.values + line.years > 0 || line.labels === 0) return false;
    const labels = this.#labelsOf(line);
    if (line.filled > labels.length && labels.every((label) => MARK.test(label))) return false;
    const isFull = line.filled >= this.#lines[header]!.filled;
    return !isFull || (this.#profile.valueColumns > 1 && !this.#recurs(index));
  }
}

/** Finds the start of a table among its first records, none of them blank. `hasHeader` holds if it is given. */
export function findStart(records: readonly TextRecord[], hasHeader: boolean | undefined): Start {
  return records.length === 0 ? { header: undefined, body: 0 } : new HeaderSearch(records).find(hasHeader);
}
