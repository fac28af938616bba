import { checkSheets } from "../../src/core/document/check.js";
import { refuseHazards } from "../../src/core/edits/hazards.js";
import { Looks } from "../../src/core/edits/looks.js";
import { refuseLostEvidence } from "../../src/core/edits/lost-evidence.js";
import { adjustedFormula } from "../../src/core/edits/adjust.js";
import { editsOf, planWith } from "../../src/core/edits/plan.js";
import { simulate } from "../../src/core/edits/simulate.js";
import { cellText, formulaAt } from "../../src/core/model/grid.js";
import { atOnce } from "../../src/core/support/pausable.js";
import { formula, typed } from "./sheets.js";

export const bookOf = (...grids) => ({ sheets: checkSheets(grids), dateSystem: 1900, names: [], stored: new Map() });

/** The workbook as a plan would leave it. */
export function carryOut(workbook, planner) {
  const { edits } = atOnce(planWith(planner, workbook, new Looks()));
  atOnce(refuseHazards(edits, workbook));
  refuseLostEvidence(edits, workbook);
  const book = bookOf(
    ...simulate(
      workbook.sheets.map(({ grid }) => withAdjustedFormulas(grid, editsOf(edits, "insert", "delete"))),
      edits,
    ).values(),
  );
  const renamed = editsOf(edits, "name");
  return {
    ...book,
    names: workbook.names.map((each) => ({
      ...each,
      formula: renamed.find(({ name }) => name === each.name)?.formula ?? each.formula,
    })),
  };
}

/** Excel's part of a shift, which the simulation leaves out. */
const withAdjustedFormulas = (grid, shifts) =>
  shifts.length === 0 || !grid.formulas?.size
    ? grid
    : {
        ...grid,
        formulas: new Map([...grid.formulas].map(([key, text]) => [key, adjustedFormula(text, grid.name, shifts)])),
      };

/** A sheet as lines of `;`-separated cells, with formulas in place of their results. */
export const linesOf = ({ sheets }, index = 0) => {
  const { grid } = sheets[index];
  const line = (cells, row) =>
    Array.from(cells ?? [], (cell, column) => formulaAt(grid, { row, column }) ?? cellText(cell)).join(";");
  return Array.from(grid.rows, (cells, row) => line(cells, row).replace(/;+$/, ""))
    .join("\n")
    .trimEnd()
    .split("\n");
};

/**
 * A workbook's grid from lines of `;`-separated cells, in which bare numbers are numbers and `=` starts a formula.
 * `=B5*2 → 24` gives its stored result.
 */
export function entered(...lines) {
  const value = (text) => (/^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text.replace(/^'/, ""));
  const cell = (text) => {
    if (!text.startsWith("=")) return value(text);
    const [source, result = "0"] = text.split(/ ?→ ?/);
    return formula(source, value(result));
  };
  return typed(lines.map((line) => line.split(";").map(cell)));
}
