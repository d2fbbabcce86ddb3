/**
 * Reads whole columns and CSV files as people write them, in any runtime.
 *
 * @module imbue-js/table
 */
export { detectColumn } from './cells/detect-column.js';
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
  NumberColumnFormat,
  TextColumnFormat,
} from './column.js';
export type { PlanColumn, TablePlan } from './plan.js';
export { readTable } from './read-table.js';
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
