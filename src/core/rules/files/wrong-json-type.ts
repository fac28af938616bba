import type { TableBlock } from "../../model/blocks.js";
import { cellOf } from "../../model/layout.js";
import type { Value } from "../../model/table.js";
import { quote } from "../../text/wording.js";
import type { Report } from "../report.js";
import type { Rule } from "../rule.js";

export const wrongJsonType: Rule = {
  id: "wrong-json-type",
  severity: "error",
  title: "JSON value of the wrong type",
  why: "A text column holds strings, and no column holds lists or objects.",
  example: 'A column with the unit "text" has the values [1, 2].',
};

export function checkJsonTypes(
  columns: readonly { name: string; unit: string; values: readonly unknown[] }[],
  block: TableBlock,
  report: Report,
): void {
  columns.forEach(({ name, unit, values }, column) => {
    values.forEach((value, row) => {
      if (fitsJsonType(value, unit)) return;
      report.addToRun(cellOf(block, column, row), () =>
        typeof value === "number" || typeof value === "boolean"
          ? `${value} in the text column ${quote(name)} is not text. Put it in double quotes.`
          : `Column ${quote(name)} holds a list or an object. Give one plain value, or null if there is none.`,
      );
    });
    report.endRun();
  });
}

/** Whether a value is of a type that the column could be read from. The rules for cells then judge it. */
export function fitsJsonType(value: unknown, unit: string): value is Value {
  return value === null || (unit === "text" ? typeof value === "string" : typeof value !== "object");
}
