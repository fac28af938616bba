import { placeName } from "../../core/calculation/sites.js";
import { differences, type Difference } from "../../core/edits/compare.js";
import { describeContent } from "../../core/edits/content.js";
import { editsOf, type CellEdit, type Plan } from "../../core/edits/plan.js";
import { isSameArea } from "../../core/edits/same-area.js";
import { StarTableError } from "../../core/model/errors.js";
import { cellAt, formatAt, type Cell, type Grid } from "../../core/model/grid.js";
import { formatKind } from "../../core/model/number-format.js";
import { shownValue } from "../../core/model/shown-cell.js";
import type { Workbook } from "../../core/model/workbook.js";
import { eachOf, type Pausable } from "../../core/support/pausable.js";
import { list, quote } from "../../core/text/wording.js";
import { NewResults } from "../errors.js";

/** Throws unless the grids that were read back are as expected. */
export function* verify(
  plan: Plan,
  expected: ReadonlyMap<string, Grid>,
  found: readonly Grid[],
  names: Workbook["names"],
): Pausable {
  const all = differences(expected, found, names);
  yield;
  const wrong = all.filter(({ kind }) => kind === "content");
  if (wrong.length > 0) {
    const hint = wrong.some(({ found }) => found === "")
      ? " Merged cells can cause that, and so can someone else's edit."
      : "";
    throw new StarTableError(`The sheet did not come out as planned: ${describe(wrong)}.${hint}`);
  }

  for (const { kind, sheet, area } of editsOf(plan.edits, "merge", "unmerge")) {
    const isMerged = found.find(({ name }) => name === sheet)?.merges?.some((merge) => isSameArea(merge, area));
    if (isMerged !== (kind === "merge")) throw new StarTableError(`Excel did not ${kind} ${placeName(sheet, area)}.`);
  }
  yield;
  // Excel may respell a format, but it must not make a date of a number.
  const grids = new Map(found.map((grid) => [grid.name, grid]));
  const isMisshown = (edit: CellEdit): boolean | undefined => {
    const grid = grids.get(edit.sheet);
    return (
      grid &&
      edit.numberFormat !== undefined &&
      cellAt(grid, edit) !== "" &&
      formatAt(grid, edit) !== edit.numberFormat &&
      formatKind(formatAt(grid, edit)) !== formatKind(edit.numberFormat)
    );
  };
  yield* eachOf(editsOf(plan.edits, "cell"), (edit) => {
    if (isMisshown(edit))
      throw new StarTableError(`Excel did not take the number format of ${placeName(edit.sheet, edit)}.`);
  });

  const unwanted =
    plan.newResults === "unless errors" ? all.filter((each) => isError(each.found) && !isError(each.expected)) : all;
  if (unwanted.length === 0 || plan.newResults === "allowed") return;
  throw new NewResults(
    `This changes the result of a formula: ${describeResults(unwanted, grids)}.`,
    plan.newResults !== "never",
  );
}

const isError = (cell: Cell): boolean => typeof cell === "object" && cell.kind === "error";

function describeResults(cells: readonly Difference[], grids: ReadonlyMap<string, Grid>): string {
  const describeOne = (cell: Difference): string => {
    const grid = grids.get(cell.sheet);
    const shown = [cell.expected, cell.found].map(
      (value) => shownValue(value, grid && formatAt(grid, cell)) || "empty",
    );
    // A change too small for the cell to show is told in full.
    const [before, after] = shown[0] === shown[1] ? [cell.expected, cell.found].map(describeContent) : shown;
    return `${placeName(cell.sheet, cell)} goes from ${before} to ${after}`;
  };
  return list(
    cells.map((cell, index) => (index < 4 ? describeOne(cell) : "")),
    "and",
    4,
  );
}

function describe(cells: readonly Difference[]): string {
  const show = (text: string): string => quote(text).slice(1, -1);
  return list(
    cells.map((cell, index) =>
      index < 4
        ? `${placeName(cell.sheet, cell)} should hold ${show(describeContent(cell.expected))} but holds ${show(describeContent(cell.found))}`
        : "",
    ),
    "and",
    4,
  );
}
