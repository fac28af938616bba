import { unitsOf } from "../calculation/sheet-policy.js";
import { dataTables, type Sheet } from "../model/blocks.js";
import { NoSuchColumn } from "../model/errors.js";
import { convertDocument, type UnconvertedColumn, type UnitWish } from "../operations/convert-sheets.js";
import { didYouMean } from "../text/nearest.js";
import { quote } from "../text/wording.js";
import type { Units } from "../units/units.js";

export interface UnitRequest {
  /** Units by column name. */
  readonly columns?: ReadonlyMap<string, string>;
  /** Where the other columns go, if anywhere. */
  readonly others?: "reference" | "home";
}

export function wishFor({ columns, others }: UnitRequest): UnitWish {
  return {
    unitOf: ({ name, homeUnit }) => columns?.get(name) ?? (others === "home" ? homeUnit : undefined),
    toReference: others === "reference",
  };
}

/** `all` are the sheets before any table was picked, which hold the parameters and, unless it is given, the policy. */
export function convertSheets(
  sheets: readonly Sheet[],
  all: readonly Sheet[],
  request: UnitRequest,
  units?: Units,
): { sheets: Sheet[]; unconverted: UnconvertedColumn[] } {
  const present = new Set(dataTables(sheets).flatMap(({ columns }) => columns.map(({ name }) => name)));
  for (const name of request.columns?.keys() ?? [])
    if (!present.has(name))
      throw new NoSuchColumn(`No table has a column ${quote(name)} to convert.${didYouMean(name, present)}`);
  return convertDocument(sheets, wishFor(request), units ?? unitsOf(all), all);
}
