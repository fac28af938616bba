import { ISuperTableService } from "@univerjs/preset-sheets-core";
import type { Area } from "../../../src/core/model/address.js";
import { valueOf } from "./content.js";
import type { ExcelTable, Sheet } from "./sheet.js";

export function bodyOf({ area, hasTotals = false, hiddenHeader }: ExcelTable): Area {
  const header = hiddenHeader ? 0 : 1;
  return { ...area, row: area.row + header, rows: Math.max(1, area.rows - header - Number(hasTotals)) };
}

export function columnNamesOf({ matrix }: Sheet, { area, hiddenHeader }: ExcelTable): string[] {
  return Array.from(
    { length: area.columns },
    (_, at) => String(hiddenHeader?.[at] ?? valueOf(matrix[area.row]?.[area.column + at])) || `Column${at + 1}`,
  );
}

/** Tells Univer where a sheet's tables are now, so that it can calculate `Loads[F]`. */
export function publishTables(sheet: Sheet): void {
  const { engine, id } = sheet.book;
  for (const table of sheet.tables)
    engine.injector.get(ISuperTableService).registerTable(id, table.name, {
      sheetId: sheet.id,
      range: sheet.toRange(table.area),
      titleMap: new Map(columnNamesOf(sheet, table).map((name, at) => [name, at])),
      showHeader: !table.hiddenHeader,
      showFooter: table.hasTotals,
    });
  if (sheet.tables.length > 0) engine.forgetParsedFormulas();
}
