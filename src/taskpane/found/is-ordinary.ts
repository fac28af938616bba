import { tableBlocks } from "../../core/model/blocks.js";
import type { Workbook } from "../../core/model/workbook.js";

/** It has cells, but no StarTable. */
export function isOrdinary({ sheets }: Workbook): boolean {
  return sheets.some(({ blocks }) => blocks.length > 0) && sheets.every((sheet) => tableBlocks(sheet).length === 0);
}
