// What the rows of a table look like, so that titles, headers and footers can be told from them.
import { isBlank, isValue, lookOf, unwrap } from '../cells/cell-text.js';
import type { Look } from '../cells/cell-text.js';

import type { TextRecord } from '../sources/csv/records.js';

/** A record's cells. */
export type Cells = readonly string[];

/** What a column's cells mostly look like. */
export interface ColumnLook {
  readonly look: Look;
  /** Whether letters are usual among its values. If not, `10 Yr` is a name. */
  readonly hasLetters: boolean;
  /** Whether years are usual among its values. If not, `2031` may be a name. */
  readonly hasYears: boolean;
}

/** How a record compares with the columns that hold numbers or dates. */
export interface Fit {
  /** Its cells that look like their column's values. */
  readonly values: number;
  /** Those that do not. */
  readonly labels: number;
  /** Years in columns of other numbers, which may be either. */
  readonly years: number;
}

const LETTER = /\p{L}/u;
const YEAR = /^(?:1[89]|2[01])\d\d$/;

/** How many cells are not blank. */
export function filledIn(cells: Cells): number {
  return cells.reduce((count, cell) => (isBlank(cell) ? count : count + 1), 0);
}

/** How many cells are left without the blank ones at the end. */
export function usedIn(cells: Cells): number {
  let used = cells.length;
  while (used > 0 && isBlank(cells[used - 1]!)) used--;
  return used;
}

/** The key whose weights add up to the most. The first wins a tie. */
export function heaviest<Key>(votes: readonly (readonly [key: Key, weight: number])[]): Key | undefined {
  const sums = new Map<Key, number>();
  for (const [key, weight] of votes) sums.set(key, (sums.get(key) ?? 0) + weight);
  return [...sums].sort((a, b) => b[1] - a[1])[0]?.[0];
}

function weightOf(votes: readonly { readonly weight: number }[]): number {
  return votes.reduce((sum, { weight }) => sum + weight, 0);
}

/** The look of a table's rows. Full records weigh far more, so that a few rows outvote many titles. */
export class Profile {
  /** The usual number of cells. */
  readonly width: number;
  /** The usual number of those that are not blank. */
  readonly filled: number;
  readonly columns: readonly ColumnLook[];
  /** How many columns hold numbers or dates. */
  readonly valueColumns: number;

  constructor(records: readonly Cells[]) {
    const all = records
      .filter((cells) => !isRule(cells))
      .map((cells) => ({ cells, looks: cells.map(lookOf), weight: filledIn(cells) ** 2 }));
    this.width = heaviest(all.map(({ cells, weight }) => [cells.length, weight])) ?? 0;
    // A header may lack the rows' trailing delimiter, or have one of its own.
    const wide = all.filter(({ cells }) => Math.abs(cells.length - this.width) <= (this.width > 2 ? 1 : 0));
    const withValues = wide.filter(({ looks }) => looks.some(isValue));
    // Lines of words get no vote, as they are headers and notes, unless they are clearly the most.
    const [valueWeight, wordWeight] = [weightOf(withValues), weightOf(wide.slice(1)) - weightOf(withValues)];
    const voters = valueWeight > 0 && valueWeight >= wordWeight ? withValues : wide;
    this.filled = heaviest(voters.map(({ cells, weight }) => [filledIn(cells), weight])) ?? 0;
    this.columns = Array.from({ length: this.width }, (_, i) => {
      const used = voters.filter(({ looks }) => (looks[i] ?? 'nothing') !== 'nothing');
      // The later record wins a tie, since the earlier may be the header.
      const look =
        heaviest(used.map(({ looks, weight }) => [looks[i]!, weight] as const).reverse()) ?? 'nothing';
      const values = used.filter(({ looks }) => looks[i] === look).map(({ cells }) => unwrap(cells[i]!));
      const isUsual = (rule: RegExp): boolean =>
        values.slice(values.length > 1 ? 1 : 0).some((text) => rule.test(text));
      return {
        look,
        hasLetters: isUsual(LETTER),
        hasYears: isUsual(YEAR) && values.filter((text) => YEAR.test(text)).length > values.length / 2,
      };
    });
    this.valueColumns = this.columns.filter(({ look }) => isValue(look)).length;
  }

  /** Compares a record with the columns. */
  fitOf(cells: Cells): Fit {
    const fit = { values: 0, labels: 0, years: 0 };
    this.columns.forEach((column, i) => {
      const text = unwrap(cells[i] ?? '');
      const look = isValue(column.look) ? lookOf(text) : 'nothing';
      if (look === 'nothing') return;
      if (look !== column.look || (!column.hasLetters && look === 'number' && isName(text))) fit.labels++;
      else if (!column.hasYears && YEAR.test(text)) fit.years++;
      else fit.values++;
    });
    // No header has a value past the last column.
    fit.values += cells.slice(this.width).filter((cell) => isValue(lookOf(cell))).length;
    return fit;
  }
}

/** Such as `10 Yr` and `Q1`, but not `5.00 EUR`. */
function isName(text: string): boolean {
  return LETTER.test(text) && !/\d[.,]\d/.test(text);
}

/** Whether cells only draw a line, such as `--------` or `********`. */
export function isRule(cells: Cells): boolean {
  return cells.every((cell) => /^[-=_*\s]*$/.test(cell)) && cells.some((cell) => /\S{4}/.test(cell));
}

/** Whether cells start with a caption, as in `Account:;1234`. */
export function hasCaption(cells: Cells): boolean {
  const endsInColon = (cell = ''): boolean => /.[:：]\s*$/.test(cell);
  // Some headers have a colon after each name.
  return endsInColon(cells[0]) && !endsInColon(cells[1]);
}

/** Whether a blank line stands before the record at `index`, among records that are not blank. */
export function followsGap(records: readonly TextRecord[], index: number): boolean {
  const above = records[index - 1];
  return above !== undefined && records[index]!.line > above.line + above.lineCount;
}
