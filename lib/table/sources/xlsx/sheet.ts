// Turns the XML of a sheet into records.
//
//     <row r="2"> <c r="A2" s="style" t="type"> [ <f>formula</f> ] ( <v>value</v> | <is>string</is> ) </c> ... </row>
import { MAX_COLUMNS, MAX_ROW_LENGTH } from '../../limits.js';
import { TableError } from '../../table-error.js';
import type { ErrorCell, SourceRecord, TypedCell } from '../source.js';
import { isoCell, numberCell, textOf } from './cell-values.js';
import { damaged, MAX_SHEET_SIZE } from './limits.js';
import type { Styles } from './number-formats.js';
import type { DateSystem } from './serial-dates.js';
import { StringText } from './shared-strings.js';
import type { SharedStrings } from './shared-strings.js';
import { streamXml, unescaped } from './xml.js';
import type { XmlHandler } from './xml.js';
import type { Zip } from './zip.js';

/** What a workbook's sheets share. */
export interface Workbook {
  readonly zip: Zip;
  readonly strings: SharedStrings;
  readonly styles: Styles;
  readonly dateSystem: DateSystem;
}

/** A record whose blank cells are still holes, which take no memory if they are many. */
interface SparseRecord extends SourceRecord {
  readonly cells: string[];
}

/** A batch ends once it has so many cells. */
const BATCH_CELLS = 16_384;
const ERROR_VALUE: ErrorCell = { kind: 'error', problem: "Expected a value, found a formula's error" };
const NO_RESULT: ErrorCell = {
  kind: 'error',
  problem: 'Expected the result of a formula, which a spreadsheet stores when it saves the workbook',
};
const BEFORE_A = 0x40;
const LETTERS = 26;

/** The index of the column in a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) > BEFORE_A; i++) {
    column = column * LETTERS + (reference.charCodeAt(i) % 0x20);
  }
  return column - 1;
}

class SheetHandler implements XmlHandler {
  records: SparseRecord[] = [];
  readonly #inline = new StringText();
  /** The element that was opened last, until one closes. */
  #element = '';
  #isInRows = false;
  #lastLine = 0;

  #line = 0;
  #cells: string[] = [];
  #typed: (TypedCell | undefined)[] | undefined;
  #rowLength = 0;

  #column = -1;
  #style = 0;
  #type = 'n';
  #value = '';
  #formula: string | undefined;

  constructor(private readonly workbook: Workbook) {}

  open(name: string): void {
    this.#element = name;
    if (name === 'c') {
      this.#column++;
      this.#style = 0;
      this.#type = 'n';
      this.#value = '';
      this.#formula = undefined;
    } else if (name === 'row') {
      this.#line++;
      this.#column = -1;
    } else if (name === 'f') this.#formula = '';
    else if (name === 'sheetData') this.#isInRows = true;
    else if (name !== 'v') this.#inline.mark(name, true);
  }

  attribute(name: string, value: string): void {
    if (this.#element === 'c') {
      if (name === 'r') this.#column = columnOf(value);
      else if (name === 's') this.#style = Number(value);
      else if (name === 't') this.#type = value;
    } else if (this.#element === 'row' && name === 'r') this.#line = Number(value);
  }

  text(text: string): void {
    if (!this.#isInRows) return;
    if (this.#element === 'v') this.#value += text;
    else if (this.#element === 'f') this.#formula += text;
    else return this.#inline.add(text);
    this.#requireRoom(this.#value.length + (this.#formula?.length ?? 0));
  }

  close(name: string): void {
    this.#element = '';
    if (name === 'v' || !this.#isInRows) return;
    if (name === 'c') this.#endCell();
    else if (name === 'row') this.#endRow();
    else if (name === 'sheetData') this.#isInRows = false;
    else this.#inline.mark(name, false);
  }

  #requireRoom(length: number): void {
    if (this.#rowLength + length <= MAX_ROW_LENGTH) return;
    const message = `Row ${this.#line} has more than ${MAX_ROW_LENGTH} characters`;
    throw new TableError('too-long', message, this.#line);
  }

  #damaged(what: string): never {
    throw damaged(`row ${this.#line} ${what}`, this.#line);
  }

  /** A text, or a typed cell. */
  #content(): TypedCell | string {
    const { strings, styles, dateSystem } = this.workbook;
    const type = this.#type;
    const inline = this.#inline.take();
    if (type === 'inlineStr' || type === 'str') return inline || unescaped(this.#value);
    const value = this.#value.trim();
    if (value === '') return this.#formula === undefined ? inline : NO_RESULT;
    if (type === 's') return strings.at(Number(value)) ?? this.#damaged('refers to a text that is missing');
    if (type === 'b') return value === '0' || value === 'false' ? 'FALSE' : 'TRUE';
    if (type === 'e') return ERROR_VALUE;
    const format = styles(this.#style) ?? this.#damaged('refers to a style that is missing');
    return type === 'd' ? isoCell(value, format) : numberCell(value, format, dateSystem);
  }

  #endCell(): void {
    const content = this.#content();
    if (content === '') return;
    const column = this.#column;
    if (column < 0 || column >= MAX_COLUMNS) this.#damaged('has a cell outside the sheet');
    if (this.#cells[column] !== undefined) this.#damaged('has two cells in one place');
    const text = typeof content === 'string' ? content : textOf(content, this.#value || `=${this.#formula}`);
    this.#requireRoom(text.length);
    this.#rowLength += text.length;
    this.#cells[column] = text;
    if (typeof content !== 'string') (this.#typed ??= [])[column] = content;
  }

  #endRow(): void {
    const [line, cells, typed] = [this.#line, this.#cells, this.#typed];
    if (cells.length === 0) return;
    if (!Number.isSafeInteger(line) || line <= this.#lastLine) this.#damaged('is out of order');
    const gap = line - this.#lastLine - 1;
    if (gap > 0) this.records.push({ line: line - gap, lineCount: gap, cells: [''], typed: undefined });
    this.records.push({ line, lineCount: 1, cells, typed });
    this.#lastLine = line;
    this.#cells = [];
    this.#typed = undefined;
    this.#rowLength = 0;
  }
}

/** Fills the holes of records, a batch at a time. It empties the array. */
function* inBatches(records: SparseRecord[]): Generator<SourceRecord[]> {
  while (records.length > 0) {
    let count = 0;
    for (let cellCount = 0; count < records.length && cellCount < BATCH_CELLS; count++) {
      const { cells } = records[count]!;
      for (let i = 0; i < cells.length; i++) cells[i] ??= '';
      cellCount += cells.length;
    }
    yield records.splice(0, count);
  }
}

/** The records of a sheet. A run of blank rows is one record. */
export function* readSheet(workbook: Workbook, part: string): Generator<SourceRecord[], void> {
  const handler = new SheetHandler(workbook);
  const pieces = streamXml(workbook.zip, part, MAX_SHEET_SIZE, handler);
  try {
    while (!pieces.next().done) yield* inBatches(handler.records);
  } catch (error) {
    yield* inBatches(handler.records);
    throw error;
  }
}
