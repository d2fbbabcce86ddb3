// Tells the rows from totals, repeated headers, the footer and the next table, as the records come. A line that
// is no plain row is held back until the lines after it show what it is.
import { isAsciiDigit } from '../../../facets/time/text/infer/shape.js';
import { isBlank } from '../columns/cell-text.js';
import { MAX_MARGIN_LINES, MAX_ROW_LENGTH } from '../limits.js';
import type { SourceRecord } from '../sources/source.js';
import type { SkippedLine } from '../table.js';
import { Line, usedIn } from './line.js';
import { isValue, lookOf } from './look.js';
import { firstTitle, LOOK_AHEAD_LINES, opensTable } from './next-table.js';
import type { TableAbove } from './next-table.js';
import type { Region } from './region.js';
import { dateColumnIn, isNote, isTotal } from './roles.js';
import type { SumProof } from './roles.js';
import { profileOfShape } from './shape.js';
import { mentionsTotal, opensWithTotal, totalLabelIn } from './totals.js';

/** Takes the records in their order, once it is known what each is. */
export interface RecordSink {
  row(record: SourceRecord): void;
  /** A row whose cell at `column` says that it may be a total. */
  doubtfulRow(record: SourceRecord, column: number): void;
  skip(record: SourceRecord, reason: SkippedLine['reason']): void;
  /** Compares a record with the sums of the rows so far. */
  proofOf(record: SourceRecord): SumProof;
}

/** Sorts the records under a header. */
export class RowSorter {
  /** Once another table has begun: its records so far. */
  nextTable: SourceRecord[] | undefined;
  readonly #filled: readonly number[];
  /** The column of values by which a row is known at a glance, or -1. */
  readonly #key: number;
  /** In a table without dates, where a full line may say that it is a total: its first text, or a column of values. */
  readonly #labels: readonly number[];
  /** In a table with dates, its texts. */
  readonly #texts: readonly number[];
  readonly #table: TableAbove;
  #held: Line[] = [];
  #heldLength = 0;
  /** How many plain rows the held lines end with. */
  #plainCount = 0;
  #nextLine = Infinity;

  constructor(
    private readonly region: Pick<Region, 'shape' | 'header' | 'subheadings' | 'isSpaced'>,
    private readonly footerLines: number | undefined,
    private readonly sink: RecordSink,
  ) {
    const { shape, header } = region;
    const { columns } = shape;
    const dates = dateColumnIn(shape);
    this.#filled = columns.flatMap(({ filled }, i) => (filled ? [i] : []));
    this.#key = dates >= 0 ? dates : columns.findIndex(({ look, filled }) => filled && isValue(look));
    const firstText = columns.findIndex(({ look }) => !isValue(look));
    this.#labels =
      dates >= 0 || this.#key < 0
        ? []
        : [...columns.keys()].filter((i) => i === firstText || isValue(columns[i]!.look));
    this.#texts = dates < 0 ? [] : columns.flatMap(({ look }, i) => (look === 'words' ? [i] : []));
    this.#table = { profile: profileOfShape(shape), used: columns.length, names: header };
  }

  /** Sorts the next records, as far as they can be. */
  push(records: readonly SourceRecord[]): void {
    for (let i = 0; i < records.length; i++) {
      const record = records[i]!;
      if (this.nextTable) this.nextTable.push(record);
      else if (
        record.line <= this.#nextLine &&
        this.#held.length === 0 &&
        this.footerLines === undefined &&
        this.#isPlain(record.cells) &&
        !this.#mayBeDatedTotal(record.cells)
      ) {
        this.#nextLine = record.line + record.lineCount;
        this.sink.row(record);
      } else if (usedIn(record.cells) > 0) this.#hold(record);
    }
  }

  /** Sorts the lines that are held back. Only a source that has ended, and not broken off, can have a footer. */
  end(isWhole: boolean): void {
    if (this.footerLines === undefined || !isWhole) return this.#release(this.#held.length, isWhole);
    for (const { record } of this.#held.splice(0)) this.sink.skip(record, 'footer');
  }

  #isPlain(cells: readonly string[]): boolean {
    const { shape, header } = this.region;
    if (cells.length < shape.minCells) return false;
    for (const i of this.#filled) if (isBlank(cells[i] ?? '')) return false;
    for (const i of this.#labels) if (mentionsTotal(cells[i] ?? '')) return false;
    const key = cells[this.#key];
    if (key === undefined)
      return cells[0]!.trim() !== header?.[0] && usedIn(cells) >= Math.min(shape.columns.length, 2);
    return (isAsciiDigit(key.charCodeAt(0)) || isValue(lookOf(key))) && key !== header?.[this.#key];
  }

  #mayBeDatedTotal(cells: readonly string[]): boolean {
    for (const i of this.#texts) if (opensWithTotal(cells[i] ?? '')) return true;
    return false;
  }

  #hold(record: SourceRecord): void {
    const line = new Line(record, record.line > this.#nextLine && !this.region.isSpaced);
    this.#nextLine = record.line + record.lineCount;
    const count = this.#held.push(line);
    if (this.footerLines !== undefined) return this.#release(Math.max(0, count - this.footerLines), false);
    this.#plainCount = !line.followsGap && this.#isPlain(line.cells) ? this.#plainCount + 1 : 0;
    this.#heldLength += record.cells.reduce((sum, cell) => sum + cell.length + 1, 0);
    if (this.#plainCount >= Math.min(count, LOOK_AHEAD_LINES) || this.#heldLength > MAX_ROW_LENGTH)
      this.#release(count, false);
    else if (count > MAX_MARGIN_LINES) this.#release(count - 2 * LOOK_AHEAD_LINES, false);
  }

  /** Hands on the first `count` held lines, a section at a time. A header ends a section. */
  #release(count: number, isEnd: boolean): void {
    const lines = this.#held;
    const { header, subheadings } = this.region;
    const isSubheading = (line: Line): boolean => subheadings.some((cells) => line.hasNames(cells));
    let start = 0;
    for (let i = 0; i < count; i++) {
      const isRepeated = lines[i]!.hasNames(header) || isSubheading(lines[i]!);
      if (!isRepeated && (this.footerLines !== undefined || !opensTable(lines, i, () => this.#table)))
        continue;
      const title = this.region.shape.columns.length > 1 ? Math.max(start, firstTitle(lines, i)) : i;
      this.#sortSection(lines.slice(start, title), isRepeated ? 'title' : 'footer');
      if (!isRepeated) {
        this.nextTable = lines
          .splice(0)
          .slice(title)
          .map(({ record }) => record);
        return;
      }
      for (const line of lines.slice(title, i)) this.sink.skip(line.record, line.isRule ? 'rule' : 'title');
      this.sink.skip(lines[i]!.record, 'header');
      start = i + 1;
    }
    this.#sortSection(lines.splice(0, count).slice(start), isEnd ? 'footer' : undefined);
    this.#heldLength = 0;
  }

  /** `ending` is what the notes after the last row are, if the section ends with these lines. */
  #sortSection(lines: readonly Line[], ending: 'title' | 'footer' | undefined): void {
    const { region, sink } = this;
    const isSound = (line: Line): boolean => this.#isPlain(line.cells) && !line.hasCaption;
    const lastRow = ending ? lines.findLastIndex(isSound) : Infinity;
    let isApart = false;
    for (const [i, line] of lines.entries()) {
      const { record } = line;
      const isLast = i > lastRow;
      const isFooter = isLast && ending === 'footer';
      isApart ||= line.followsGap;
      const mayBeOther: boolean =
        this.footerLines === undefined && (isApart || !isSound(line) || this.#mayBeDatedTotal(line.cells));
      const total: boolean | 'doubtful' =
        mayBeOther &&
        isTotal(line, region.shape, { isLast, isApart: isApart && isLast }, () => sink.proofOf(record));
      if (line.isRule) sink.skip(record, isFooter ? 'footer' : 'rule');
      else if (total === true) sink.skip(record, isFooter ? 'footer' : 'total');
      else if (mayBeOther && isLast && isNote(line, region.shape, isApart)) sink.skip(record, ending!);
      else {
        if (total) sink.doubtfulRow(record, totalLabelIn(line)!.column);
        else sink.row(record);
        isApart = false;
        continue;
      }
      isApart ||= isLast && (total !== true || line.isRule);
    }
  }
}
