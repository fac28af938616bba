import { addressOf } from "../model/address.js";
import { blockAt, type Sheet } from "../model/blocks.js";
import type { CalculatedColumn, ReportedColumn } from "../model/coverage.js";
import { count, grouped } from "../text/wording.js";

/** Less those of tables that were picked out of their sheets. */
export function calculatedColumns(sheets: readonly Sheet[]): CalculatedColumn[] {
  return sheets.flatMap((sheet) => sheet.calculatedColumns?.filter(({ area }) => blockAt(sheet, area.row)) ?? []);
}

export function reportedColumn({ file = "", sheet, area, ...verdict }: CalculatedColumn): ReportedColumn {
  return { file, sheet, cell: addressOf(area), ...verdict };
}

/** `41 of 44 calculated columns have the right unit; 3 could not be followed`, or nothing if none calculates. */
export function describeCoverage(columns: readonly CalculatedColumn[]): string | undefined {
  if (columns.length === 0) return undefined;
  const amount = (wanted: CalculatedColumn["status"]): number =>
    columns.filter(({ status }) => status === wanted).length;
  const [right, wrong, accepted, unknown] = [amount("right"), amount("wrong"), amount("accepted"), amount("unknown")];
  const verb = right === 1 || columns.length === 1 ? "has" : "have";
  return [
    `${grouped(right)} of ${count(columns.length, "calculated column")} ${verb} the right unit`,
    wrong > 0 && count(wrong, "does not", "do not"),
    accepted > 0 && count(accepted, "is accepted", "are accepted"),
    unknown > 0 && count(unknown, "could not be followed", "could not be followed"),
  ]
    .filter(Boolean)
    .join("; ");
}
