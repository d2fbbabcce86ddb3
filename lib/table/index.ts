/**
 * Reads whole columns and CSV files as people write them, in any runtime.
 *
 * @module imbue-js/table
 */
export { detectColumn } from './columns/detect-column.js';
export type {
  CellOptions,
  CellResult,
  CellValue,
  Column,
  ColumnBasis,
  ColumnFormat,
  ColumnKind,
  ColumnOptions,
  DateColumnFormat,
  DateOrder,
  FormatScore,
  NumberColumnFormat,
  TextColumnFormat,
} from './column.js';
export type { PlanColumn, TablePlan } from './plan/plan.js';
export { readTable, readTables } from './read-table.js';
export type {
  CustomField,
  Field,
  Fields,
  FieldSource,
  FieldValue,
  HeaderNames,
  MoneyField,
  RecordOf,
  RecordRow,
  StandardSchema,
} from './records/fields.js';
export { readRecords } from './records/read-records.js';
export { TableError } from './table-error.js';
export type { TableErrorCode } from './table-error.js';
export type {
  ChunkStream,
  EncodingBasis,
  Problem,
  Row,
  SkippedLine,
  Table,
  TableColumn,
  TableOptions,
  TableSource,
} from './table.js';
export type { DataColumn, DataValue, TableData, WriteOptions, WriteWarning } from './writers/options.js';
export { writeTable } from './writers/write-table.js';
