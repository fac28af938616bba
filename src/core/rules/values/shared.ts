import { cellEdit, type Content, type CellEdit } from "../../edits/plan.js";
import { cellText, formulaAt } from "../../model/grid.js";
import { cellOf, UNIT } from "../../model/layout.js";
import { canSpare, DECIMAL_MARK, type Evidence } from "../../read/evidence.js";
import { endsTable } from "../../read/markers.js";
import { cellFor } from "../../write/table-cells.js";
import { rewriteCells, columnAt, suggestion, rewrite, type ValueCell } from "../fix-kit.js";
import type { FixContext, Fix } from "../rule.js";

export const markMissing = (found: FixContext): Fix =>
  suggestion(
    "Mark as missing",
    rewrite(found, () => "-"),
  );

export const onOrOff = (found: FixContext): Fix[] => [
  suggestion(
    "Enter 1",
    rewrite(found, () => 1),
  ),
  suggestion(
    "Enter 0",
    rewrite(found, () => 0),
  ),
];

export function changeUnit({ sheet, problem }: FixContext, unit: string): Fix {
  const { block, index } = columnAt(sheet, problem.area);
  const place = cellOf(block, index, UNIT);
  return suggestion(
    `Change the unit to ${unit}`,
    formulaAt(sheet.grid, place) ? [] : [cellEdit(sheet.grid.name, place, { content: unit })],
  );
}

export const coversColumn = ({ sheet, problem: { area } }: FixContext): boolean =>
  area.rows * area.columns === columnAt(sheet, area).column.values.length;

/** Excel would round a number of over 15 digits. */
function isTooPrecise(text: string): boolean {
  const digits = text.replace(/e.*|\D/gi, "");
  const first = digits.search(/[1-9]/);
  return first >= 0 && /[1-9]/.test(digits.slice(first + 15));
}

/** Writes text as the number or date it is read as. */
function asRead({ workbook }: FixContext): (found: ValueCell) => Content | undefined {
  return ({ cell, value, column }) =>
    value === null || (column.type === "number" && isTooPrecise(cellText(cell)))
      ? undefined
      : cellFor(value, column.type, workbook.dateSystem);
}

/**
 * Text cells show the sheet's decimal mark and date order, and once they are real numbers and dates they no longer do.
 * So the cells that are read by that evidence are entered along with them.
 */
export function enterAsRead(found: FixContext, title: string, evidence: Evidence): Fix[] {
  const { sheet, problem } = found;
  const read = asRead(found);
  const own = rewrite(found, read);
  const leaning = (): CellEdit[] => {
    const others = sheet.problems.filter((other) => other !== problem && evidence.rules.includes(other.rule));
    return rewriteCells(sheet, others, (cell) => (evidence.leansOnIt(cellText(cell.cell)) ? read(cell) : undefined));
  };
  return [
    {
      title,
      edits: own.length > 0 && !found.isOneOfAll ? [...own, ...leaning()] : own,
      safe: canSpare(sheet, evidence),
    },
  ];
}

export const enterNumber = (found: FixContext): Fix[] => enterAsRead(found, "Enter as a number", DECIMAL_MARK);

/** Trimming a text in column A could leave it empty or make it a marker. */
export const retyped = (found: FixContext, change: (text: string) => string): CellEdit[] =>
  rewrite(found, ({ cell }) => {
    const text = change(cellText(cell));
    return found.problem.area.column === 0 && endsTable(text) ? undefined : text;
  });
