import type { Sheet } from "../model/blocks.js";
import type { Definitions } from "../model/definitions.js";
import type { Workbook } from "../model/workbook.js";
import type { Units } from "../units/units.js";
import { DeclaredUnits } from "./inference/declared.js";
import { Inference } from "./inference/infer.js";
import { Resolver } from "./resolver.js";
import { readPolicy } from "./sheet-policy.js";

/** What a workbook's formulas read, and in which units. It works out only what it is asked. */
export class Calculation {
  readonly resolver: Resolver;
  readonly declared: DeclaredUnits;
  readonly inference: Inference;

  constructor(
    readonly sheets: readonly Sheet[],
    units: Units,
    definitions?: Definitions,
  ) {
    this.resolver = new Resolver(sheets, definitions);
    this.declared = new DeclaredUnits(units);
    this.inference = new Inference(this.resolver, this.declared);
  }
}

const known = new WeakMap<readonly Sheet[], Calculation>();

export function calculationOf(workbook: Workbook): Calculation {
  const { sheets } = workbook;
  const calculation = known.get(sheets) ?? new Calculation(sheets, readPolicy(sheets).units, workbook);
  known.set(sheets, calculation);
  return calculation;
}

/** Remembers what is worked out about a sheet for as long as its calculation lasts. */
export function perSheet<T>(work: PerSheet<T>): PerSheet<T> {
  const results = new WeakMap<Calculation, Map<Sheet["grid"], T>>();
  return (calculation, sheet) => {
    const byGrid = results.get(calculation) ?? new Map<Sheet["grid"], T>();
    results.set(calculation, byGrid);
    const result = byGrid.get(sheet.grid) ?? work(calculation, sheet);
    byGrid.set(sheet.grid, result);
    return result;
  };
}

export type PerSheet<T> = (calculation: Calculation, sheet: Sheet) => T;
