import { unitsOf } from "../../calculation/sheet-policy.js";
import { cellText, type Cell } from "../../model/grid.js";
import { shownNumber } from "../../model/number-format.js";
import { readValue } from "../../read/read-value.js";
import { quote } from "../../text/wording.js";
import { secondsOf, timeIn } from "../../units/times.js";
import { rewriteCells, columnAt, suggestion, unlessRefused, rewrite } from "../fix-kit.js";
import type { FixContext, Fix, Rule, ValueWords } from "../rule.js";
import { coversColumn, markMissing, changeUnit } from "./shared.js";

const NUMBER_AND_UNIT = /^([+\-−]?[\d.,]+(?:e[+-]?\d+)?) ?([^\d\s.,].{0,40})$/i;

export const notANumber: Rule = {
  id: "not-a-number",
  severity: "error",
  title: "Not a number",
  why: "A column with a unit holds bare numbers. Anything else stops the program that reads it.",
  example: ["**piles", "all", "id;v", "text;m", "P1;12 mm"],
  describe,
  fixes: (found) => [
    ...unlessRefused(() => [enterInColumnUnit(found), enterTime(found)]),
    suggestion(
      "Enter the number behind it",
      rewrite(found, ({ cell }) => numberUnder(cell), "General"),
    ),
    ...(coversColumn(found) ? [changeUnit(found, "text")] : []),
    markMissing(found),
  ],
};

function describe({ cell, typed, column, unit }: ValueWords): string {
  if (secondsOf(cell) !== undefined) {
    const value = timeIn(unit, cell);
    const cure =
      value === undefined
        ? "Type a bare number"
        : `In ${quote(unit)} it is ${shownNumber(value, "General")}. Type that`;
    return `${typed} in column ${column} is a time, not a number. ${cure}${typeof cell === "object" ? ", and set the cell's format to General" : ""}.`;
  }
  if (typeof cell === "object")
    return `Column ${column} holds the date ${typed}, not a number. Set the cell's format to General and type the number again.`;
  const cure = unit === "-" ? "Type a plain number" : `Type a bare number in ${quote(unit)}`;
  return `${typed} in column ${column} is not a number. ${cure}, or - if there is none.`;
}

function enterInColumnUnit({ sheet, problem, workbook }: FixContext): Fix {
  const units = unitsOf(workbook.sheets);
  const { column } = columnAt(sheet, problem.area);
  const conventions = {
    typed: false,
    decimal: sheet.decimal === "both" ? undefined : sheet.decimal,
    mixedDecimals: sheet.decimal === "both",
  };
  const edits = rewriteCells(sheet, [problem], ({ cell }) => {
    const [, number = "", unit = ""] = NUMBER_AND_UNIT.exec(cellText(cell).trim()) ?? [];
    const { value } = readValue(number, unit || "-", conventions);
    return typeof value === "number" && units.converts(unit, column.unit)
      ? units.conversion(unit, column.unit).apply(value)
      : undefined;
  });
  return suggestion(`Enter as a number in ${column.unit}`, edits);
}

function enterTime(found: FixContext): Fix {
  const { unit } = columnAt(found.sheet, found.problem.area).column;
  const units = unitsOf(found.workbook.sheets);
  return suggestion(
    `Enter the time in ${unit}`,
    rewrite(found, ({ cell }) => timeIn(unit, cell, units), "General"),
  );
}

function numberUnder(cell: Cell): number | undefined {
  if (typeof cell === "boolean") return Number(cell);
  return typeof cell === "object" && cell.kind === "date" && !cell.isTime ? cell.serial : undefined;
}
