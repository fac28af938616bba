import type { Block, TableBlock, TemplateLine } from "../model/blocks.js";
import { cellAt, cellText, heightOf, isBlank, isBlankRow, rowAt, type Grid } from "../model/grid.js";
import { endsInColon, endsTable, markerKind } from "./markers.js";

/** A table's rows, before its header and values are read. */
export type TableSpan = Pick<TableBlock, "kind" | "row" | "rows">;
export type SplitBlock = Exclude<Block, TableBlock> | TableSpan;

const TEMPLATE_LEVELS: readonly TemplateLine["level"][] = ["column", "table", "file"];

/** Cuts a sheet into blocks. Only column A decides. `knownAt` gives the tables that need not be measured again. */
export function splitBlocks(grid: Grid, knownAt?: (row: number) => TableSpan | undefined): SplitBlock[] {
  const blocks: SplitBlock[] = [];
  let inMetadata = true;
  for (let row = 0; row < heightOf(grid); row++) {
    const cells = rowAt(grid, row);
    const first = cells[0];
    const kind = markerKind(first);
    if (kind || isBlank(first)) inMetadata = false;
    if (cells.length === 0) continue;

    if (kind === "table" || kind === "directive") {
      let end = row + (knownAt?.(row)?.rows ?? 1);
      while (!endsTable(cellAt(grid, { row: end, column: 0 }))) end++;
      const span = { row, rows: end - row };
      if (kind === "table") blocks.push({ kind, ...span });
      else {
        const body = Array.from({ length: end - row - 1 }, (_, line) => rowAt(grid, row + 1 + line));
        blocks.push({ kind, ...span, name: cellText(first).slice(3).trim(), cells: body });
      }
      row = end - 1;
    } else if (kind === "template") {
      const text = cellText(first);
      const colons = text.lastIndexOf(":") + 1;
      const level = TEMPLATE_LEVELS[colons - 1]!;
      blocks.push({ kind, row, rows: 1, level, subject: text.slice(colons).trim(), cells: cells.slice(1) });
    } else if (inMetadata && endsInColon(first)) {
      blocks.push({ kind: "metadata", row, rows: 1, key: first.trim().slice(0, -1), value: cells[1] ?? "" });
    } else if (!isBlankRow(cells)) {
      const last = blocks.at(-1);
      if (last?.kind === "comment" && last.row + last.rows === row)
        blocks[blocks.length - 1] = { ...last, rows: last.rows + 1 };
      else blocks.push({ kind: "comment", row, rows: 1 });
    }
  }
  return blocks;
}
