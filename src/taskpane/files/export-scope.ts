import { checkOptionsIn, checkSheets } from "../../core/document/check.js";
import { pickTables, tableTest, wildcard } from "../../core/document/pick.js";
import { safeToIgnore } from "../../core/document/problems.js";
import type { Sheet } from "../../core/model/blocks.js";
import type { Workbook } from "../../core/model/workbook.js";

export type Scope =
  | { readonly kind: "workbook" }
  | { readonly kind: "sheet"; readonly sheet: string }
  | { readonly kind: "table"; readonly sheet: string; readonly row: number }
  | { readonly kind: "matching"; readonly name: string; readonly destination: string };

/** The workbook's sheets with every value or table that an export would lose reported, even if its rule is switched off. */
export function sheetsForExport({ sheets, stored }: Workbook): readonly Sheet[] {
  const { ignore: ignored = [], ...options } = checkOptionsIn(stored);
  const ignore = safeToIgnore(ignored);
  const grids = sheets.map(({ grid }) => grid);
  return ignore.length === ignored.length ? sheets : checkSheets(grids, { ...options, ignore });
}

/** Sheets of plain calculations are no StarTable data, and are left out of a workbook's export. */
export function sheetsInScope(sheets: readonly Sheet[], scope: Scope): Sheet[] {
  const withTables = (some: readonly Sheet[]): Sheet[] =>
    some.filter(({ blocks }) => blocks.some(({ kind }) => kind !== "comment"));
  switch (scope.kind) {
    case "workbook":
      return withTables(sheets);
    case "sheet":
      return sheets.filter(({ grid }) => grid.name === scope.sheet);
    case "table":
      return withTables(pickTables(sheets, ({ origin }) => origin?.sheet === scope.sheet && origin.row === scope.row));
    case "matching":
      return withTables(pickTables(sheets, tableTest(wildcard(scope.name), wildcard(scope.destination))));
  }
}
