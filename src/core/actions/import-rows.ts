import { placeName } from "../calculation/sites.js";
import type { Plan } from "../edits/plan.js";
import { intersection } from "../model/address.js";
import type { Sheet } from "../model/blocks.js";
import { StarTableError } from "../model/errors.js";
import { tableArea } from "../model/layout.js";
import { declaredKey } from "../model/spec.js";
import { findTable, refOf, type TableRef, type Workbook } from "../model/workbook.js";
import { groupBy } from "../support/group-by.js";
import type { Pausable } from "../support/pausable.js";
import { locatedData, type Located } from "../templates/lines.js";
import { quote } from "../text/wording.js";
import { planAppend, planMergeInto } from "./take-rows.js";

/** A table of a file, and one of the workbook that has its name. */
export interface Namesakes {
  readonly source: Located;
  readonly target: TableRef;
}

export function namesakesIn(workbook: Workbook, ofFiles: readonly Sheet[]): Namesakes[] {
  const own = groupBy(locatedData(workbook.sheets), ({ block }) => block.table.name);
  return locatedData(ofFiles).flatMap((source) =>
    (own.get(source.block.table.name) ?? []).map(({ sheet, block }) => ({ source, target: refOf(sheet, block) })),
  );
}

/** Merges by the table's declared key, and without one appends. A cell that cannot be read has no place in a calculation. */
export function planImportRows(workbook: Workbook, { source, target }: Namesakes): Plan | Pausable<Plan> {
  const { grid, problems } = source.sheet;
  const { table } = source.block;
  const error = problems.find(
    ({ severity, area }) => severity === "error" && intersection(area, tableArea(source.block)),
  );
  if (error)
    throw new StarTableError(
      `Table ${quote(table.name)} of ${grid.file} has an error in ${placeName(grid.name, error.area, "")}. Correct the file, or import it to a new sheet.`,
    );
  const { sheet, block } = findTable(workbook, target);
  const key = declaredKey(sheet.appliedSpecs?.get(block));
  return key ? planMergeInto(workbook, target, table, key) : planAppend(workbook, target, table);
}
