import { addressOf, positionOfKey } from "../../../src/core/model/address.js";
import { dateTimeFromSerial } from "../../../src/core/model/date-time.js";
import { cellAt, cellText, type Cell, type Grid } from "../../../src/core/model/grid.js";
import { loadNumberFormats } from "../../../src/core/model/number-format.js";
import { atOnce } from "../../../src/core/support/pausable.js";
import { readCsv } from "../../../src/files/csv/read.js";
import { readXlsx } from "../../../src/files/xlsx/read.js";
import type { DetailedCell, SheetInput, WorkbookInput } from "../model/load.js";
import type { Run } from "../model/rich-text.js";

/** A file as Excel would open it, less its styles: the project's readers keep only what a cell means. */
export async function workbookFromFile(
  bytes: Uint8Array,
  fileName: string,
): Promise<{ sheets: WorkbookInput; date1904: boolean }> {
  if (/\.xls[xm]$/i.test(fileName)) {
    const grids = await readXlsx(bytes, fileName);
    return { sheets: grids.map((grid) => [grid.name, sheetFrom(grid)] as const), date1904: grids.some(counts1904) };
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

function counts1904({ rows }: Grid): boolean {
  const is1904 = (cell: Cell | undefined) =>
    typeof cell === "object" &&
    cell.kind === "date" &&
    cell.value !== null &&
    cell.value !== dateTimeFromSerial(cell.serial, 1900);
  return rows.some((row) => row?.some(is1904));
}

function sheetFrom(grid: Grid): SheetInput {
  const formulas = [...(grid.formulas ?? [])].map(([key, formula]) => {
    const position = positionOfKey(key);
    return [addressOf(position), { ...detailed(cellAt(grid, position)), formula }] as const;
  });
  const rows = grid.rows.map((row) => row?.map((cell) => (typeof cell === "number" || !cell ? cell : detailed(cell))));
  return { rows, cells: Object.fromEntries(formulas), merges: grid.merges?.map(addressOf) };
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
