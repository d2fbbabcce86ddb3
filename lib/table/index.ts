// imbue-js/table: reads whole columns and files, in any runtime.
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
