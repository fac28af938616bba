import { blockAt } from "../../core/model/blocks.js";
import { NAME, placeOf, UNIT } from "../../core/model/layout.js";
import type { Cursor } from "../use-session.js";
import { actionTitled, type Action } from "./actions.js";

const OUTSIDE_TABLES = {
  comment: ["Make this a StarTable", "Compare with an earlier file"],
  metadata: ["Add a metadata line", "Add a revision"],
  directive: ["Add a revision", "Compare with an earlier file"],
  template: ["Drop-downs and prompts"],
};

/** The few actions that someone in this cell most likely wants, the likeliest first. */
export function fittingActions(cursor: Cursor | undefined): Action[] {
  return (cursor ? titlesAt(cursor) : []).flatMap((title) => actionTitled(title) ?? []);
}

function titlesAt({ sheet, area }: Cursor): string[] {
  const block = blockAt(sheet, area.row);
  if (block?.kind !== "table") return OUTSIDE_TABLES[block?.kind ?? "comment"];
  const { columns } = block.table;
  if (columns.length === 0) return ["Add a column", "Name and destinations"];
  if (area.row < block.row + 2) return ["Name and destinations", "Suggest rules", "Convert units", "Transpose"];
  const { row, column: index } = placeOf(block, area);
  const column = columns[index];
  if (!column) return ["Add a column", "Add a calculated column"];
  const conversion = column.type === "number" && column.unit !== "-" ? ["Convert units"] : [];
  if (row === NAME) return ["Rename a column", "Sort", "Add a column", "Move a column"];
  if (row === UNIT)
    return [...conversion, "Add a rule", column.type === "number" ? "Shown decimals" : "Describe columns and choices"];
  if (column.expressions.has(row)) return ["Evaluate expressions", "Add rows", ...conversion];
  if (area.rows > 1) return ["Add rows", "Delete rows", "Sort", ...conversion];
  return [
    "Add rows",
    "Sort",
    ...conversion,
    column.type === "number" ? "Add a calculated column" : "Find rows",
    "Add a rule",
  ];
}
