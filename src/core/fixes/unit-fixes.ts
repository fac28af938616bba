import { planConvertInPlace } from "../actions/convert-units.js";
import { cellText } from "../model/grid.js";
import { refOf } from "../model/workbook.js";
import { atOnce } from "../support/pausable.js";
import { readValue } from "../read/read-value.js";
import { nearMisses } from "../units/near-miss.js";
import { unitsOf } from "../calculation/sheet-policy.js";
import { retype } from "./block-fixes.js";
import { suggestion, type Remedies } from "./fix.js";
import { columnAt, mendCells } from "./value-fixes.js";

const NUMBER_AND_UNIT = /^([+\-−]?[\d.,]+(?:e[+-]?\d+)?) ?([^\d\s.,].{0,40})$/i;

export const UNIT_REMEDIES: Remedies = {
  "not-a-number": ({ sheet, problem, workbook }) => {
    const units = unitsOf(workbook.sheets);
    const { column } = columnAt(sheet, problem.area);
    const conventions = {
      typed: false,
      decimal: sheet.decimal === "both" ? undefined : sheet.decimal,
      mixedDecimals: sheet.decimal === "both",
    };
    const edits = mendCells(sheet, [problem], ({ cell }) => {
      const [, number = "", unit = ""] = NUMBER_AND_UNIT.exec(cellText(cell).trim()) ?? [];
      const { value } = readValue(number, unit || "-", conventions);
      return typeof value === "number" && units.converts(unit, column.unit)
        ? units.conversion(unit, column.unit).apply(value)
        : undefined;
    });
    return [suggestion(`Enter as a number in ${column.unit}`, edits)];
  },
  "wrong-unit": ({ sheet, problem, workbook }) => {
    const { block, index, column } = columnAt(sheet, problem.area);
    const conversion = {
      ref: { ...refOf(sheet, block), column: column.name, index },
      unit: column.unit,
      to: problem.subject ?? "",
    };
    return [{ ...atOnce(planConvertInPlace(workbook, [conversion])), title: `Convert the values to ${conversion.to}` }];
  },
  "unit-spelling": (found) =>
    nearMisses(columnAt(found.sheet, found.problem.area).column.unit).map((unit) =>
      suggestion(`Enter ${unit}`, retype(found, found.problem.area, unit)),
    ),
};
