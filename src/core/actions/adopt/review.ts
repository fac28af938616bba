import { calculationOf, type Calculation } from "../../calculation/calculation.js";
import { Clash } from "../../calculation/inference/inferred.js";
import { spellingOf } from "../../calculation/inference/unit-names.js";
import { formulasOf } from "../../calculation/runs.js";
import type { Area } from "../../model/address.js";
import { tableBlocks, type Sheet, type TableBlock } from "../../model/blocks.js";
import { cellAt } from "../../model/grid.js";
import { cellOf, tableArea } from "../../model/layout.js";
import { columnAt, type Table } from "../../model/table.js";
import type { Workbook } from "../../model/workbook.js";
import { asStage, mapOf, stagesOf, type Pausable } from "../../support/pausable.js";
import { adoptionOf } from "./layout.js";
import { hasCellsToTheLeft, neighboursOf, obstacleInPlace, obstacleToMoving } from "./obstacles.js";
import { readersIn } from "./readers.js";

export interface ReviewedColumn {
  readonly name: string;
  /** Empty where it is unknown. */
  readonly unit: string;
  /** Whether the sheet gives the unit, the column's formula, or nothing. */
  readonly source: "sheet" | "formula" | "none";
}

/** A found table, as it would become a StarTable. */
export interface Candidate {
  readonly sheet: string;
  readonly area: Area;
  readonly name: string;
  readonly columns: readonly ReviewedColumn[];
  readonly doubts: readonly string[];
  /** It may have to move below the sheet's last row. */
  readonly sharesRows: boolean;
  /** Why it must be left as it is. */
  readonly obstacle?: string;
}

/** For a workbook whose tables have been found. */
export function* candidatesIn(workbook: Workbook, only?: Table): Pausable<Candidate[]> {
  const calculation = calculationOf(workbook);
  const readersOn = yield* asStage(readersIn(workbook), 0, 0.5);
  const candidatesOn = (sheet: Sheet): Pausable<Candidate[]> => {
    const blocks = tableBlocks(sheet).filter(({ found, table }) => found && (!only || table === only));
    const readers = readersOn(sheet);
    return mapOf(blocks, (block): Candidate => {
      const { name } = block.table;
      const columns = block.table.columns.map((column, index): ReviewedColumn => {
        if (column.unit !== "") return { name: column.name, unit: statedUnitOf(sheet, block, index), source: "sheet" };
        const unit = unitOfFormula(calculation, sheet, block, index);
        return { name: column.name, unit: unit ?? "", source: unit ? "formula" : "none" };
      });
      const sharesRows = neighboursOf(sheet, block).length > 0 || hasCellsToTheLeft(sheet, block);
      const adoption = adoptionOf(sheet, block, name, columns);
      const obstacle = (sharesRows ? obstacleToMoving : obstacleInPlace)(workbook, sheet, block, adoption, readers);
      const doubts = block.found?.doubts ?? [];
      return { sheet: sheet.grid.name, area: tableArea(block), name, columns, doubts, sharesRows, obstacle };
    });
  };
  const searched = workbook.sheets.filter(({ hasFoundTables }) => hasFoundTables);
  return (yield* asStage(stagesOf(searched, candidatesOn), 0.5, 1)).flat();
}

/** Cells that show 5% hold 0.05, which in a StarTable has no unit. */
export function statedUnitOf({ grid }: Sheet, block: TableBlock, index: number): string {
  const [{ unit }, first] = [columnAt(block.table, index), cellAt(grid, cellOf(block, index, 0))];
  return unit === "%" && typeof first === "object" && first.kind === "percent" ? "-" : unit;
}

/** Nothing is proposed where a typed number in the formula may have a unit of its own. */
function unitOfFormula(calculation: Calculation, sheet: Sheet, block: TableBlock, index: number): string | undefined {
  const { ruling } = formulasOf(sheet.grid, block)[index] ?? {};
  const tree = ruling && calculation.resolver.treeOf(ruling.formula);
  if (!tree) return undefined;
  try {
    const inferred = calculation.inference.infer(tree, { sheet, cell: ruling.area }, {});
    const [likeliest] = inferred.kind === "quantity" ? inferred.readings : [];
    return likeliest?.unfamiliar.length === 0 ? spellingOf(likeliest, calculation.declared) : undefined;
  } catch (error) {
    if (error instanceof Clash) return undefined;
    throw error;
  }
}
