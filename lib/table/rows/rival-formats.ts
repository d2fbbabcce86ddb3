// Watches a column whose format no cell has proved, for a cell that proves another.
import { isAsciiDigit } from '../../../facets/time/text/infer/shape.js';
import type { CellResult, ColumnFormat } from '../column.js';
import { cellParser } from '../columns/cell-parser.js';
import { isNumberFormat, isOpen, rivalsOf } from '../columns/column-format.js';
import type { Settings } from '../columns/settings.js';

/** A loop, since for so short a text `includes` takes several times as long. */
function isWhole(decimal: string): boolean {
  for (let i = 1; i < decimal.length; i++) if (!isAsciiDigit(decimal.charCodeAt(i))) return false;
  return true;
}

interface Rival {
  readonly read: (cell: string) => CellResult;
  /** Whether it would have given an earlier cell another value. */
  differs: boolean;
}

/** The rivals of a column's format that every cell so far has allowed. */
export class RivalFormats {
  #rivals: Rival[];
  readonly #isOfNumbers: boolean;

  constructor(format: ColumnFormat, settings: Settings) {
    this.#rivals = (isOpen(format) ? [] : rivalsOf(format)).map((rival) => ({
      read: cellParser(rival, settings),
      differs: false,
    }));
    this.#isOfNumbers = isNumberFormat(format);
  }

  /** Notes a cell that was read as `value`. */
  note(cell: string, value: string): void {
    if (this.#rivals.length === 0) return;
    // A number that has neither lost a group mark nor kept a decimal one is the same in any format.
    if (this.#isOfNumbers && cell.length === value.length && isWhole(value)) return;
    this.#tryRivals(cell, value);
  }

  #tryRivals(cell: string, value: string): void {
    this.#rivals = this.#rivals.filter((rival) => {
      const result = rival.read(cell);
      rival.differs ||= result.ok && result.value !== value;
      return result.ok;
    });
  }

  /** Whether a refused cell fits a rival that would have given earlier cells other values. */
  isRaisedBy(cell: string): boolean {
    return this.#rivals.some(({ read, differs }) => differs && read(cell).ok);
  }
}
