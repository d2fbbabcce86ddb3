import { NumPunct } from '../../../facets/numeric/num-punct.js';
import { Locale } from '../../../locales/locale.js';
import type { Row } from '../table.js';
import { localDates } from './local-dates.js';
import { unroundedWriter } from './unrounded.js';
import { piecesOf } from './writer.js';
import type { OutputColumn, TableWriter } from './writer.js';

/** How CSV is written. */
export interface CsvOptions {
  /** Whose forms the values take. The classic locale has canonical values. */
  readonly locale: Locale;
  /** The default is what the locale's spreadsheets expect. */
  readonly delimiter?: string;
  readonly useGrouping: boolean;
  /** Whether a text that a spreadsheet would run as a formula gets an apostrophe before it. */
  readonly escapeFormulas: boolean;
}

/** Dashes alone are no formula. East Asian spreadsheets also take the full-width signs. */
const FORMULA = /^(?!-+$)(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
/** A spreadsheet takes `-CHF 5.00` for a formula. */
const MINUS_AND_NAME = /^-\p{L}/u;
const ISO_CODE = /^[A-Z]{3}$/;

/** Writes RFC 4180's CSV, but with LF. An amount in a column of several currencies is `SEK -12.50`. */
export function csvWriter(columns: readonly OutputColumn[], options: CsvOptions): TableWriter {
  const { locale, delimiter = spreadsheetDelimiter(locale), escapeFormulas } = options;
  const quoted = (cell: string): string =>
    cell.includes(delimiter) || /["\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const text = (cell: string): string => quoted(escapeFormulas && FORMULA.test(cell) ? `'${cell}` : cell);
  // Readers drop an empty line.
  const line = (cells: readonly string[]): string => `${cells.join(delimiter) || '""'}\n`;
  const spell = columns.map((column) => {
    if (column.kind === 'text') return (value: string | null) => text(value ?? '');
    const write = valueWriter(column, options);
    return (value: string | null, row: Row) => (value === null ? '' : quoted(write(value, row)));
  });
  const hasHeader = columns.some(({ name }) => name !== null);
  return {
    head: hasHeader ? line(columns.map(({ name }) => text(name ?? ''))) : '',
    row: (row) => line(piecesOf(row, spell, text)),
  };
}

/** A spreadsheet splits at commas only where the decimal mark is a point, and not in Switzerland. */
function spreadsheetDelimiter(locale: Locale): string {
  const hasPoint = locale.use(NumPunct).decimalPoint() === '.';
  return hasPoint && !/-(CH|LI)\b/.test(locale.name()) ? ',' : ';';
}

function valueWriter(column: OutputColumn, options: CsvOptions): (value: string, row: Row) => string {
  const { kind, currencies, isWhole } = column;
  const { locale } = options;
  const isLocal = locale !== Locale.classic;
  const unchanged = (value: string): string => value;
  if (kind === 'date' || kind === 'datetime' || kind === 'time')
    return isLocal ? localDates(locale) : unchanged;

  const useGrouping = options.useGrouping && !isWhole && 'auto';
  const style = kind === 'percent' ? kind : 'decimal';
  const bare = isLocal ? unroundedWriter(locale, { style, useGrouping }) : unchanged;
  const { common } = currencies;
  const tagged = (tag: string, value: string): string => `${tag} ${bare(value)}`;
  let usual = bare;
  if (isLocal && common !== undefined) {
    const asMoney = ISO_CODE.test(common)
      ? unroundedWriter(locale, { style: 'currency', currency: common, useGrouping })
      : undefined;
    usual = (value) => {
      const text = asMoney?.(value);
      return text === undefined || MINUS_AND_NAME.test(text) ? tagged(common, value) : text;
    };
  }
  return (value, row) => {
    const tag = currencies.tagOf(row);
    return tag === undefined ? usual(value) : tagged(tag, value);
  };
}
