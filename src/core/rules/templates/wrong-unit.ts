import { cellOf, UNIT } from "../../model/layout.js";
import { columnNamed } from "../../model/table.js";
import { refOf } from "../../model/workbook.js";
import { atOnce } from "../../support/pausable.js";
import { quote } from "../../text/wording.js";
import { suggestion, unlessRefused, titled, columnAt, retype } from "../fix-kit.js";
import type { Fix, Rule, FixContext } from "../rule.js";
import { heldTables } from "./shared.js";

export const wrongUnit: Rule = {
  id: "wrong-unit",
  severity: "error",
  title: "Unit differs from the template's",
  why: "A program that expects the template's unit may take the numbers as they stand.",
  example: [
    "**piles",
    "all",
    "id;depth",
    "text;m",
    "",
    "::piles.is_template",
    "",
    "**piles",
    "all",
    "id;depth",
    "text;mm",
    "P1;12000",
  ],
  losesNothing: true,
  checkWorkbook({ sheets }, reportOn) {
    for (const { sheet, block, pattern, which } of heldTables(sheets))
      block.table.columns.forEach(({ name, unit }, index) => {
        const expected = columnNamed(pattern.block.table, name)?.unit;
        if (unit && expected && unit !== expected)
          reportOn(sheet).add(
            cellOf(block, index, UNIT),
            `Column ${quote(name)} is in ${quote(unit)}, but ${which} has it in ${quote(expected)}. Convert it, or correct the unit.`,
            expected,
          );
      });
  },
  fixes: (found) => [...unlessRefused(() => convert(found)), relabel(found)],
};

function convert({ sheet, problem, workbook, actions }: FixContext): Fix {
  const { block, index, column } = columnAt(sheet, problem.area);
  const to = problem.subject ?? "";
  const conversion = { ref: { ...refOf(sheet, block), column: column.name, index }, unit: column.unit, to };
  return titled(`Convert the values to ${to}`, atOnce(actions.planConvertInPlace(workbook, [conversion])));
}

function relabel(found: FixContext): Fix {
  const { area, subject = "" } = found.problem;
  return suggestion(`Keep the values, and change the unit to ${subject}`, retype(found, area, subject));
}
