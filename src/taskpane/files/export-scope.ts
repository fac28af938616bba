import { checkSheets } from "../../core/document/check.js";
import type { Sheet } from "../../core/model/blocks.js";
import type { Workbook } from "../../core/model/workbook.js";
import { isValueRule } from "../../core/rules/all.js";
import { readSetting } from "../../core/settings/setting.js";
import { templateIn } from "../../core/settings/stored-template.js";
import { IGNORED_RULES } from "../../core/settings/workbook-settings.js";
import { pickTables } from "../../core/write/pick-tables.js";

export type Scope =
  | { readonly kind: "workbook" }
  | { readonly kind: "sheet"; readonly sheet: string }
  | { readonly kind: "table"; readonly sheet: string; readonly row: number }
  | { readonly kind: "matching"; readonly name: string; readonly destination: string };

/** The workbook's sheets with every value that an export would lose reported, even if its rule is switched off. */
export function sheetsForExport({ sheets, stored }: Workbook): readonly Sheet[] {
  const ignored = readSetting(stored, IGNORED_RULES).value;
  const ignore = ignored.filter((rule) => !isValueRule(rule));
  return ignore.length === ignored.length
    ? sheets
    : checkSheets(
        sheets.map(({ grid }) => grid),
        { ignore, template: templateIn(stored) },
      );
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
    case "matching": {
      const [hasName, hasDestination] = [wildcard(scope.name), wildcard(scope.destination)];
      return withTables(
        pickTables(
          sheets,
          ({ name, destinations }) =>
            hasName(name) && (destinations.length === 0 ? [""] : destinations).some(hasDestination),
        ),
      );
    }
  }
}

/** Matches a whole name in any letter case, with `*` for any text. Nothing typed matches all. */
function wildcard(typed: string): (name: string) => boolean {
  const parts = (typed.trim() || "*").toLowerCase().split("*");
  return (name) => {
    const text = name.toLowerCase();
    if (parts.length === 1) return text === parts[0];
    let at = text.startsWith(parts[0]!) ? parts[0]!.length : -1;
    for (const part of parts.slice(1, -1))
      at = at < 0 || !text.includes(part, at) ? -1 : text.indexOf(part, at) + part.length;
    return at >= 0 && text.slice(at).endsWith(parts.at(-1)!);
  };
}
