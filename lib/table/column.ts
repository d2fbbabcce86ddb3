// The public types of a column.
import type { Refusal } from '../../facets/parse-error.js';
import type { Locale } from '../../locales/locale.js';

/** What a column holds. */
export type ColumnKind = 'number' | 'money' | 'percent' | 'date' | 'datetime' | 'time' | 'text';

/**
 * What settled a column's format: its `values`, its name or its table's other columns allow one reading, the `locale` chose among several,
 * an `option` gave it, or nothing did and it is `ambiguous`.
 */
export type ColumnBasis = 'values' | 'locale' | 'option' | 'ambiguous';

/** The order of day, month and year. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** How a column of numbers, amounts or percents is written. */
export interface NumberColumnFormat {
  /** What the column holds. */
  readonly kind: 'number' | 'money' | 'percent';
  /** The decimal mark. While it is unknown, a cell with two readings is refused. */
  readonly decimal?: string;
  /** The group mark. Default: any usual one. */
  readonly group?: string;
  /** The ISO code that each symbol stands for, or `null` for one that several currencies share. */
  readonly symbols?: Readonly<Record<string, string | null>>;
  /** The sign of an amount marked `CR`; `DR` has the other. `unknown` refuses both. By default it is `positive` where the column also has debits or negative amounts, and else `CR` is refused. */
  readonly credit?: 'positive' | 'negative' | 'unknown';
  /** Single letters that stand for `CR` and `DR` after an amount: `C` and `D`, or `H` and `S`. */
  readonly sides?: 'CD' | 'HS';
  /** Whether `007` is the number 7. By default it is refused, as a code. */
  readonly leadingZeros?: boolean;
  /** Whether suffixes such as `K` and `M` stand for thousands and millions. */
  readonly magnitudes?: boolean;
}

/** How a column of dates or times is written. */
export interface DateColumnFormat {
  /** What the column holds. */
  readonly kind: 'date' | 'datetime' | 'time';
  /** The order of the fields. While it is unknown, a cell with two readings is refused. */
  readonly order?: DateOrder;
  /** The mark between the fields. `order` does not hold for a cell with another. Default: any. */
  readonly separator?: string;
  /** A `strftime` pattern that every cell must fit, in place of `order` and `separator`. */
  readonly pattern?: string;
}

/** A column whose cells are kept as they are. */
export interface TextColumnFormat {
  /** What the column holds. */
  readonly kind: 'text';
}

/** How a column is written, as plain data. */
export type ColumnFormat = NumberColumnFormat | DateColumnFormat | TextColumnFormat;

/** A cell that was read. */
export interface CellValue {
  /** Tells it from a refusal. */
  readonly ok: true;
  /** An exact decimal, ISO 8601 or a text column's own text; `null` for a blank or a placeholder. */
  readonly value: string | null;
  /** The ISO code that the cell names, if any. */
  readonly currency?: string;
}

/** What reading a cell gives. */
export type CellResult = CellValue | Refusal;

/** The points of a format that a column might have. The highest score wins. */
export interface FormatScore {
  /** The candidate. */
  readonly format: ColumnFormat;
  /** The sum of the other members. */
  readonly score: number;
  /** Up to 1,000 for the share of the cells that its kind reads, less 500 if they call for another mark or order. */
  readonly cells: number;
  /** For what the table's other columns prove. */
  readonly siblings: number;
  /** For what the column's name says. */
  readonly name: number;
  /** 1 if the locale would choose it. */
  readonly hint: number;
  /** For its kind, less what speaks against that in cells of their shape, such as leading zeros. */
  readonly prior: number;
}

/** What was found out about a column. */
export interface Column {
  /** What it holds. */
  readonly kind: ColumnKind;
  /** What settled its format. */
  readonly basis: ColumnBasis;
  /** Why, in an English sentence. */
  readonly reason: string;
  /** How it is written. */
  readonly format: ColumnFormat;
  /** If the basis is `ambiguous`, the formats to choose from. Give one back as the column's format. */
  readonly candidates?: readonly ColumnFormat[];
  /** The formats that were tried, the best first. Absent where an option or a plan gave the format. */
  readonly scores?: readonly FormatScore[];
  /** Reads one cell. It never throws, and works unbound. */
  readonly tryParse: (text: string) => CellResult;
}

/** The options that `detectColumn` and `readTable` share. */
export interface CellOptions {
  /** Where the data is from. It breaks ties, and supplies month names, currency symbols and facets. */
  readonly locale?: Locale;
  /** Texts that stand for no value, besides the usual ones such as `-` and `n/a`. */
  readonly placeholders?: readonly string[];
  /** The first of the hundred years that a two-digit year is read as. Default 1969. */
  readonly twoDigitYearStart?: number;
}

/** The options of `detectColumn`. Any other is an error. */
export interface ColumnOptions extends CellOptions {
  /** A kind, or as much of the format as you know. The rest is detected. */
  readonly format?: ColumnKind | ColumnFormat;
}
