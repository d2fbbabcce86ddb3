import { isBlank } from '../columns/cell-text.js';
import type { SourceRecord } from '../sources/source.js';
import { isValue, lookOf } from './look.js';
import type { Look } from './look.js';

/** How many cells are left without the blank ones at the end. */
export function usedIn(cells: readonly string[]): number {
  let used = cells.length;
  while (used > 0 && isBlank(cells[used - 1]!)) used--;
  return used;
}

/** A record that is not blank, with what its cells look like. */
export class Line {
  readonly cells: readonly string[];
  /** How many cells are not blank. */
  readonly filled: number;
  readonly used: number;
  #looks: readonly Look[] | undefined;

  constructor(
    readonly record: SourceRecord,
    /** Whether a blank line sets it apart from the line above. */
    readonly followsGap: boolean,
  ) {
    this.cells = record.cells;
    this.filled = record.cells.reduce((count, cell) => (isBlank(cell) ? count : count + 1), 0);
    this.used = usedIn(record.cells);
  }

  get looks(): readonly Look[] {
    return (this.#looks ??= this.cells.map(lookOf));
  }

  /** Whether any cell looks like a number or a date. */
  get hasValue(): boolean {
    return this.#looks?.some(isValue) ?? this.cells.some((cell) => isValue(lookOf(cell)));
  }

  /** Whether it only draws a line, such as `--------`. */
  get isRule(): boolean {
    return (
      this.cells.every((cell) => /^[-=_*\s]*$/.test(cell)) && this.cells.some((cell) => /\S{4}/.test(cell))
    );
  }

  /** Whether it starts with a caption, as in `Account:;1234`. Some headers have a colon after each name. */
  get hasCaption(): boolean {
    const endsInColon = (cell = ''): boolean => /.[:：]\s*$/.test(cell);
    return endsInColon(this.cells[0]) && !endsInColon(this.cells[1]);
  }

  /** A cell without its padding. */
  text(index: number): string {
    return this.cells[index]?.trim() ?? '';
  }

  /** Whether the cells are these names, with any blank cells after them. */
  hasNames(names: readonly string[] | undefined): boolean {
    return (
      names !== undefined && this.used <= names.length && names.every((name, i) => this.text(i) === name)
    );
  }
}

/** The lines of a sample, and whether blank lines part most of them, so that they set nothing apart. */
export function linesIn(records: readonly SourceRecord[]): { lines: Line[]; isSpaced: boolean } {
  const filled = records.filter(({ cells }) => usedIn(cells) > 0);
  const gaps = filled.map(({ line }, i) => i > 0 && line > filled[i - 1]!.line + filled[i - 1]!.lineCount);
  const isSpaced = gaps.filter(Boolean).length > Math.max(2, (filled.length * 2) / 3);
  return { lines: filled.map((record, i) => new Line(record, gaps[i]! && !isSpaced)), isSpaced };
}
