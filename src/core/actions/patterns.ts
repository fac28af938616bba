import { withoutRows } from "../model/build-table.js";
import type { TableSpec } from "../model/spec.js";
import type { Workbook } from "../model/workbook.js";
import { templateIn } from "../settings/stored-template.js";
import { locatedTables } from "../templates/lines.js";
import { emptySpec } from "../templates/read-specs.js";

/** The tables of the workbook that are marked `is_template`. */
export function workbookPatterns({ sheets }: Workbook): TableSpec[] {
  return sheets.flatMap(({ appliedSpecs }) =>
    [...(appliedSpecs?.values() ?? [])].flatMap(({ own }) => (own?.isTemplate ? own : [])),
  );
}

/** The template file's pattern of this name, else the workbook's, else an ordinary table that serves as one. */
export function patternNamed(workbook: Workbook, name: string): TableSpec | undefined {
  const pattern = [...(templateIn(workbook.stored)?.patterns ?? []), ...workbookPatterns(workbook)].find(
    ({ block }) => block.table.name === name,
  );
  const table = pattern ? undefined : locatedTables(workbook.sheets).find(({ block }) => block.table.name === name);
  if (!table) return pattern;
  // Its values are someone's data, not a start for the new table.
  const spec = table.sheet.appliedSpecs?.get(table.block)?.own ?? emptySpec(table);
  return { ...spec, block: { ...spec.block, table: withoutRows(spec.block.table) } };
}
