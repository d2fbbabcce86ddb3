// Tells the rows from totals, repeated headers and the footer, as the records come. A line that may start
// the footer is held back until a plain row or the end of the file shows what it is.
import { isAsciiDigit, isBlank, isValue, lookOf } from '../cells/cell-text.js';
import { MAX_MARGIN_LINES, MAX_ROW_LENGTH } from '../limits.js';
import type { SkippedLine } from '../table.js';
import type { TextRecord } from '../sources/csv/records.js';
import { filledIn, hasCaption, isRule, usedIn } from './profile.js';
import type { Cells } from './profile.js';
import type { Shape } from './shape.js';
import { endsInTotal, isTotalOrBalance, labelOf, mentionsTotal } from './totals.js';

/** Takes a record that is no row. */
export type Skip = (record: TextRecord, reason: SkippedLine['reason']) => void;

interface Held {
  readonly record: TextRecord;
  /** Whether a blank line sets it apart from the rows above. */
  readonly isApart: boolean;
}

/** What a record has and lacks, compared with a row. */
interface Likeness {
  /** Cells that look like their column's values. */
  readonly values: number;
  /** Words in columns of values. */
  readonly words: number;
  /** Blanks in columns that rows fill. */
  readonly blanks: number;
  /** Whether the first column of dates has one, or at least digits. `undefined` if there is no such column. */
  readonly isDated: boolean | undefined;
}

/** Whether cells are a header's names, with any blank cells after them. */
export function hasNames(cells: Cells, names: readonly string[]): boolean {
  return names.every((name, i) => (cells[i] ?? '').trim() === name) && usedIn(cells) <= names.length;
}

function startsWithDigit(cell: string): boolean {
  return isAsciiDigit(cell.charCodeAt(0));
}

/** Such as `Costa Rica`, and not a sentence or a source. */
function isShortName(cell: string): boolean {
  return /^\p{L}[\p{L}\p{M}'-]*(?: \p{Lu}[\p{L}\p{M}'-]*){0,2}$/u.test(cell.trim());
}

function isAmount(cell: string): boolean {
  return lookOf(cell) === 'number' && /[.,]\d\d?\s*$/.test(cell);
}

/** Sorts the records under the header. */
export class RowSorter {
  readonly #filled: readonly number[];
  /** The column by which a row is known at a glance, or -1. */
  readonly #key: number;
  readonly #dates: number;
  #held: Held[] = [];
  #heldLength = 0;
  /** The last plain row. It waits too, since only at the end can it turn out to be a total. */
  #last: TextRecord | undefined;
  #followsGap = false;
  /** Whether the last row had a blank line before it. Where rows do, a blank line sets nothing apart. */
  #isSpaced = true;

  constructor(
    private readonly shape: Shape,
    private readonly names: readonly string[] | undefined,
    private readonly footerLines: number | undefined,
    private readonly skip: Skip,
  ) {
    const { columns } = shape;
    this.#filled = columns.flatMap(({ filled }, i) => (filled ? [i] : []));
    this.#dates = columns.findIndex(({ look, filled }) => filled && look === 'date');
    this.#key =
      this.#dates >= 0 ? this.#dates : columns.findIndex(({ look, filled }) => filled && isValue(look));
  }

  /** The rows that these records settle. */
  push(records: readonly TextRecord[]): TextRecord[] {
    const rows: TextRecord[] = [];
    for (const record of records) {
      const { cells } = record;
      if (usedIn(cells) === 0) {
        this.#followsGap = true;
        continue;
      }
      const isApart = this.#followsGap && !this.#isSpaced;
      if (this.footerLines !== undefined) {
        this.#held.push({ record, isApart });
        if (this.#held.length > this.footerLines) this.#release(rows, 1);
      } else if (this.#isPlain(cells) && !((isApart || this.#held.length > 0) && cells.some(mentionsTotal))) {
        this.#release(rows, this.#held.length);
        this.#isSpaced = this.#followsGap;
        this.#last = record;
      } else {
        this.#held.push({ record, isApart });
        this.#heldLength += cells.reduce((sum, cell) => sum + cell.length + 1, 0);
        if (this.#held.length > MAX_MARGIN_LINES || this.#heldLength > MAX_ROW_LENGTH)
          this.#release(rows, this.#held.length);
      }
      this.#followsGap = false;
    }
    return rows;
  }

  /** The rows that are held back, where the text breaks off and no footer is to come. */
  flush(): TextRecord[] {
    const rows: TextRecord[] = [];
    this.#release(rows, this.#held.length);
    return rows;
  }

  /** The last rows. What follows them is the footer. */
  end(): TextRecord[] {
    if (this.#last && this.#isClosingTotal(this.#last.cells)) {
      this.#held.unshift({ record: this.#last, isApart: false });
      this.#last = undefined;
    }
    let isApart = false;
    let count = 0;
    for (const [i, held] of this.footerLines === undefined ? this.#held.entries() : []) {
      isApart ||= held.isApart;
      if (this.#isLastRow(held.record, isApart)) count = i + 1;
      else if (isApart) break;
      else isApart = true;
    }
    const rows: TextRecord[] = [];
    this.#release(rows, count);
    for (const { record } of this.#held.splice(0)) this.skip(record, 'footer');
    return rows;
  }

  /** Lets go of the last plain row and of the first `count` held records, which are thus among the rows. */
  #release(rows: TextRecord[], count: number): void {
    if (this.#last) rows.push(this.#last);
    this.#last = undefined;
    if (count === 0) return;
    this.#heldLength = 0;
    for (const { record } of this.#held.splice(0, count)) {
      if (this.#isHeader(record.cells)) this.skip(record, 'header');
      else if (isRule(record.cells)) this.skip(record, 'rule');
      else if (this.footerLines === undefined && this.#isTotal(record.cells)) this.skip(record, 'total');
      else rows.push(record);
    }
  }

  #isHeader(cells: Cells): boolean {
    return this.names !== undefined && hasNames(cells, this.names);
  }

  #isPlain(cells: Cells): boolean {
    if (cells.length < this.shape.minCells) return false;
    for (const i of this.#filled) if (isBlank(cells[i] ?? '')) return false;
    const key = cells[this.#key];
    if (key === undefined)
      return !this.#isHeader(cells) && (this.shape.columns.length < 2 || usedIn(cells) > 1);
    // A summary under the rows may have its figures in their column of dates.
    if (this.#held.length > 0 && this.#dates >= 0 && isAmount(key)) return false;
    return (startsWithDigit(key) || isValue(lookOf(key))) && key !== this.names?.[this.#key];
  }

  #likenessOf(cells: Cells): Likeness {
    const looks = this.shape.columns.map(({ look }, i) =>
      isValue(look) ? lookOf(cells[i] ?? '') : 'nothing',
    );
    const date = cells[this.#dates] ?? '';
    return {
      values: looks.filter(isValue).length,
      words: looks.filter((look) => look === 'words').length,
      blanks: this.#filled.filter((i) => isBlank(cells[i] ?? '')).length,
      isDated:
        this.#dates < 0
          ? undefined
          : isValue(lookOf(date)) || (startsWithDigit(date.trim()) && date.length <= 10),
    };
  }

  /** A total among the rows says so, and has no date where they have one. */
  #isTotal(cells: Cells): boolean {
    if (this.#likenessOf(cells).isDated !== false || !cells.some(mentionsTotal)) return false;
    // A payment to Total Wine that is still pending lacks nothing but its date.
    const date = cells[this.#dates] ?? '';
    const lacksMore = this.#filled.some((i) => i !== this.#dates && isBlank(cells[i] ?? ''));
    return lacksMore || mentionsTotal(date) || (isBlank(date) && cells.some(isTotalOrBalance));
  }

  /** Without dates, only its place at the end tells a total. */
  #isClosingTotal(cells: Cells): boolean {
    const hasValues = this.shape.columns.some(({ look }) => isValue(look));
    return hasValues && this.#dates < 0 && !this.shape.totalsAreRows && endsInTotal(labelOf(cells));
  }

  /** Whether a record after the last plain row is a row too, if perhaps a damaged one. */
  #isLastRow({ cells, hasOpenQuote }: TextRecord, isApart: boolean): boolean {
    if (this.#isHeader(cells) || isRule(cells) || hasCaption(cells)) return false;
    if (this.#isTotal(cells) || this.#isClosingTotal(cells)) return false;
    const { values, words, blanks, isDated } = this.#likenessOf(cells);
    const isWhole = cells.length >= this.shape.minCells;
    const hasTotal = cells.some(mentionsTotal);
    if (isApart) return isWhole && isDated !== false && values > 0 && words + blanks <= 1 && !hasTotal;
    if (blanks > 0 && hasTotal) return false;
    if (isDated || (hasOpenQuote && cells.length > 1)) return true;
    // A file that was cut short ends in the start of a row.
    if (!isWhole) return isDated === undefined && values > 0 && words === 0;
    const filled = filledIn(cells);
    if (filled === 1 && words === 1 && this.shape.columns.length > 1) return false;
    if (isDated === undefined) return filled > 1 || values > 0 || blanks <= 1 || isShortName(labelOf(cells));
    if (blanks === 0) return words <= 1 || values > 0;
    // A row that lacks its date still says what it is for, which a sum without a name does not.
    const hasText = filled > values + words;
    return hasText
      ? values > 0 || words + blanks <= 1
      : words + blanks <= 1 && this.shape.columns.length <= 2;
  }
}
