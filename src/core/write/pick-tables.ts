import { blockAt, tableBlocks, type Block, type Sheet, type TemplateLine } from "../model/blocks.js";
import type { Problem } from "../model/problem.js";
import type { Table } from "../model/table.js";
import { resolveLines } from "../templates/lines.js";

/**
 * The sheets with only the tables that pass the test. The others take their template lines and their problems with
 * them, and a sheet that has nothing to do with the picked tables is left without blocks, so that it is not written.
 */
export function pickTables(sheets: readonly Sheet[], test: (table: Table) => boolean): Sheet[] {
  const dropped = new Set(sheets.flatMap(tableBlocks).filter(({ table }) => !test(table)));
  if (dropped.size === 0) return [...sheets];
  return withoutTables(sheets, dropped).map((sheet) =>
    sheet.blocks.some(({ kind }) => kind === "table" || kind === "template") ? sheet : { ...sheet, blocks: [] },
  );
}

/** The sheets without the tables that have an error in their header. */
export function withoutBrokenTables(sheets: readonly Sheet[]): readonly Sheet[] {
  const broken = new Set(sheets.flatMap(tableBlocks).filter((block) => block.broken));
  return broken.size === 0 ? sheets : withoutTables(sheets, broken);
}

function withoutTables(sheets: readonly Sheet[], tables: ReadonlySet<Block>): Sheet[] {
  const dropped = new Set(tables);
  for (const { line, target } of resolveLines(sheets)) if (target && tables.has(target.block)) dropped.add(line);
  return sheets.map((sheet) => ({
    ...sheet,
    blocks: keptBlocks(sheet.blocks, dropped),
    problems: sheet.problems.filter((problem) => {
      const owner = ownerOf(problem, sheet);
      return !owner || !dropped.has(owner);
    }),
  }));
}

/**
 * A column line below `::other` may describe the latest table. Were `::other` simply gone, an earlier `::` line could
 * claim it, so a bare `::`, which means the latest table, takes its place.
 */
function keptBlocks(blocks: readonly Block[], dropped: ReadonlySet<Block>): Block[] {
  const kept: Block[] = [];
  let lost: TemplateLine | undefined;
  for (const block of blocks) {
    if (block.kind === "table") lost = undefined;
    if (block.kind === "template" && block.level === "table") lost = dropped.has(block) ? block : undefined;
    if (dropped.has(block)) continue;
    if (lost && block.kind === "template" && block.level === "column") {
      kept.push({ ...lost, row: block.row, rows: 0, subject: "", cells: [] });
      lost = undefined;
    }
    kept.push(block);
  }
  return kept;
}

/** The one block that a problem concerns, if there is one. */
function ownerOf({ area, rule }: Problem, sheet: Sheet): Block | undefined {
  if (rule === "missing-table" || rule === "encoding-guessed" || rule === "decimal-comma") return undefined;
  // A table that ends too soon is reported in the row below it, which may be the first row of the next table.
  const mayLieBelow = rule === "missing-destinations" || rule === "missing-unit" || rule === "cut-off-rows";
  return blockAt(sheet, mayLieBelow ? area.row - 1 : area.row, area.column);
}
