import type { Block, Sheet, TableBlock } from "./blocks.js";
import type { AppliedSpecs } from "./spec.js";

/** A sheet with changed blocks, each table keeping its specs. Its grid still holds the cells as they were read. */
export function mapBlocks(sheet: Sheet, change: (block: Block) => Block): Sheet {
  const appliedSpecs = new Map<TableBlock, AppliedSpecs>();
  const blocks = sheet.blocks.map((block) => {
    const [changed, applied] = [change(block), block.kind === "table" ? sheet.appliedSpecs?.get(block) : undefined];
    if (applied && changed.kind === "table") appliedSpecs.set(changed, applied);
    return changed;
  });
  return { ...sheet, blocks, appliedSpecs };
}
