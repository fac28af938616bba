import { addressOf, cellCount, contains, positionOfKey } from "../../../src/core/model/address.js";
import { cellAt, cellText, SPILLED, type Cell, type Grid } from "../../../src/core/model/grid.js";
import { readCsv } from "../../../src/files/csv/read.js";
import { readXlsx } from "../../../src/files/xlsx/read.js";
import type { DefinedName } from "../../../src/core/model/definitions.js";
import type { DetailedCell, SheetInput, WorkbookInput } from "../model/load.js";
import type { Run } from "../model/rich-text.js";
import { readLayouts, type SheetLayout } from "./file-layout.js";

/** A file as Excel would open it. */
export async function workbookFromFile(
  bytes: Uint8Array,
  fileName: string,
): Promise<{ sheets: WorkbookInput; names?: readonly DefinedName[]; date1904: boolean }> {
  if (/\.xls[xm]$/i.test(fileName)) {
    const grids = await readXlsx(bytes, fileName);
    const { sheets: layouts, date1904 } = readLayouts(bytes, fileName);
    const sheets = grids.map((grid) => [grid.name, sheetFrom(grid, layouts.get(grid.name)!)] as const);
    return { sheets, names: grids[0]?.definitions?.names, date1904 };
  }
  const rows = readCsv(bytes, fileName).grid.rows.map((row) =>
    row?.map((cell) => (cell ? { typed: cellText(cell) } : null)),
  );
  const name = fileName
    .replace(/\.[^.]*$/, "")
    .replace(/[\\/?*[\]:']/g, "_")
    .slice(0, 31);
  return { sheets: [[name || "Sheet1", rows]], date1904: false };
}

function sheetFrom(grid: Grid, { looks, columnWidths, arrays, tables }: SheetLayout): SheetInput {
  const wide = arrays.filter(({ area }) => cellCount(area) > 1);
  const cells = [...new Set([...looks.keys(), ...(grid.formulas?.keys() ?? [])])].map((key) => {
    const position = positionOfKey(key);
    const formula = grid.formulas?.get(key);
    // Univer spills only what it has calculated itself, and only into empty cells.
    const result = wide.some(({ area }) => contains(area, position)) ? {} : detailed(cellAt(grid, position));
    return [addressOf(position), { ...result, ...looks.get(key), ...(formula !== SPILLED && { formula }) }] as const;
  });
  return {
    rows: grid.rows.map((row) => row?.map((cell) => (typeof cell === "number" || !cell ? cell : detailed(cell)))),
    cells: Object.fromEntries(cells),
    merges: grid.merges?.map(addressOf),
    columnWidths,
    tables,
    arrayFormulas: wide.flatMap(({ area, spills }) => (spills ? [] : addressOf(area))),
  };
}

/** The xlsx reader spells shifted digits in Unicode. Those that were typed so come out as shifted too. */
const SHIFTED = /([⁺⁻]?[⁰¹²³⁴-⁹]+|[₀-₉]+)/;

function runsIn(text: string): Run[] {
  const runs = text.split(SHIFTED).map((part, index): Run => {
    if (index % 2 === 0) return { text: part };
    return { text: part.normalize("NFKC").replace("−", "-"), shift: /[₀-₉]/.test(part) ? "lowered" : "raised" };
  });
  return runs.filter((run) => run.text !== "");
}

function detailed(cell: Cell): DetailedCell {
  if (typeof cell === "string" && /\d[⁺⁻⁰¹²³⁴-⁹₀-₉]/.test(cell)) return { runs: runsIn(cell) };
  if (typeof cell !== "object") return { value: cell };
  switch (cell.kind) {
    case "date":
      return { value: cell.serial, numberFormat: Number.isInteger(cell.serial) ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm" };
    case "percent":
      return { value: cell.value, numberFormat: "0.00%" };
    case "error":
      return { error: cell.code };
    case "uncalculated":
      return {};
  }
}
