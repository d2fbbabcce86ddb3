// Brings a user's rows to the form of those that were read. Every value is checked, since all but text is
// written without an escape.
import { decimalOfMoney, requireAmount, requireCurrencyCode } from '../../../facets/monetary/money.js';
import type { Money } from '../../../facets/monetary/money.js';
import { decimalString, parseDecimal } from '../../../facets/numeric/digits/decimal.js';
import { describe } from '../../../facets/support/excerpt.js';
import { oneOf } from '../../../facets/support/option-values.js';
import { dateToISO } from '../../everyday/index.js';
import { fieldsOfISO } from '../../../facets/time/text/iso.js';
import type { Row } from '../table.js';
import type { DataColumn, DataValue, TableData } from './options.js';
import { columnLabel } from './writer.js';

const KINDS = ['number', 'money', 'percent', 'date', 'datetime', 'time', 'text'] as const;
const PLAIN_DECIMAL = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;
const BATCH_ROWS = 512;

/** A column, checked. */
export interface CheckedColumn extends DataColumn {
  readonly name: string | null;
}

/** Checks the columns, and that there are rows. */
export function requireData(data: TableData): CheckedColumn[] {
  const rows: unknown = data?.rows;
  const isIterable =
    typeof rows === 'object' && rows !== null && (Symbol.iterator in rows || Symbol.asyncIterator in rows);
  if (!isIterable || !Array.isArray(data.columns)) {
    throw new TypeError(`Expected a table, or an object with columns and rows, not ${describe(data)}`);
  }
  return data.columns.map((column: DataColumn) => {
    const { name = null, kind, currency } = column;
    if (name !== null && typeof name !== 'string')
      throw new TypeError(`name must be text, not ${describe(name)}`);
    oneOf('kind', kind ?? null, KINDS);
    if (currency === undefined) return { name, kind };
    if (kind !== 'money')
      throw new RangeError(`Only a column of money has a currency, not one of the kind ${kind}`);
    return { name, kind, currency: requireCurrencyCode(currency) };
  });
}

function isMoney(value: DataValue): value is Money {
  return typeof value === 'object' && value !== null && 'minorUnits' in value;
}

function decimalText(value: DataValue): string {
  if (typeof value === 'bigint' || (typeof value === 'string' && PLAIN_DECIMAL.test(value)))
    return `${value}`;
  if (typeof value === 'number' && Number.isFinite(value)) return decimalString(parseDecimal(`${value}`)!, 0);
  throw new RangeError(`Expected a number or a plain decimal such as "-1234.50", not ${describe(value)}`);
}

function canonicalText(value: NonNullable<DataValue>, { kind }: DataColumn): string {
  if (kind === 'money' && isMoney(value)) {
    requireAmount(value);
    return decimalString(decimalOfMoney(value), value.fractionDigits);
  }
  if (kind === 'number' || kind === 'money' || kind === 'percent') return decimalText(value);
  if (typeof value !== 'string')
    throw new RangeError(`Expected ${kind === 'text' ? 'text' : 'ISO 8601 text'}, not ${describe(value)}`);
  return kind === 'text' ? value : dateToISO(fieldsOfISO(value));
}

function rowOf(given: readonly DataValue[], line: number, columns: readonly CheckedColumn[]): Row {
  if (!Array.isArray(given) || given.length !== columns.length) {
    const found = Array.isArray(given) ? `${given.length}` : describe(given);
    throw new RangeError(`Row ${line} must be an array of ${columns.length} values, not ${found}`);
  }
  const currencies: (string | undefined)[] = [];
  const values = columns.map((column, index) => {
    const value = given[index] as DataValue;
    if (value === null || value === undefined) return null;
    try {
      currencies[index] = isMoney(value) ? requireCurrencyCode(value.currency) : column.currency;
      return canonicalText(value, column);
    } catch (cause) {
      throw new RangeError(`${columnLabel(columns, index)}, row ${line}: ${(cause as Error).message}`, {
        cause,
      });
    }
  });
  return { line, values, currencies, problems: [], cells: [] };
}

/** A user's rows in batches. Each has its number, from 1, as its line. */
export async function* dataBatches(
  { rows }: TableData,
  columns: readonly CheckedColumn[],
): AsyncGenerator<Row[]> {
  const batch: Row[] = [];
  let line = 0;
  for await (const given of rows) {
    if (batch.push(rowOf(given, ++line, columns)) === BATCH_ROWS) yield batch.splice(0);
  }
  yield batch;
}
