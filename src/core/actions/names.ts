import { dataBlocks } from "../model/blocks.js";
import type { Workbook } from "../model/workbook.js";

const LONGEST_SHEET_NAME = 31;

/** The nearest name to the one wanted that Excel accepts and that is not taken. */
export function freeSheetName(wanted: string, taken: Iterable<string>): string {
  const used = new Set([...taken, "History"].map((name) => name.toLowerCase()));
  const base = wanted.replace(/[\\/?*[\]:\p{Cc}]/gu, "_").trim() || "Sheet";
  const fit = (suffix: string): string =>
    (base.slice(0, LONGEST_SHEET_NAME - suffix.length) + suffix).replace(/^'|'$/g, "_");
  let name = fit("");
  for (let number = 2; used.has(name.toLowerCase()); number++) name = fit(` (${number})`);
  return name;
}

export function sheetNames({ sheets }: Workbook): string[] {
  return sheets.map(({ grid }) => grid.name);
}

/** Patterns are left out. */
export function tableNames({ sheets }: Workbook): string[] {
  return sheets.flatMap(dataBlocks).map(({ table }) => table.name);
}
