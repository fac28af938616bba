import { dataBlocks } from "../../model/blocks.js";
import { MOST_SUGGESTIONS, nearest } from "../../text/nearest.js";
import { quote } from "../../text/wording.js";
import type { Rule } from "../rule.js";
import { createTable } from "./shared.js";

export const missingTable: Rule = {
  id: "missing-table",
  severity: "error",
  title: "Table missing",
  why: "The template file has this table and does not mark it optional, so a program will look for it.",
  example: "The template file has a table soil_layers, and the workbook has none.",
  losesNothing: true,
  checkWorkbook({ sheets, template }, reportOn) {
    const [first] = sheets;
    if (!first || !template) return;
    const present = new Set(sheets.flatMap(dataBlocks).map(({ table }) => table.name));
    const patterns = new Set(template.patterns.map(({ block }) => block.table.name));
    const strays = [...present].filter((name) => !patterns.has(name));
    template.required
      .map(({ block }) => block.table.name)
      .filter((name) => !present.has(name))
      .forEach((name, index) => {
        const isMisnamed = index < MOST_SUGGESTIONS && nearest(name, strays) !== undefined;
        const cure = isMisnamed ? "Insert it, or correct the name of the one that is nearly called so" : "Insert it";
        reportOn(first).add({ row: 0, column: 0 }, `The template calls for a table ${quote(name)}. ${cure}.`, name);
      });
  },
  fixes: (found) => createTable(found, found.problem.subject ?? ""),
};
