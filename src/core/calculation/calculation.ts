import type { Sheet } from "../model/blocks.js";
import type { Workbook } from "../model/workbook.js";
import { Calculation } from "./inference/calculation.js";
import { readPolicy } from "./sheet-policy.js";

export { Calculation, perSheet, type PerSheet } from "./inference/calculation.js";

const known = new WeakMap<readonly Sheet[], Calculation>();

export function calculationOf(workbook: Workbook): Calculation {
  const { sheets } = workbook;
  const calculation = known.get(sheets) ?? new Calculation(sheets, readPolicy(sheets).units, workbook);
  known.set(sheets, calculation);
  return calculation;
}
