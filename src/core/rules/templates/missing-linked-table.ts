import { dataBlocks } from "../../model/blocks.js";
import { cellOf } from "../../model/layout.js";
import { columnSpecs } from "../../model/spec.js";
import { isGiven, valueText } from "../../templates/match.js";
import { quote } from "../../text/wording.js";
import { columnAt } from "../fix-kit.js";
import type { Rule } from "../rule.js";
import { specifiedColumns, choiceSets, createTable } from "./shared.js";

export const missingLinkedTable: Rule = {
  id: "missing-linked-table",
  severity: "error",
  title: "Table that a value calls for",
  why: "By a use_template line, each value in this column names a table with its details.",
  example: [
    "**piles",
    "all",
    "id;v",
    "text;text",
    "P1;north",
    "",
    ":v.use_template;soil;soil_",
    "",
    "**soil",
    "all",
    "depth",
    "m",
    "",
    "::soil.is_template",
  ],
  losesNothing: true,
  checkWorkbook({ sheets }, reportOn) {
    const present = new Set(sheets.flatMap(dataBlocks).map(({ table }) => table.name));
    for (const { sheet, block, index, column, specs } of specifiedColumns(sheets)) {
      const uses = specs.flatMap((spec) => spec.uses);
      const sets = choiceSets(specs);
      for (let row = 0; uses.length > 0 && row < column.values.length; row++) {
        const value = column.values[row] ?? null;
        // A value that is no choice has its own error.
        if (!isGiven(value) || sets.some((choices) => !choices.has(value))) continue;
        const told = new Set<string>();
        for (const { template, prefix, suffix } of uses) {
          const wanted = prefix + valueText(value) + suffix;
          if (!present.has(wanted) && told.size < told.add(wanted).size)
            reportOn(sheet).add(
              cellOf(block, index, row),
              `${quote(valueText(value))} calls for a table ${quote(wanted)} like ${quote(template)}. Create it, or correct the value.`,
              wanted,
            );
        }
      }
    }
  },
  fixes: (found) => {
    const { block, column } = columnAt(found.sheet, found.problem.area);
    const name = found.problem.subject ?? "";
    const use = columnSpecs(found.sheet.appliedSpecs?.get(block), column)
      .flatMap(({ uses }) => uses)
      .findLast(({ prefix, suffix }) => name.startsWith(prefix) && name.endsWith(suffix));
    return use ? createTable(found, use.template, block) : [];
  },
};
