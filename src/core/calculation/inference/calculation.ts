import type { Sheet } from "../../model/blocks.js";
import type { Definitions } from "../../model/definitions.js";
import type { Units } from "../../units/units.js";
import { Resolver } from "../resolver.js";
import { DeclaredUnits } from "./declared.js";
import { Inference } from "./infer.js";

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
