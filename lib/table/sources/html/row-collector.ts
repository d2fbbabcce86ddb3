import type { Handler } from 'htmlparser2';
import { MAX_COLUMNS, MAX_ROW_LENGTH } from '../../limits.js';
import { TableError } from '../../table-error.js';
import type { SourceRecord } from '../source.js';

/** Elements whose text is not shown. */
const HIDDEN = new Set(['script', 'style', 'title', 'template', 'xml']);
/** Elements that start a line within a cell. */
const BLOCKS = new Set(['br', 'p', 'div', 'li']);
/** How deep elements may be nested, which is as deep as Chromium allows. */
const MAX_DEPTH = 512;

/** A cell's `colspan` or `rowspan`. */
function spanOf(attribute = ''): number {
  return Math.max(1, parseInt(attribute, 10) || 1);
}

/** Makes a record of each row. A merged cell's text is in its first place, as in a workbook. */
export class RowCollector implements Partial<Handler> {
  readonly records: SourceRecord[] = [];
  /** The line of the next record. */
  line = 1;
  #cells: string[] = [];
  #rowLength = 0;
  /** The open cell. */
  #cell: { text: string; columns: number; rows: number } | undefined;
  /** For each column, the first line that no cell from above reaches. */
  #freeFrom: number[] = [];
  #depth = 0;
  #hiddenDepth = 0;

  /** Whether a cell is open. */
  get isInCell(): boolean {
    return this.#cell !== undefined;
  }

  onopentag(name: string, attributes: Record<string, string>): void {
    if (++this.#depth > MAX_DEPTH) throw this.#tooLong(`${MAX_DEPTH} elements within each other`);
    if (HIDDEN.has(name)) this.#hiddenDepth++;
    if (name === 'table') this.#endTable();
    else if (name === 'tr') this.#endRow();
    else if (name === 'td' || name === 'th' || name === 'caption') {
      this.#endCell();
      this.#cell = { text: '', columns: spanOf(attributes.colspan), rows: spanOf(attributes.rowspan) };
    } else if (BLOCKS.has(name)) this.#add('\n');
  }

  ontext(text: string): void {
    if (this.#hiddenDepth === 0) this.#add(text.replace(/[ \t\r\n\f]+/g, ' '));
  }

  onclosetag(name: string): void {
    this.#depth--;
    if (HIDDEN.has(name)) this.#hiddenDepth--;
    if (name === 'table') this.#endTable();
    else if (name === 'caption') this.#endRow();
    else if (name === 'tr') this.#endRow(true);
    else if (name === 'td' || name === 'th') this.#endCell();
    else if (BLOCKS.has(name) && name !== 'br') this.#add('\n');
  }

  #tooLong(what: string): TableError {
    return new TableError('too-long', `Row ${this.line} has more than ${what}`, this.line);
  }

  #add(text: string): void {
    if (!this.#cell) return;
    if ((this.#rowLength += text.length) > MAX_ROW_LENGTH)
      throw this.#tooLong(`${MAX_ROW_LENGTH} characters`);
    this.#cell.text += text;
  }

  #endCell(): void {
    if (!this.#cell) return;
    const { text, columns, rows } = this.#cell;
    this.#cell = undefined;
    const cells = this.#cells;
    while ((this.#freeFrom[cells.length] ?? 0) > this.line) cells.push('');
    if (cells.length + columns > MAX_COLUMNS) throw this.#tooLong(`${MAX_COLUMNS} cells`);
    // As a browser shows it, but for the no-break spaces with which exports fill and pad cells.
    const shown = text.replace(/[ \n]+/g, (blanks) => (blanks.includes('\n') ? '\n' : ' ')).trim();
    for (let i = 0; i < columns; i++) {
      this.#freeFrom[cells.length] = this.line + rows;
      cells.push(i === 0 ? shown : '');
    }
  }

  /** @param isRow Whether it counts even without cells. */
  #endRow(isRow = false): void {
    this.#endCell();
    const cells = this.#cells;
    if (cells.length === 0 && !isRow) return;
    cells.length = cells.findLastIndex((cell) => cell !== '') + 1;
    this.records.push({ line: this.line++, lineCount: 1, cells: cells.length > 0 ? cells : [''] });
    this.#cells = [];
    this.#rowLength = 0;
  }

  /** A table within a cell ends the one around it, which in an export only lays the page out. */
  #endTable(): void {
    this.#endRow();
    if (this.#freeFrom.length > 0) this.#endRow(true);
    this.#freeFrom = [];
  }
}
