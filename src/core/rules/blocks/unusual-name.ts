import { tableBlocks } from "../../model/blocks.js";
import { cellOf, NAME } from "../../model/layout.js";
import { isAllNumbers } from "../../read/read-header.js";
import { quote } from "../../text/wording.js";
import type { Rule } from "../rule.js";

/** The first pattern spares most runs the compiling of the second. */
const isSymbol = (text: string): boolean => /^[A-Za-z_]\w*$/.test(text) || /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u.test(text);

export const unusualName: Rule = {
  id: "unusual-name",
  severity: "info",
  title: "Name is not a symbol",
  why: "The standard asks for letters, digits and _, with no digit first. Other names work in pdtable but not in every program.",
  example: ["**piles", "all", "pile depth", "m", "12"],
  checkSheet({ sheet }, report) {
    // A destination is told of once, and not under every table.
    const told = new Set<string>();
    for (const block of tableBlocks(sheet)) {
      const { name, destinations, columns } = block.table;
      if (isAllNumbers(columns)) continue;
      if (name && !isSymbol(name)) report.add({ row: block.row, column: 0 }, describe("Table name", name));
      const odd = destinations.find((destination) => !isSymbol(destination) && told.size < told.add(destination).size);
      if (odd) report.add({ row: block.row + 1, column: 0 }, describe("Destination", odd));
      columns.forEach((column, index) => {
        if (!isSymbol(column.name))
          report.addToRun(cellOf(block, index, NAME), () => describe("Column name", column.name));
      });
      report.endRun();
    }
  },
};

function describe(what: string, text: string): string {
  return `${what} ${quote(text)} is not a symbol. Use letters, digits and _, with no digit first.`;
}
