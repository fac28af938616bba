import type { Looks } from "../edits/looks.js";
import { cellEdit, type Edit, type Plan } from "../edits/plan.js";
import { shifted } from "../edits/shifts.js";
import { addressOf, wholeRows } from "../model/address.js";
import type { TableBlock } from "../model/blocks.js";
import { withoutRows } from "../model/build-table.js";
import { StarTableError } from "../model/errors.js";
import { isBlank, type Cell } from "../model/grid.js";
import { NO_COLUMN_SPEC, type TableSpec } from "../model/spec.js";
import type { Column, Value } from "../model/table.js";
import { findTable, type TableRef, type Workbook } from "../model/workbook.js";
import { readValue } from "../read/read-value.js";
import { lineMarker, linesOf } from "../templates/lines.js";
import { valueText } from "../templates/match.js";
import { quote } from "../text/wording.js";
import { tableCells } from "../write/table-cells.js";
import { columnLines, specToWrite, tableLines } from "../write/write-lines.js";
import { withDropDowns } from "./drop-downs.js";
import { requireHeader } from "./edit-columns.js";
import { placeLines } from "./insert-table.js";
import { sheetNames } from "./names.js";
import { lineEdits } from "./place-rows.js";
import { prettyEdits } from "./prettify.js";
import { insertRows } from "./table-room.js";
import { deleteLine, placeForLines } from "./template-lines.js";

/** A table's template lines as a form holds them. Choices are text, one a line. */
export interface TableForm {
  readonly description: string;
  readonly isOptional: boolean;
  readonly columns: readonly {
    readonly name: string;
    readonly description: string;
    readonly choices: string;
    readonly isOptional: boolean;
  }[];
}

const TEMPLATES_SHEET = "Templates";

export function formOf({ table }: TableBlock, spec: TableSpec | undefined): TableForm {
  const columns = table.columns.map(({ name }) => {
    const { description, choices, isOptional } = spec?.columns.get(name) ?? NO_COLUMN_SPEC;
    return { name, description, isOptional, choices: choices.map(({ value }) => valueText(value)).join("\n") };
  });
  return { description: spec?.description ?? "", isOptional: spec?.isOptional ?? false, columns };
}

/** Rewrites the lines of just those properties that differ between the form as it was `shown` and as it is now. */
export function planDescribeTable(
  workbook: Workbook,
  looks: Looks,
  ref: TableRef,
  shown: TableForm,
  form: TableForm,
): Plan {
  const { sheet, block } = findTable(workbook, ref);
  const { name } = sheet.grid;
  const own = sheet.appliedSpecs?.get(block)?.own;
  const groupsOf = (each: TableForm): Map<string, Cell[][]> =>
    lineGroups(workbook, block, own, each, own?.isTemplate ?? false);
  const [present, seen, wanted] = [groupsOf(formOf(block, own)), groupsOf(shown), groupsOf(form)];
  const text = (lines: Cell[][] | undefined): string => JSON.stringify(lines ?? []);
  const changed = [...wanted.keys()].filter(
    (key) => text(wanted.get(key)) !== text(seen.get(key)) && text(wanted.get(key)) !== text(present.get(key)),
  );
  if (changed.some((key) => text(present.get(key)) !== text(seen.get(key))))
    throw new StarTableError(
      "The template lines changed in the meantime, so nothing was written. Open the form again.",
    );

  const lines = linesOf(workbook.sheets, block);
  const dropped = lines.filter(({ column = "", property }) =>
    changed.includes(groupKey(column, property || "description")),
  );
  const commented = dropped.find(({ line }) => line.cells.slice(1).some((cell) => !isBlank(cell)));
  if (commented)
    throw new StarTableError(
      `The line in ${addressOf({ row: commented.line.row, column: 0 })} has a comment beside it that would be lost. Move that first.`,
    );
  const deletions = dropped.toReversed().flatMap(deleteLine);
  const afterDeletions = (row: number): number =>
    deletions
      .filter(({ sheet, area }) => sheet === name && area.row < row)
      .reduce((moved, { kind }) => moved + (kind === "delete" ? -1 : 1), row);

  const { row: end, isFirst, needsGap } = placeForLines(sheet, block, lines);
  const fresh = [...wanted].flatMap(([key, group]) => (changed.includes(key) ? group : []));
  const added = isFirst && fresh.length > 0 ? [[], ...fresh] : fresh;
  const row = afterDeletions(end);

  const shifts = [...deletions, ...(added.length > 0 ? [insertRows(name, row, added.length + Number(needsGap))] : [])];

  // A line that leans on the one before it for its column would lose it.
  const named = lines.flatMap((each): Edit[] => {
    const cell = shifted(
      { row: each.line.row, column: 0 },
      shifts.filter((shift) => shift.sheet === each.sheet.grid.name),
    );
    const leans = !each.identifier && dropped.some((gone) => gone.identifier && gone.column === each.column);
    return cell && leans && each.column
      ? [cellEdit(each.sheet.grid.name, cell, { content: lineMarker("column", each.column, each.property) })]
      : [];
  });
  const plan = {
    label: `describe ${quote(block.table.name)}`,
    edits: [...shifts, ...named, ...lineEdits(name, row, added), ...prettyEdits(workbook, name, row, added)],
  };
  const top = afterDeletions(block.row);
  return withDropDowns(workbook, looks, plan, [{ sheet: name, area: wholeRows(top, Math.max(row - top, block.rows)) }]);
}

/** Puts a copy of the table without its values on the sheet Templates, as the pattern for every table of its name. */
export function planMakeTemplate(workbook: Workbook, ref: TableRef, form: TableForm): Plan {
  const { sheet, block } = findTable(workbook, ref);
  const { table } = block;
  const applied = sheet.appliedSpecs?.get(block);
  requireHeader(block);
  if (block.broken)
    throw new StarTableError(`Correct the header of ${quote(table.name)} first. The Problems tab says how.`);
  if (applied?.own?.isTemplate || applied?.patterns.some((pattern) => pattern.block.table.name === table.name))
    throw new StarTableError(
      `There is already a template for ${quote(table.name)}. Click in it and choose Describe to change it.`,
    );
  const header = tableCells(withoutRows(table), workbook.dateSystem);
  const lines = [...header, [], ...[...lineGroups(workbook, block, applied?.own, form, true).values()].flat()];
  const placed = placeLines(
    workbook,
    sheetNames(workbook).includes(TEMPLATES_SHEET) ? { sheet: TEMPLATES_SHEET } : { newSheet: TEMPLATES_SHEET },
    lines,
  );
  return {
    label: `make a template of ${quote(table.name)}`,
    edits: placed.edits,
    note: `It is on the sheet ${placed.sheet} and in the Insert tab.`,
  };
}

const groupKey = (column: string, property: string): string => `${property} ${column}`;

function lineGroups(
  { dateSystem }: Workbook,
  block: TableBlock,
  own: TableSpec | undefined,
  form: TableForm,
  isTemplate: boolean,
): Map<string, Cell[][]> {
  const groups = new Map<string, Cell[][]>();
  const add = (name: string, column: string, byProperty: Record<string, Cell[][]>): void => {
    if (name.includes(":") && Object.values(byProperty).flat().length > 0)
      throw new StarTableError(`A template line cannot name ${quote(name)}, because of its colon. Rename it first.`);
    for (const [property, lines] of Object.entries(byProperty)) groups.set(groupKey(column, property), lines);
  };
  add(block.table.name, "", tableLines(block.table.name, { ...own, ...form, isTemplate }));
  for (const column of block.table.columns) {
    const entry = form.columns.find(({ name }) => name === column.name);
    const notes = specToWrite(own?.columns.get(column.name) ?? NO_COLUMN_SPEC);
    add(
      column.name,
      column.name,
      columnLines(
        column,
        entry ? { ...notes, ...entry, choices: readChoices(entry.choices, column) } : notes,
        dateSystem,
      ),
    );
  }
  return groups;
}

function readChoices(text: string, { name, unit }: Column): Value[] {
  return [
    ...new Set(
      text
        .split("\n")
        .map((line) => line.trim())
        .filter(Boolean),
    ),
  ].map((typed) => {
    const { value } = readValue(typed, unit || "text", { typed: false });
    if (value === null)
      throw new StarTableError(
        `${quote(typed)} cannot be a choice of ${quote(name)}, whose unit is ${unit}. Correct or remove it.`,
      );
    return value;
  });
}
