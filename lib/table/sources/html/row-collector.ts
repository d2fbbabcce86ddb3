import type { Handler } from 'htmlparser2';
import { MAX_COLUMNS, MAX_ROW_LENGTH } from '../../limits.js';
import { TableError } from '../../table-error.js';
import type { SourceRecord } from '../source.js';

/** Elements whose text is not shown. */
const HIDDEN = new Set(['script', 'style', 'title', 'template', 'xml']);
/** Elements that start a line within a cell. */
const BLOCKS = new Set(['br', 'p', 'div', 'li']);
/** Elements whose digits are no part of a number beside them. */
const RAISED = new Set(['sup', 'sub']);
/** Stands for the edge of such an element until its cell ends. It is a noncharacter. */
const EDGE = '\uffff';
/** A table within a cell is that cell's text up to so many rows, if the rows above the cell have columns. */
const MAX_ROWS_IN_CELL = 20;
/** How deep elements may be nested, which is as deep as Chromium allows. */
const MAX_DEPTH = 512;

/** A cell's `colspan` or `rowspan`. */
function spanOf(attribute = ''): number {
  return Math.max(1, parseInt(attribute, 10) || 1);
}

function isHidden({ hidden, style = '' }: Record<string, string>): boolean {
  return hidden !== undefined || /(?:^|[;\s])(?:display\s*:\s*none|visibility\s*:\s*hidden)/i.test(style);
}

/** As a browser shows it, but for the no-break spaces with which exports fill and pad cells. 12⁵⁰ is `12^50`. */
function shownText(text: string): string {
  return text
    .replace(/(?<=\d\s?)\uffff+(?=\s?[-+−]?\d)|(\uffff+)/g, (_, harmless) => (harmless ? '' : '^'))
    .replace(/[ \n]+/g, (blanks) => (blanks.includes('\n') ? '\n' : ' '))
    .trim();
}

/** A row as one text, in which the digits of two cells do not join. */
function joined(cells: readonly string[]): string {
  return cells
    .filter(Boolean)
    .join('\t')
    .replace(/(?<=\d)\t(?=\d)/g, ' | ')
    .replaceAll('\t', ' ');
}

interface OpenCell {
  text: string;
  /** The same without the tables in it. */
  ownText: string;
  readonly columns: number;
  readonly rows: number;
  /** The depth of the open element that hides its text, if any. */
  hiddenAt?: number | undefined;
}

/** A table whose end has not come yet. */
class OpenTable {
  cells: string[] = [];
  cell: OpenCell | undefined;
  rowCount = 0;
  /** Whether a row has had several texts. */
  hasColumns = false;
  /** For each column, the first row that no cell from above reaches. */
  readonly freeFrom: number[] = [];
  /** The rows of the tables within the open row, and the text around them. */
  inner: string[][] = [];

  /** @param held Its rows so far, while it may be the text of a cell. */
  constructor(public held?: string[][]) {}
}

/**
 * Makes a record of each row. A merged cell's text is in its first place, as in a workbook. A table within a cell
 * is that cell's text, unless it is long or alone in its row: then the one around it only lays the page out.
 */
export class RowCollector implements Partial<Handler> {
  readonly records: SourceRecord[] = [];
  /** The line of the next record. */
  line = 1;
  /** The innermost table, and those around it. The outermost takes the rows that stand in none. */
  #table = new OpenTable();
  readonly #outer: OpenTable[] = [];
  #rowLength = 0;
  #depth = 0;
  #hiddenDepth = 0;

  /** Whether a cell is open. */
  get isInCell(): boolean {
    return this.#table.cell !== undefined;
  }

  onopentag(name: string, attributes: Record<string, string>): void {
    if (++this.#depth > MAX_DEPTH) throw this.#tooLong(`${MAX_DEPTH} elements within each other`);
    if (HIDDEN.has(name)) this.#hiddenDepth++;
    const table = this.#table;
    if (table.cell && name !== 'td' && name !== 'th' && name !== 'tr' && isHidden(attributes))
      table.cell.hiddenAt ??= this.#depth;
    if (name === 'table') this.#startTable();
    else if (name === 'tr') this.#endRow(table);
    else if (name === 'td' || name === 'th' || name === 'caption') {
      this.#endCell(table);
      table.cell = {
        text: '',
        ownText: '',
        columns: spanOf(attributes.colspan),
        rows: spanOf(attributes.rowspan),
      };
    } else if (BLOCKS.has(name)) this.#add('\n');
    else if (RAISED.has(name)) this.#add(EDGE);
  }

  ontext(text: string): void {
    if (this.#hiddenDepth === 0) this.#add(text.replace(/[ \t\r\n\f]+/g, ' '));
  }

  onclosetag(name: string): void {
    if (HIDDEN.has(name)) this.#hiddenDepth--;
    if (name === 'table') this.#endTable();
    else if (name === 'caption') this.#endRow(this.#table);
    else if (name === 'tr') this.#endRow(this.#table, true);
    else if (name === 'td' || name === 'th') this.#endCell(this.#table);
    else if (BLOCKS.has(name) && name !== 'br') this.#add('\n');
    else if (RAISED.has(name)) this.#add(EDGE);
    const { cell } = this.#table;
    if (cell?.hiddenAt === this.#depth) cell.hiddenAt = undefined;
    this.#depth--;
  }

  #tooLong(what: string): TableError {
    return new TableError('too-long', `Row ${this.line} has more than ${what}`, this.line);
  }

  #count(length: number): void {
    if ((this.#rowLength += length) > MAX_ROW_LENGTH) throw this.#tooLong(`${MAX_ROW_LENGTH} characters`);
  }

  #add(text: string): void {
    const { cell } = this.#table;
    if (!cell || cell.hiddenAt !== undefined) return;
    this.#count(text.length);
    cell.text += text;
    cell.ownText += text;
  }

  #endCell(table: OpenTable): void {
    const { cell, cells, freeFrom, rowCount, inner } = table;
    if (!cell) return;
    table.cell = undefined;
    while ((freeFrom[cells.length] ?? 0) > rowCount) cells.push('');
    if (cells.length + cell.columns > MAX_COLUMNS) throw this.#tooLong(`${MAX_COLUMNS} cells`);
    if (inner.length > 0 && shownText(cell.ownText) !== '') inner.unshift([shownText(cell.ownText)]);
    for (let i = 0; i < cell.columns; i++) {
      freeFrom[cells.length] = rowCount + cell.rows;
      cells.push(i === 0 ? shownText(cell.text) : '');
    }
  }

  /** @param isRow Whether it counts even without cells. */
  #endRow(table: OpenTable, isRow = false): void {
    this.#endCell(table);
    const { cells, inner } = table;
    if (cells.length === 0 && !isRow) return;
    cells.length = cells.findLastIndex((cell) => cell !== '') + 1;
    const hasColumns = cells.findIndex((cell) => cell !== '') < cells.length - 1;
    table.cells = [];
    table.inner = [];
    table.rowCount++;
    table.hasColumns ||= hasColumns;
    for (const row of inner.length > 0 && !hasColumns ? inner : [cells]) this.#emit(table, row);
    const mayHold = this.#outer.at(-1)?.hasColumns ? MAX_ROWS_IN_CELL : 1;
    if (table === this.#table && table.held && table.held.length > mayHold) this.#releaseRows();
  }

  #emit(table: OpenTable, cells: string[]): void {
    if (table.held) {
      this.#count(cells.length + 1);
      table.held.push(cells);
    } else {
      this.records.push({ line: this.line++, lineCount: 1, cells: cells.length > 0 ? cells : [''] });
      this.#rowLength = 0;
    }
  }

  /** Makes the innermost table one of its own. That ends the rows around it. */
  #releaseRows(): void {
    for (const table of [...this.#outer, this.#table]) {
      const { held = [] } = table;
      table.held = undefined;
      for (const row of held) this.#emit(table, row);
      if (table !== this.#table && table.cell) this.#endRows(table);
    }
  }

  /** Ends the open row, and sets what follows apart by a blank one. */
  #endRows(table: OpenTable): void {
    this.#endRow(table);
    if (table.freeFrom.splice(0).length > 0) this.#emit(table, []);
  }

  #startTable(): void {
    const outer = this.#table;
    if (!outer.cell) this.#endRows(outer);
    this.#outer.push(outer);
    this.#table = new OpenTable(outer.cell || outer.held ? [] : undefined);
  }

  #endTable(): void {
    const table = this.#table;
    this.#endRow(table);
    if (!this.#outer.at(-1)?.cell) this.#releaseRows();
    this.#endRows(table);
    const outer = (this.#table = this.#outer.pop() ?? table);
    if (!table.held || !outer.cell) return;
    if (outer.cell.hiddenAt === undefined) outer.cell.text += `\n${table.held.map(joined).join('\n')}\n`;
    outer.inner.push(...table.held);
  }
}
