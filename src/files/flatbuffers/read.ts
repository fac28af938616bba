import { sheetOfTables } from "../../core/document/tables.js";
import type { Block, Sheet } from "../../core/model/blocks.js";
import type { Row } from "../../core/model/grid.js";
import { splitBlocks } from "../../core/read/split-blocks.js";
import { lineMarker } from "../../core/templates/lines.js";
import type { CellTally } from "../limits.js";
import type { FlatTable } from "./open.js";
import { unpackTable } from "./values.js";

/** All of a file's tables as a sheet, with their descriptions as template lines below. */
export function sheetOfFlatTables(tables: readonly FlatTable[], name: string, tally: CellTally): Sheet {
  for (const { rowCount, columns } of tables) tally.add((rowCount + 2) * columns.length);
  const sheet = sheetOfTables(tables.map(unpackTable), "", name);
  // A line finds its table by name, and of several the last.
  const lines = [...new Map(tables.map((table) => [table.name, table])).values()].flatMap(descriptionLines);
  if (lines.length === 0) return sheet;
  const top = sheet.grid.rows.length + 1;
  const blocks = splitBlocks({ ...sheet.grid, rows: lines }).flatMap((block): Block[] =>
    block.kind === "template" ? [{ ...block, row: block.row + top }] : [],
  );
  return {
    ...sheet,
    grid: { ...sheet.grid, rows: [...sheet.grid.rows, [], ...lines] },
    blocks: [...sheet.blocks, ...blocks],
  };
}

function descriptionLines({ name, description, columns }: FlatTable): Row[] {
  const linesFor = (marker: string, text: string): Row[] => text.split("\n").map((line) => [marker, line]);
  const described = columns.filter((column) => column.description && !column.name.includes(":"));
  if (name.includes(":") || (!description && described.length === 0)) return [];
  return [
    ...linesFor(lineMarker("table", name, ""), description),
    ...described.flatMap((column) => linesFor(lineMarker("column", column.name, ""), column.description)),
  ];
}
