import { checkOptionsIn, checkSheets } from "../../src/core/document/check.js";
import { evaluateSheets } from "../../src/core/document/evaluate.js";
import { dataTables } from "../../src/core/model/blocks.js";
import type { Grid } from "../../src/core/model/grid.js";
import type { Workbook } from "../../src/core/model/workbook.js";
import { planUseTemplate } from "../../src/core/settings/stored-template.js";
import { bookOf, entered } from "../core/plans.js";
import { text } from "../core/sheets.js";
import { load } from "../files/documents.js";
import type { Input, SheetInput } from "./cases.js";

export const asCsv = (lines: string): Grid => text(...lines.split("|"));

const gridOf = (sheet: SheetInput): Grid => (typeof sheet === "string" ? entered(...sheet.split("|")) : sheet);

/** A case's input, read and checked. */
export async function openInput(input: Input): Promise<Workbook> {
  const { sheet, sheets = {}, files } = input;
  if (files) return { ...bookOf(), sheets: (await load(files, { inputs: Object.keys(files).slice(0, 1) })).sheets };
  const named = Object.entries(sheets).map(([name, each]) => ({ ...gridOf(each), name }));
  return checkAs(input, sheet === undefined ? named : [gridOf(sheet)]);
}

/** Some grids, checked with the settings of a case. */
export function checkAs({ template, names = [], decimal, evaluate }: Input, grids: readonly Grid[]): Workbook {
  const settings = template ? planUseTemplate(bookOf(), "template.csv", [asCsv(template)]).edits : [];
  const stored = new Map(settings.map(({ key, value }) => [key, value]));
  const sheets = checkSheets(grids, { ...checkOptionsIn(stored), decimal, definitions: { names } });
  return {
    ...bookOf(),
    names,
    stored,
    sheets: evaluate ? evaluateSheets(sheets, dataTables(sheets), new Map()) : sheets,
  };
}
