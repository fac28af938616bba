import type { Content, Plan } from "../edits/plan.js";
import { area } from "../model/address.js";
import { sheetNamed, type Workbook } from "../model/workbook.js";
import { placeLines } from "./insert-table.js";
import type { Lines } from "./place-rows.js";

const formula = (text: string): Content => ({ kind: "formula", formula: text });

/** Its slip is that the arm is in mm, and the moment in kNm. */
const EXAMPLE: Lines = [
  ["**brackets"],
  ["all"],
  ["bracket", "load", "arm", "moment"],
  ["text", "kN", "mm", "kNm"],
  ["B1", 12, 450, formula("=B5*C5")],
  ["B2", 18, 600, formula("=B6*C6")],
  ["B3", 15, 520, formula("=B7*C7")],
  [],
  ["**summary*"],
  ["all"],
  ["largest_moment", "kNm", formula("=MAX(D5:D7)")],
];

/** A small calculation with one slip to find. It goes on `sheet` if that is empty, and else on a new one. */
export function planExample(workbook: Workbook, sheet: string): Plan {
  const isEmpty = sheetNamed(workbook, sheet).blocks.length === 0;
  const placed = placeLines(workbook, isEmpty ? { sheet, row: 0 } : { newSheet: "Example" }, EXAMPLE);
  return {
    label: "add an example",
    edits: placed.edits,
    select: { sheet: placed.sheet, area: area(4, 3) },
    note: "It has one slip. Click the warning to put it right.",
  };
}
