import { cellOf, NAME } from "../../model/layout.js";
import { endsBeforeUnits } from "../../read/read-header.js";
import { freeName } from "../../text/names.js";
import { quote } from "../../text/wording.js";
import { suggestion, tableAt, textAt, retype } from "../fix-kit.js";
import type { Rule } from "../rule.js";

export const repeatedColumn: Rule = {
  id: "repeated-column",
  severity: "error",
  title: "Column name used twice",
  why: "Programs find a column by its name and would get only one of the two.",
  example: ["**piles", "all", "depth;depth", "m;m", "12;14"],
  checkTable({ block }, report) {
    const { columns } = block.table;
    if (!block.broken || endsBeforeUnits(block)) return;
    const seen = new Set<string>();
    columns.forEach(({ name }, index) => {
      if (seen.has(name))
        report.add(cellOf(block, index, NAME), `There is already a column ${quote(name)}. Rename one of them.`);
      seen.add(name);
    });
  },
  fixes: (found) => {
    const { area: place } = found.problem;
    const name = freeName(
      textAt(found, place).trim(),
      tableAt(found, place.row).table.columns.map((column) => column.name),
    );
    return [suggestion(`Rename it to ${name}`, retype(found, place, name))];
  },
};
