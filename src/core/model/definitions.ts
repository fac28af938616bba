import type { Area } from "./address.js";

export interface DefinedName {
  readonly name: string;
  /** What it stands for, with its `=`. */
  readonly formula: string;
  /** The sheet that it belongs to, unless it is the whole workbook's. */
  readonly scope?: string;
}

/** A range that Excel knows as a table, and that formulas read as `Loads[F]`. */
export interface ExcelTable {
  readonly name: string;
  readonly sheet: string;
  /** Its data, without the header and totals rows. */
  readonly body: Area;
  readonly columns: readonly string[];
}

/** What a workbook's formulas can read by name. */
export interface Definitions {
  readonly names: readonly DefinedName[];
  readonly excelTables?: readonly ExcelTable[];
}

export const NO_DEFINITIONS: Definitions = { names: [] };
