import type { TableBlock } from "../../model/blocks.js";
import { isOptionalColumn, type TableSpec } from "../../model/spec.js";
import type { Column } from "../../model/table.js";
import { refOf } from "../../model/workbook.js";
import { list, quote } from "../../text/wording.js";
import { tableAt, titled } from "../fix-kit.js";
import type { Fix, Rule, FixContext } from "../rule.js";
import { heldTables, renameColumn, patternsOf } from "./shared.js";

export const missingColumn: Rule = {
  id: "missing-column",
  severity: "error",
  title: "Column missing",
  why: "The template has this column and does not mark it optional, so a program will look for it.",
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
    "id",
    "text",
    "P1",
  ],
  losesNothing: true,
  checkWorkbook({ sheets }, reportOn) {
    for (const { sheet, block, pattern, which } of heldTables(sheets)) {
      const missing = missingColumns(block, pattern).map(({ name, unit }) => `${quote(name)} (${unit})`);
      if (missing.length > 0)
        reportOn(sheet).add(
          { row: block.row, column: 0 },
          `Table ${quote(block.table.name)} lacks ${list(missing)}, which ${which} calls for. Add ${missing.length > 1 ? "them" : "it"}.`,
        );
    }
  },
  fixes: addMissingColumns,
};

/** The pattern's columns that a table must have and lacks. */
function missingColumns({ table }: TableBlock, pattern: TableSpec): Column[] {
  const present = new Set(table.columns.map(({ name }) => name));
  return pattern.block.table.columns.filter(({ name }) => !present.has(name) && !isOptionalColumn(pattern, name));
}

function addMissingColumns(found: FixContext): Fix[] {
  const block = tableAt(found, found.problem.area.row);
  const missing = new Map(
    patternsOf(found, block)
      .flatMap((pattern) => missingColumns(block, pattern))
      .map(({ name, unit }) => [name, { name, unit }]),
  );
  const add = found.actions.planAddColumns(found.workbook, refOf(found.sheet, block), Infinity, [...missing.values()]);
  return [
    ...block.table.columns.flatMap((_, index) => renameColumn(found, block, index)),
    titled(missing.size > 1 ? "Add the columns" : "Add the column", add),
  ];
}
