import { currencyDigits } from '../../../../facets/monetary/currency-digits.js';
import { NumPunct } from '../../../../facets/numeric/num-punct.js';
import { Locale } from '../../../../locales/locale.js';
import type { Row } from '../../table.js';
import type { WriteOptions } from '../options.js';
import { columnLabel, piecesOf } from '../writer.js';
import type { CellWriter, OutputColumn, TextWriter } from '../writer.js';
import { localDates } from './local-dates.js';
import { localAmounts, localNumbers } from './local-numbers.js';

const BYTE_ORDER_MARK = '\ufeff';
/** Dashes alone are no formula. East Asian spreadsheets also take the full-width signs. */
const FORMULA = /^(?!-+$)(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
/** A spreadsheet that splits at another delimiter would find a formula in such a cell, unless it is quoted. */
const NEEDS_QUOTES = /["\r\n]|[,;\t][=+@]/;

/** A spreadsheet splits at commas only where the decimal mark is a point, and not in Switzerland. */
function spreadsheetDelimiter(locale: Locale): string {
  const hasPoint = locale.use(NumPunct).decimalPoint() === '.';
  return hasPoint && !/-(CH|LI)\b/.test(locale.name()) ? ',' : ';';
}

/** Writes RFC 4180's CSV, but with LF. An amount in a column of several currencies is `SEK -12.50`. */
export function csvWriter(
  columns: readonly OutputColumn[],
  locale: Locale,
  options: WriteOptions,
): TextWriter {
  const { delimiter = spreadsheetDelimiter(locale), escapeFormulas = true, useGrouping = true } = options;
  const isLocal = locale !== Locale.classic;
  const unchanged = (value: string): string => value;
  const quoted = (cell: string): string =>
    cell.includes(delimiter) || NEEDS_QUOTES.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const text = (cell: string): string => quoted(escapeFormulas && FORMULA.test(cell) ? `'${cell}` : cell);
  // Readers drop an empty line.
  const line = (cells: readonly string[]): string => `${cells.join(delimiter) || '""'}\n`;

  const valueWriter = (
    { kind, currencies, isWhole }: OutputColumn,
    index: number,
  ): ((value: string, row: Row) => string) => {
    if (kind === 'date' || kind === 'datetime' || kind === 'time')
      return isLocal ? localDates(locale) : unchanged;
    const { common } = currencies;
    // Without its currency, nothing would say that `8.468` yen is a whole number.
    const isGrouped = useGrouping && !isWhole && (common === undefined || currencyDigits(common) > 0);
    const bare = isLocal ? localNumbers(locale, kind === 'percent', isGrouped) : unchanged;
    const named = isLocal && common !== undefined ? localAmounts(locale, common, useGrouping) : bare;
    if (!named) {
      const message = `${columnLabel(columns, index)} is written without its currency, ${common}, so that spreadsheets read it as numbers`;
      options.onWarning?.({ code: 'currency-omitted', message });
    }
    return (value, row) => {
      const tag = currencies.tagOf(row);
      return tag === undefined ? (named ?? bare)(value) : `${tag} ${bare(value)}`;
    };
  };
  const writers = columns.map((column, index): CellWriter => {
    if (column.kind === 'text') return (value) => text(value ?? '');
    const write = valueWriter(column, index);
    return (value, row) => (value === null ? '' : quoted(write(value, row)));
  });
  const header = columns.some(({ name }) => name !== null)
    ? line(columns.map(({ name }) => text(name ?? '')))
    : '';
  return {
    head: (options.bom ? BYTE_ORDER_MARK : '') + header,
    row: (row) => line(piecesOf(row, writers, text)),
  };
}
