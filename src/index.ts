// The library's public surface. Every name here is a promise: it keeps working in every later release.

export { DataError, FileError, StarTableError } from "./core/model/errors.js";
export type { ReportedProblem as Problem } from "./core/model/reported-problem.js";
export type { Value } from "./core/model/table.js";
export type { CombineOptions, Conflict } from "./core/operations/combine.js";
export type { CompareOptions } from "./core/operations/compare.js";
export type { Difference } from "./core/operations/differences.js";
export type { UnconvertedColumn } from "./core/operations/convert-sheets.js";
export type { SortKey } from "./core/operations/order.js";
export type { Format } from "./files/write.js";
export { Bundle, type TableFilter, type WriteOptions, type WrittenFile } from "./library/bundle.js";
export { openFlatBuffer, type PackedBundle, type PackedTable } from "./library/flat-buffer.js";
export {
  checkFiles,
  readBundle,
  type CheckOptions,
  type InputFile,
  type ReadBundleOptions,
  type ReadOptions,
} from "./library/read.js";
export { Table, type CombineResult, type SplitResult } from "./library/table.js";
export type {
  ColumnInfo,
  ColumnInit,
  ComputedColumn,
  MergeOptions,
  Names,
  Row,
  RowsInit,
  TableCompareOptions,
  TableInit,
  Where,
} from "./library/table-types.js";
export { UnitPolicy, type UnitRule, type UnitTarget } from "./library/unit-policy.js";
