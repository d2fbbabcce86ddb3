// The public types of writeTable.
import type { Money } from '../../../facets/monetary/money.js';
import type { Locale } from '../../../locales/locale.js';
import type { ColumnKind } from '../column.js';
import type { Problem } from '../table.js';

/** A column of your own table. */
export interface DataColumn {
  /** Its header. If no column has one, no header is written. */
  readonly name?: string | null;
  /** What it holds. */
  readonly kind: ColumnKind;
  /** For a column of money, the ISO code of the amounts that are no `Money`. */
  readonly currency?: string;
}

/**
 * A value of your own table. A number is a plain decimal such as `'-1234.50'`, a number or a bigint, and 12% is
 * 0.12. An amount may also be a `Money`. A date or time is ISO 8601 text. `null` and `undefined` leave a cell empty.
 */
export type DataValue = string | number | bigint | Money | null | undefined;

/** Your own table, for `writeTable`. */
export interface TableData {
  /** The columns, in their order. */
  readonly columns: readonly DataColumn[];
  /** For each row, a value for each column. They are taken as the output is. */
  readonly rows: Iterable<readonly DataValue[]> | AsyncIterable<readonly DataValue[]>;
}

/** Something that the written file does not show. */
export interface WriteWarning {
  /**
   * `second-currency`: a column's first rows had one currency and were written without it, and then another came.
   * `currency-omitted`: the locale's spreadsheets would take amounts with this currency for text.
   */
  readonly code: 'second-currency' | 'currency-omitted';
  /** An English sentence that names the column and the currency. */
  readonly message: string;
}

/** The options of `writeTable`. Any other is an error, and so is one that the format has no use for. */
export interface WriteOptions {
  /** Default `csv`. */
  readonly format?: 'csv' | 'xlsx' | 'jsonl';
  /** Whose spreadsheets the file is for. Without it, CSV has plain decimals and ISO 8601, as JSON Lines always has. */
  readonly locale?: Locale;
  /** What stands between the cells of CSV. The default is what the locale's spreadsheets expect. */
  readonly delimiter?: string;
  /** Whether numbers with decimals have the locale's group separators. Default `true`. */
  readonly useGrouping?: boolean;
  /** Whether CSV has an apostrophe before a text that a spreadsheet would run as a formula. Default `true`. */
  readonly escapeFormulas?: boolean;
  /** Whether CSV starts with a byte-order mark, by which Excel knows UTF-8. Default `false`. */
  readonly bom?: boolean;
  /** The name of a workbook's sheet. Default `Sheet1`. */
  readonly sheet?: string;
  /** How many rows are looked at first, to see whether a column has one currency. Default 5,000. */
  readonly sampleRows?: number;
  /** Hears of each cell that could not be read, which then keeps its text. Without it, the first is thrown. */
  readonly onProblem?: (problem: Problem) => void;
  /** Hears what the file does not show. */
  readonly onWarning?: (warning: WriteWarning) => void;
}
