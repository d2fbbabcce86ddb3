// Writes a workbook with real numbers and dates. A value that a spreadsheet would change is written as text, and
// text is never a formula. This folder is loaded only when a workbook is written.
import { decimalString, parseDecimal, shiftDecimal } from '../../../../facets/numeric/digits/decimal.js';
import type { Locale } from '../../../../locales/locale.js';
import { MAX_COLUMNS } from '../../limits.js';
import { SIGNIFICANT_DIGITS } from '../../sources/xlsx/cell-values.js';
import { DAY, FALSE_LEAP_DAY, UNIX_EPOCH } from '../../sources/xlsx/serial-dates.js';
import { dateLayoutOf } from '../date-layout.js';
import type { WriteOptions } from '../options.js';
import { piecesOf, placesOf, SPREADSHEET_TIME } from '../writer.js';
import type { CellWriter, FileWriter, OutputColumn } from '../writer.js';
import { escapeXml, NAMESPACE, WorkbookPackage } from './package.js';
import { currencyPlacer, STYLE, StyleSheet } from './styles.js';

/** The limits of Excel. */
const MAX_ROWS = 1_048_576;
const MAX_TEXT_LENGTH = 32_767;
const MAX_PLACES = 30;

const PERCENT_PLACES = 2;
/** The format of a time, by the length of its ISO 8601 text. A spreadsheet keeps nothing finer. */
const CLOCK_FORMATS: Readonly<Record<number, string>> = { 5: 'hh:mm', 8: 'hh:mm:ss', 12: 'hh:mm:ss.000' };
/** In characters. A number or a date that does not fit is shown as `####`, and needs room for its marks and currency. */
const WIDTH = { min: 10, max: 60, margin: 8 };
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

// A cell is made without its start, `<c r="A1"`, which the row adds. An empty one is left out.

function textCell(text: string, style = STYLE.text): string {
  if (text.length > MAX_TEXT_LENGTH)
    throw new RangeError(
      `A cell of a workbook holds at most ${MAX_TEXT_LENGTH} characters, not ${text.length}`,
    );
  return text && ` s="${style}" t="inlineStr"><is><t xml:space="preserve">${escapeXml(text)}</t></is></c>`;
}

function numberCell(value: string | number, style: number): string {
  return ` s="${style}"><v>${value}</v></c>`;
}

/** The letters of a column, by its index. */
function columnName(index: number): string {
  const before = Math.floor(index / LETTERS.length);
  return (before > 0 ? columnName(before - 1) : '') + LETTERS[index % LETTERS.length]!;
}

/** Whether a spreadsheet keeps every digit. Zeros count before the point, where they may end an account number. */
function isKept(decimal: string): boolean {
  if (decimal.length <= SIGNIFICANT_DIGITS) return true;
  const digits = decimal.replace(/(\.\d*?)0+$/, '$1').replace(/^[-0.]+|\./g, '');
  return digits.length <= SIGNIFICANT_DIGITS && placesOf(decimal) <= MAX_PLACES;
}

function numberWriter(
  column: OutputColumn,
  styles: StyleSheet,
  locale: Locale,
  useGrouping: boolean,
): CellWriter {
  const { kind, currencies, isWhole } = column;
  const whole = useGrouping && !isWhole && kind !== 'percent' ? '#,##0' : '0';
  const withCurrency = currencyPlacer(locale);
  return (value, row) => {
    if (value === null) return '';
    const currency = currencies.currencyOf(row);
    if (!isKept(value)) {
      if (kind === 'percent')
        return textCell(`${decimalString(shiftDecimal(parseDecimal(value)!, PERCENT_PLACES), 0)}%`);
      return textCell(currency === undefined ? value : `${currency} ${value}`);
    }
    const places = placesOf(value) - (kind === 'percent' ? PERCENT_PLACES : 0);
    const digits = whole + (places > 0 ? `.${'0'.repeat(places)}` : '') + (kind === 'percent' ? '%' : '');
    return numberCell(
      value,
      styles.styleOf(currency === undefined ? digits : withCurrency(digits, currency)),
    );
  };
}

function dateWriter(styles: StyleSheet, locale: Locale): CellWriter {
  // Without its escape, a slash would be shown as the reader's own mark, in the writer's order.
  const layout = dateLayoutOf(locale).replace(/[-./]/g, '\\$&');
  return (value) => {
    if (value === null) return '';
    const [isWhole, year, month, day, clock] = SPREADSHEET_TIME.exec(value) ?? [];
    const clockFormat = clock === undefined ? '' : CLOCK_FORMATS[clock.length];
    if (!isWhole || clockFormat === undefined) return textCell(value);
    const time = clock === undefined ? 0 : Date.parse(`1970-01-01T${clock}Z`) / DAY;
    if (year === undefined) return time < 1 ? numberCell(time, styles.styleOf(clockFormat)) : textCell(value);
    const days = Date.parse(`${year}-${month}-${day}`) / DAY + UNIX_EPOCH[1900];
    // Programs disagree about the days before March 1900.
    if (days <= FALSE_LEAP_DAY) return textCell(value);
    return numberCell(days + time, styles.styleOf(clockFormat ? `${layout}\\ ${clockFormat}` : layout));
  };
}

function widthsOf(columns: readonly OutputColumn[]): string {
  const each = columns.map(({ name, length }, i) => {
    const width = Math.min(WIDTH.max, Math.max(WIDTH.min, length + WIDTH.margin, (name?.length ?? 0) + 2));
    return `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`;
  });
  return each.length > 0 ? `<cols>${each.join('')}</cols>` : '';
}

/** Writes a workbook of one sheet. */
export function xlsxWriter(
  columns: readonly OutputColumn[],
  locale: Locale,
  options: WriteOptions,
): FileWriter {
  const { sheet = 'Sheet1', useGrouping = true } = options;
  const styles = new StyleSheet();
  const file = new WorkbookPackage(sheet);
  const writers = columns.map((column): CellWriter => {
    if (column.kind === 'text') return (value) => textCell(value ?? '');
    return /date|time/.test(column.kind)
      ? dateWriter(styles, locale)
      : numberWriter(column, styles, locale, useGrouping);
  });
  const names: string[] = [];
  let line = 0;
  const rowOf = (cells: readonly string[]): string => {
    if (++line > MAX_ROWS || cells.length > MAX_COLUMNS)
      throw new RangeError(
        `A sheet holds at most ${MAX_ROWS} rows of ${MAX_COLUMNS} cells. Write CSV, or several workbooks`,
      );
    const placed = cells.map((cell, i) => cell && `<c r="${(names[i] ??= columnName(i))}${line}"${cell}`);
    return `<row r="${line}">${placed.join('')}</row>`;
  };
  const hasHeader = columns.some(({ name }) => name !== null);
  const header = hasHeader ? rowOf(columns.map(({ name }) => textCell(name ?? '', STYLE.header))) : '';
  return {
    head: `<worksheet xmlns="${NAMESPACE}">${hasHeader ? FROZEN_HEADER : ''}${widthsOf(columns)}<sheetData>${header}`,
    row: (row) => rowOf(piecesOf(row, writers, (text) => textCell(text))),
    encode: (xml, isLast) =>
      isLast ? file.end(`${xml}</sheetData></worksheet>`, styles.toXml()) : file.push(xml),
  };
}
